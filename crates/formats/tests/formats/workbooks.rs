use std::io::{Cursor, Write};

use triadica_formats::{ErrorKind::*, WarningKind::*, *};
use zip::{ZipWriter, write::SimpleFileOptions};

use crate::{assert_reads, assert_refused, read, read_with};

const DISHES: (&str, &str) = ("Dishes", ",flour,eggs\ncake,x,1\n2024,0,TRUE");
const FOODS: (&str, &str) = ("Foods", "\n,,vegan\n,eggs,FALSE\n,flour,1");
const DISHES_READ: &str = "flour eggs | cake:xx 2024:.x";

pub(crate) fn zipped(parts: &[(String, String)]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        archive.start_file(name, SimpleFileOptions::default()).unwrap();
        archive.write_all(content.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// A workbook from each sheet's name and `<row>` elements. A name that starts with a dot is hidden.
fn xlsx_of_rows(sheets: &[(&str, String)]) -> Vec<u8> {
    zipped(&xlsx_parts(sheets, ""))
}

/// `settings` are further elements of the workbook's own part.
pub(crate) fn xlsx_parts(sheets: &[(&str, String)], settings: &str) -> Vec<(String, String)> {
    const TYPES: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let (mut listed, mut links, mut parts) = (String::new(), String::new(), Vec::new());
    for (number, (name, rows)) in (1..).zip(sheets) {
        let (rows, merges) = rows.split_at(rows.find("<mergeCells>").unwrap_or(rows.len()));
        let state = if name.starts_with('.') { "hidden" } else { "visible" };
        listed += &format!(
            r#"<sheet name="{name}" sheetId="{number}" state="{state}" r:id="r{number}"/>"#
        );
        links += &format!(
            r#"<Relationship Id="r{number}" Type="{TYPES}/worksheet" Target="worksheets/{number}.xml"/>"#
        );
        parts.push((
            format!("xl/worksheets/{number}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData>{merges}</worksheet>"),
        ));
    }
    let root =
        format!(r#"<Relationship Id="r" Type="{TYPES}/officeDocument" Target="xl/workbook.xml"/>"#);
    parts.extend([
        ("_rels/.rels".into(), format!("<Relationships>{root}</Relationships>")),
        ("xl/_rels/workbook.xml.rels".into(), format!("<Relationships>{links}</Relationships>")),
        (
            "xl/workbook.xml".into(),
            format!(
                r#"<workbook xmlns:r="{TYPES}"><sheets>{listed}</sheets>{settings}</workbook>"#
            ),
        ),
    ]);
    parts
}

fn rows(table: &str, tag: &str, cell: fn(&str) -> String) -> String {
    let row =
        |line: &str| format!("<{tag}>{}</{tag}>", line.split(',').map(cell).collect::<String>());
    table.split('\n').map(row).collect()
}

pub(crate) fn xlsx(sheets: &[(&str, &str)]) -> Vec<u8> {
    xlsx_merged(sheets, &[])
}

fn xlsx_merged(sheets: &[(&str, &str)], ranges: &[&str]) -> Vec<u8> {
    let merges: String = ranges.iter().map(|at| format!(r#"<mergeCell ref="{at}"/>"#)).collect();
    let merges = format!("<mergeCells>{merges}</mergeCells>");
    let cell = |text: &str| match text {
        "" => "<c/>".to_owned(),
        "TRUE" | "FALSE" => format!(r#"<c t="b"><v>{}</v></c>"#, u8::from(text == "TRUE")),
        _ if text.starts_with('<') => text.to_owned(),
        _ if text.parse::<f64>().is_ok() => format!("<c><v>{text}</v></c>"),
        _ => format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#),
    };
    xlsx_of_rows(&Vec::from_iter(
        sheets.iter().map(|&(name, table)| (name, rows(table, "row", cell) + &merges)),
    ))
}

pub(crate) fn ods_of_rows(sheets: &[(&str, String)]) -> Vec<u8> {
    let table = |(name, rows): &(&str, String)| {
        let style = if name.starts_with('.') { "hidden" } else { "shown" };
        format!(
            r#"<table:table table:name="{name}" table:style-name="{style}">{rows}</table:table>"#
        )
    };
    let content = format!(
        r#"<office:document-content><office:automatic-styles><style:style style:name="hidden">
        <style:table-properties table:display="false"/></style:style></office:automatic-styles>
        <office:body><office:spreadsheet>{}</office:spreadsheet></office:body></office:document-content>"#,
        sheets.iter().map(table).collect::<String>(),
    );
    zipped(&[("content.xml".into(), content)])
}

pub(crate) fn ods(sheets: &[(&str, &str)]) -> Vec<u8> {
    let cell = |text: &str| {
        let (value, shown) = match text {
            "TRUE" | "FALSE" => (
                format!(r#"office:value-type="boolean" office:boolean-value="{}""#, text == "TRUE"),
                "as shown",
            ),
            _ if text.parse::<f64>().is_ok() => {
                (format!(r#"office:value-type="float" office:value="{text}""#), "as shown")
            }
            _ => (String::new(), text),
        };
        format!("<table:table-cell {value}><text:p>{shown}</text:p></table:table-cell>")
    };
    ods_of_rows(&Vec::from_iter(
        sheets.iter().map(|&(name, table)| (name, rows(table, "table:table-row", cell))),
    ))
}

#[test]
fn one_sheet_is_a_context_and_two_are_a_meta_model() {
    for workbook in [xlsx, ods] {
        assert_reads(read(workbook(&[DISHES, ("Empty", "")])), DISHES_READ, &[]);
        assert_reads(read(workbook(&[DISHES, FOODS])), "cake/flour/vegan", &[]);
        assert_refused(read(workbook(&[FOODS, DISHES])), Join, &["swapped", "--sheet"]);
    }
}

#[test]
fn sheets_are_chosen_by_name_or_number() {
    for workbook in [xlsx, ods] {
        let three = workbook(&[FOODS, DISHES, ("More", ",a\ng,x")]);
        let sheet = |name| ReadOptions::new().sheet(name);
        assert_refused(read(&three), Ambiguous, &["\"More\"", "--sheet"]);
        assert_reads(read_with(&three, sheet("dishes")), DISHES_READ, &[]);
        assert_reads(read_with(&three, sheet("2").sheet("Foods")), "cake/flour/vegan", &[]);
        assert_reads(read_with(&three, sheet("2").k2(sheet("1"))), "cake/flour/vegan", &[]);
        assert_refused(read_with(&three, sheet("Dish")), UnknownName, &["did you mean \"Dishes\""]);
    }
}

#[test]
fn notes_and_hidden_sheets_are_skipped_with_a_warning() {
    for workbook in [xlsx, ods] {
        let sheets = [("Notes", "Read me\nfirst"), (".Old", ",a\ng,x"), DISHES];
        assert_reads(read(workbook(&sheets)), DISHES_READ, &[Skipped]);
    }
}

#[test]
fn a_sheet_that_is_not_chosen_does_no_harm() {
    let (uncalculated, misplaced) = ("<c><f>1</f></c>", r#"<c r="B1"/><c r="A1"/>"#);
    let notes = format!("Read me\n{uncalculated}\n#REF!");
    assert_reads(
        read(xlsx(&[("Notes", &notes), (".Old", misplaced), DISHES])),
        DISHES_READ,
        &[Skipped],
    );
    let table = format!(",a\ng,{uncalculated}");
    assert_refused(read(xlsx(&[("Draft", &table), DISHES, FOODS])), Ambiguous, &["--sheet"]);

    let dishes = || ReadOptions::new().sheet("Dishes");
    let damaged = xlsx(&[("Draft", misplaced), DISHES]);
    assert_refused(read(&damaged), Malformed, &["\"Draft\"", "--sheet"]);
    assert_reads(read_with(&damaged, dishes()), DISHES_READ, &[]);
    let huge = ods(&[("Draft", r#"a<text:s text:c="900000000"/>"#), DISHES]);
    assert_refused(read(&huge), Limit, &["\"Draft\"", "--sheet"]);
    assert_reads(read_with(&huge, dishes()), DISHES_READ, &[]);
}

#[test]
fn parts_are_found_however_their_paths_are_spelled() {
    let rows = "<row><c/><c><v>7</v></c></row><row><c><v>8</v></c><c><v>1</v></c></row>";
    let linked_as = |target: &str| {
        let mut parts = xlsx_parts(&[("A", rows.into()), (".B", rows.into())], "");
        for (_, content) in &mut parts {
            *content = format!("\u{feff}{}", content.replace("worksheets/1.xml", target));
        }
        read(zipped(&parts))
    };
    for target in ["/xl/worksheets/1.xml", "../xl/./Worksheets/1.XML", "worksheets\\1.xml"] {
        assert_reads(linked_as(target), "7 | 8:x", &[Skipped]);
    }
    assert_refused(linked_as("worksheets/2.xml"), Malformed, &["same part"]);
    assert_refused(linked_as("gone.xml"), Malformed, &["no part"]);
}

#[test]
fn errors_name_the_sheet_and_the_cell() {
    for workbook in [xlsx, ods] {
        let sheet = ("Data", "\n,,a\n,g,0.30000000000000004");
        assert_refused(
            read(workbook(&[sheet])),
            ManyValued,
            &["input, sheet \"Data\": cell C3", "\"0.3\""],
        );
    }
}

#[test]
fn formulas_count_by_their_saved_results() {
    let with = |cell: &str| read(xlsx(&[("S", &format!(",a,b\ng,x,{cell}"))]));
    assert_reads(with("<c><f>2-1</f><v>1</v></c>"), "a b | g:xx", &[]);
    assert_reads(with(r#"<c t="str"><f>T(1)</f><v></v></c>"#), "a b | g:x.", &[]);
    assert_refused(with("<c><f>2-1</f><v></v></c>"), Malformed, &["C2", "never been calculated"]);
    assert_reads(with(r#"<c t="e"><v>#DIV/0!</v></c>"#), "a b | g:x.", &[FaultyCell]);
}

#[test]
fn ods_repeats_are_expanded_only_where_they_hold_something() {
    let cell = |repeats, text| {
        format!(
            r#"<table:table-cell table:number-columns-repeated="{repeats}"><text:p>{text}</text:p></table:table-cell>"#
        )
    };
    let row = |repeats, cells: &[String]| {
        format!(
            r#"<table:table-row table:number-rows-repeated="{repeats}">{}</table:table-row>"#,
            cells.concat()
        )
    };
    let spaced = "a<text:s text:c=\"2\"/><text:span>z</text:span>";
    let table = row(1, &[cell(1, ""), cell(1, spaced), cell(1, "b")])
        + &row(1, &[cell(1, "g"), cell(2, "x"), cell(16_000, "")])
        + &row(1_000_000, &[cell(16_384, "")]);
    assert_reads(read(ods_of_rows(&[("S", table)])), "a  z b | g:xx", &[]);
    assert_refused(
        read(ods_of_rows(&[("S", row(1_000_000, &[cell(16_000, "x")]))])),
        Limit,
        &["cells"],
    );
    assert_refused(read(ods_of_rows(&[("S", row(9_000_000, &[cell(2, "x")]))])), Limit, &["cells"]);
    let spaces = cell(1, "a<text:s text:c=\"900000000\"/>");
    assert_refused(read(ods_of_rows(&[("S", row(1, &[spaces]))])), Limit, &["bytes"]);
}

#[test]
fn a_cell_far_away_does_not_cost_the_rectangle() {
    let rows = r#"<row r="1"><c r="XFD1"><v>7</v></c></row><row r="1048576"><c r="A1048576"><v>8</v></c></row>"#;
    assert_reads(read(xlsx_of_rows(&[("S", rows.into())])), "7 | 8:.", &[]);
}

#[test]
fn an_archive_is_held_to_the_limit_whatever_it_claims() {
    let claiming = |size: u32| {
        let mut bytes = zipped(&[("content.xml".into(), " ".repeat(100_000))]);
        let entry = bytes.windows(4).rposition(|window| window == b"PK\x01\x02").unwrap();
        bytes[entry + 24..entry + 28].copy_from_slice(&size.to_le_bytes());
        read(bytes)
    };
    assert_refused(claiming(4_000_000_000), Limit, &["unpacked bytes"]);
    assert_refused(claiming(10), Malformed, &["not a sound"]);
    assert_refused(read(&xlsx(&[DISHES])[..200]), Malformed, &["not a sound"]);
}

#[test]
fn a_merged_range_fills_the_body_but_no_title() {
    let merged = |table, ranges: &[&str]| xlsx_merged(&[("A", table)], ranges);
    let crosses = merged("Pets\n,a,b,c\ng,x\nh\ni,,,x", &["A1:D1", "B3:C4"]);
    assert_reads(read(crosses), "a b c | g:xx. h:xx. i:..x", &[Skipped]);
    let classes = merged("name,class\nAnn,5a\nBo\nCy,5b", &["B2:B3"]);
    let expected = "class=5a class=5b | Ann:x. Bo:x. Cy:.x";
    assert_reads(read_with(classes, crate::scale("nominal")), expected, &[]);
    assert_reads(read(merged("Ann,chess\n,golf", &["A1:A2"])), "chess golf | Ann:xx", &[]);
    let banner = merged(",a,b\nBirds\ng,x,x", &["A2:C2"]);
    assert_reads(read(banner), "a b | Birds:.. g:xx", &[GuessedLayout]);
    assert_reads(read(merged(",a,b\ng,x\nh", &["B2:XFD1048576"])), "a b | g:xx h:xx", &[]);
    assert_reads(read(merged(",a,b\ng,x\nh", &["C3:B2"])), "a b | g:xx h:xx", &[]);

    let cell = |text: &str| {
        let span = r#"table:number-columns-spanned="2" table:number-rows-spanned="2""#;
        let span = if text == "X" { span } else { "" };
        format!("<table:table-cell {span}><text:p>{text}</text:p></table:table-cell>")
    };
    let sheet = rows(",a,b,c\ng,X,,\nh,,,x\ni,,,", "table:table-row", cell);
    assert_reads(read(ods_of_rows(&[("A", sheet)])), "a b c | g:xx. h:xxx i:...", &[]);
}

#[test]
fn a_span_of_zero_is_no_merge_in_that_direction() {
    let cell = |text: &str| {
        let span = r#"table:number-columns-spanned="0" table:number-rows-spanned="2""#;
        let span = if text == "Ann" { span } else { "" };
        format!("<table:table-cell {span}><text:p>{text}</text:p></table:table-cell>")
    };
    let sheet = rows("Ann,chess\n,golf", "table:table-row", cell);
    assert_reads(read(ods_of_rows(&[("A", sheet)])), "chess golf | Ann:xx", &[]);
}

#[test]
fn merged_ranges_are_bounded() {
    let table = format!(",a\ng,{}{}", "w".repeat(10_000), "\nh".repeat(1000));
    assert_refused(read(xlsx_merged(&[("A", &table)], &["B2:B2000"])), Limit, &["merged"]);
}

#[test]
fn group_headings_are_k2_and_twin_sheets_are_not() {
    let grouped = ",Movement,,Body,\nAnimal,flies,swims,eggs,fur\nDuck,x,x,x,";
    let workbook = xlsx_merged(&[("A", grouped)], &["B1:C1", "D1:E1"]);
    let duck = "Duck/flies/Movement Duck/swims/Movement Duck/eggs/Body";
    assert_reads(read(workbook), duck, &[GuessedLayout]);
    let years = xlsx(&[("2023", ",a,b\ng,x,"), ("2024", ",a,b\ng,,x")]);
    assert_refused(read(years), Ambiguous, &["same columns; choose one with --sheet"]);
}
