//! Joins the markup, the style, the script and the data into one file.

use std::io::{self, BufWriter, Write};

use super::document::Document;

macro_rules! sources {
    ($folder:literal: $($file:literal),+) => {
        &[$(include_str!(concat!("../../page/", $folder, "/", $file))),+]
    };
}

/// Each `<!--name-->` in it stands for one part of the page.
const MARKUP: &str = include_str!("../../page/page.html");
const STYLE: &[&str] = sources!("style":
    "base.css", "layout.css", "parts.css", "associations.css", "diagram.css"
);
/// The modules become one, so each comes after those that it imports.
const SCRIPT: &[&str] = sources!("script":
    "dom.js", "packed.js", "model.js", "words.js", "search.js", "selection.js", "list.js",
    "camera.js", "gestures.js", "stage.js", "figure.js", "labels.js", "moves.js", "arrangement.js",
    "paint.js", "layout-file.js", "hands.js", "editor.js", "lattice.js", "conditions.js",
    "rules.js", "associations.js", "association-row.js", "thresholds.js", "plot.js",
    "associations-view.js", "walk.js", "triangle.js", "triconcepts.js", "table.js", "tables.js",
    "omissions.js", "opening.js", "main.js"
);

pub(super) fn write(document: &Document, out: impl Write) -> io::Result<()> {
    let mut out = BufWriter::new(out);
    for piece in MARKUP.split("<!--").flat_map(|piece| piece.split("-->")) {
        match piece {
            "title" => {
                let title = document.title.replace('&', "&amp;").replace('<', "&lt;");
                write!(out, "<title>{title}</title>")?;
            }
            "style" => write!(out, "<style>\n{}</style>", STYLE.concat())?,
            "data" => {
                // Without `<`, no name can end the element or open a comment in it.
                let json = serde_json::to_string(document)?.replace('<', "\\u003c");
                write!(out, r#"<script id="data" type="application/json">{json}</script>"#)?;
            }
            "script" => write!(out, "<script type=\"module\">\n{}\n</script>", script())?,
            markup => out.write_all(markup.as_bytes())?,
        }
    }
    out.flush()
}

fn script() -> String {
    let lines = SCRIPT.iter().flat_map(|module| module.lines());
    lines.filter(|line| !line.starts_with("import ")).collect::<Vec<_>>().join("\n")
}
