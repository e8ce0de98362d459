//! `draw`, and the tables of `convert`.

use crate::scratch::{Scratch, TRIPLES};

const TABLE: &str = ",a,b\nowl,x,\nbat,x,x\neel,,x\n";

fn files() -> Scratch {
    Scratch::new().with("table.csv", TABLE).with("triples.csv", TRIPLES)
}

#[test]
fn objects_are_counted_where_concepts_are_left_out() {
    let scratch = files();
    for (arguments, name, is_named) in [
        ("table.csv", "bat", true),
        ("table.csv --min-support 1", "bat", true),
        ("table.csv --top 9", "bat", true),
        ("table.csv --min-support 2", "bat", false),
        ("table.csv --min-support 50%", "bat", false),
        ("table.csv --top 3", "bat", false),
        ("table.csv --min-support 2 --labels reduced", "bat", true),
        ("triples.csv", "g1", true),
        ("triples.csv --min-support 2", "g1", false),
    ] {
        let tikz = scratch.ok(&format!("draw {arguments} --format tikz"));
        assert_eq!(tikz.contains(name), is_named, "{arguments}");
        assert_eq!(tikz.contains(r"{\slshape 2}"), !is_named, "{arguments}");
    }
}

#[test]
fn the_extension_chooses_a_table_for_readers() {
    let scratch = files();
    for input in ["table.csv", "triples.csv"] {
        scratch.ok(&format!("convert {input} --arrows -o out.md"));
        assert!(scratch.read("out.md").contains('⤢'));
        assert_eq!(scratch.json("convert out.md"), scratch.json(&format!("convert {input}")));
        scratch.ok(&format!("convert {input} -o out.tex"));
        assert!(scratch.read("out.tex").contains(r"\begin{tabular}"));
    }
    scratch.refuses("convert table.csv --arrows", "--format markdown");
}

#[test]
fn pdf_and_png_are_the_same_on_every_run() {
    let scratch = files();
    for (input, extension, signature) in [
        ("table.csv", "pdf", &b"%PDF-"[..]),
        ("triples.csv", "pdf", b"%PDF-"),
        ("table.csv", "png", b"\x89PNG"),
    ] {
        scratch.ok(&format!("draw {input} -o out.{extension}"));
        let file = std::fs::read(scratch.path(&format!("out.{extension}"))).unwrap();
        let piped =
            scratch.command(&format!("draw {input} --format {extension}")).output().unwrap();
        assert!(file.starts_with(signature) && piped.stdout == file, "{input} as {extension}");
    }
}

#[test]
fn a_name_that_cannot_be_shown_is_named_in_a_warning() {
    // Unicode has no character U+0378, so no font has it.
    let scratch = Scratch::new().with("table.csv", ",größe,a\u{378}\nowl,x,\n");
    for format in ["pdf", "png", "tex"] {
        let outcome = scratch.run(&format!("draw table.csv -o out.{format}"));
        let is_named =
            outcome.stderr.contains("of \"a\u{378}\"") && !outcome.stderr.contains("größe");
        assert!(outcome.status == 0 && is_named, "{outcome:?}");
    }
}

/// Opening `/dev/ptmx` makes a new terminal.
#[cfg(target_os = "linux")]
#[test]
fn pdf_and_png_are_kept_from_a_terminal() {
    for format in ["pdf", "png"] {
        files().refuses(&format!("draw table.csv --format {format} -o /dev/ptmx"), "-o figure.pdf");
    }
}

#[test]
fn an_empty_picture_gets_a_warning_with_the_flags_to_lower() {
    for (arguments, flags) in [
        ("table.csv --min-support 4", "--min-support"),
        ("table.csv --min-support 4 --top 2", "--min-support"),
        ("triples.csv --min-support 3", "--min-support"),
        ("triples.csv --min-attributes 4 --min-support 1", "--min-support or --min-attributes"),
    ] {
        let warning = format!("warning: the diagram is empty; lower {flags}\n");
        assert_eq!(files().run(&format!("draw {arguments}")).stderr, warning, "{arguments}");
    }
}

#[test]
fn the_remark_speaks_of_repeated_names_only_if_there_are_some() {
    // The concept of g is the least stable, and lies under both {a, b} and {a, c}.
    let rows = format!("{}{}g,x,x,x\n", "p,x,x,\n".repeat(3), "q,x,,x\n".repeat(3));
    let scratch = files().with("shared.csv", format!(",a,b,c\n{rows}"));
    for (arguments, repeats) in [
        ("table.csv --top 3", false),
        ("shared.csv --top 3", false),
        ("shared.csv --top 3 --labels full", false),
        ("shared.csv --top 2 --labels reduced", false),
        ("shared.csv --top 3 --labels reduced", true),
    ] {
        let svg = scratch.ok(&format!("draw {arguments}"));
        assert!(svg.contains("Others are left out"), "{arguments}");
        assert_eq!(svg.contains("more than once"), repeats, "{arguments}");
    }
}
