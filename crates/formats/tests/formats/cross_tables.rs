//! Cross tables in LaTeX and Markdown. `cargo xtask typeset` compiles the former.

use triadica_formats::{ErrorKind::*, *};

use crate::{assert_refused, read, sketch};

fn written(model: &NamedModel, options: WriteOptions) -> (String, Vec<String>) {
    let mut text = Vec::new();
    let warnings = options.write(model, &mut text).unwrap();
    (String::from_utf8(text).unwrap(), warnings.iter().map(ToString::to_string).collect())
}

/// The cells of each line that has any.
fn cells(text: &str, separator: char) -> Vec<Vec<&str>> {
    let lines = text.lines().filter(|line| line.contains(separator) && !line.contains(":-"));
    let rows = lines.map(|line| line.split(r"\\").next().unwrap().trim_matches('|'));
    rows.map(|row| row.split(separator).map(str::trim).collect()).collect()
}

#[test]
fn careers_are_the_papers_table_3() {
    let careers = Example::find("careers").unwrap().model();
    let table_3 = ["x..x.....", "....x..x.", "..x.....x"];
    for (format, separator, cross) in
        [(Format::Markdown, '|', "×"), (Format::Latex, '&', r"$\times$")]
    {
        let (text, warnings) = written(&careers, WriteOptions::new(format));
        let rows = cells(&text, separator);
        let marks = |row: &Vec<&str>| -> String {
            row[1..].iter().map(|&cell| if cell == cross { 'x' } else { '.' }).collect()
        };
        assert_eq!(rows[2..].iter().map(marks).collect::<Vec<_>>(), table_3);
        assert!(rows[0][1].contains("Classroom") && rows[1][4].contains("Student"), "{text}");
        assert!(warnings.is_empty());
    }
}

#[test]
fn the_pentagon_has_every_kind_of_arrow() {
    let pentagon = read(",a,b,c\ng,x,,\nh,x,x,\ni,,,x\n").unwrap().into_model();
    let (text, _) = written(&pentagon, WriteOptions::new(Format::Markdown).arrows(true));
    assert_eq!(
        cells(&text, '|')[1..],
        [["g", "×", "⤢", "↗"], ["h", "×", "×", "⤢"], ["i", "⤢", "↙", "×"]]
    );
    let elsewhere = WriteOptions::new(Format::Csv).arrows(true).write(&pentagon, Vec::new());
    assert_refused(elsewhere, Unsupported, &["--arrows", "--format markdown"]);
}

#[test]
fn a_markdown_table_that_was_edited_is_read_like_any_other() {
    let text = "| Objects \\ Attributes | a | b |\n|---|---|---|\n| g | yes | |\n| h | | × |\n";
    assert_eq!(sketch(read(text).unwrap().model()), "a b | g:x. h:.x");
}

#[test]
fn latex_says_what_it_cannot_show() {
    let rows = |count: usize| (0..count).map(|n| format!("g{n},x,\n")).collect::<String>();
    let model = |count| read(format!(",Жук,größe\n{}", rows(count))).unwrap().into_model();
    let (_, warnings) = written(&model(100), WriteOptions::new(Format::Latex));
    assert!(warnings[0].contains("100 rows and 2 columns"), "{warnings:?}");
    assert!(warnings[1].contains("of \"Жук\", and boxes"), "{warnings:?}");
    assert_refused(model(1001).write(Format::Latex, Vec::new()), Limit, &["1001 rows", "--reduce"]);
}
