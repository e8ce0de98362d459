//! What a workbook stores in a cell, and what is read from it.

use triadica_formats::{ErrorKind::*, WarningKind::*, *};

use crate::{
    assert_reads, assert_refused, read, read_with,
    workbooks::{ods, ods_of_rows, xlsx, xlsx_parts, zipped},
};

const RECALCULATE: &str = r#"<calcPr fullCalcOnLoad="1"/>"#;

/// A table whose objects are named by these cells. `part` is one more file in the folder `xl`.
fn xlsx_naming(cells: &[&str], settings: &str, part: (&str, &str)) -> Result<Reading, Error> {
    let rows = cells.iter().map(|cell| format!("<row>{cell}<c><v>1</v></c></row>"));
    let header = r#"<row><c/><c t="str"><v>a</v></c></row>"#.to_owned();
    let mut parts = xlsx_parts(&[("S", header + &rows.collect::<String>())], settings);
    parts.push((format!("xl/{}.xml", part.0), part.1.to_owned()));
    read_with(zipped(&parts), ReadOptions::new().format(Format::Table))
}

fn xlsx_names(cells: &[&str], settings: &str) -> Result<Reading, Error> {
    xlsx_naming(cells, settings, ("unused", ""))
}

/// A table whose objects are named by these cells, each given as attributes and content.
fn ods_names(cells: &[(&str, &str)]) -> Result<Reading, Error> {
    let row = |(attributes, content): (&str, &str), second: &str| {
        format!(
            "<table:table-row><table:table-cell {attributes}>{content}</table:table-cell>\
             <table:table-cell><text:p>{second}</text:p></table:table-cell></table:table-row>"
        )
    };
    let rows = row(("", ""), "a") + &cells.iter().map(|&cell| row(cell, "x")).collect::<String>();
    read_with(ods_of_rows(&[("S", rows)]), ReadOptions::new().format(Format::Table))
}

#[track_caller]
fn assert_names(outcome: Result<Reading, Error>, expected: &[&str]) {
    let reading = outcome.unwrap();
    assert_eq!(reading.model().names().objects(), expected);
    assert_eq!(reading.warnings(), []);
}

#[track_caller]
fn assert_one_fault(outcome: Result<Reading, Error>, parts: &[&str]) {
    let reading = outcome.unwrap();
    let faults = reading.warnings().iter().filter(|warning| warning.kind() == FaultyCell);
    let [fault] = &faults.map(Warning::to_string).collect::<Vec<_>>()[..] else {
        panic!("not one fault: {:?}", reading.warnings());
    };
    parts.iter().for_each(|part| assert!(fault.contains(part), "{part:?} is not in: {fault}"));
}

#[test]
fn formulas_without_results_are_counted_and_refused() {
    let cells = ["<c><f>A1</f><v/></c>", r#"<c t="str"><f t="shared" si="0"/></c>"#];
    let said = ["sheet \"S\"", "2 formulas have never", "cell A2, cell A3", "save it"];
    assert_refused(xlsx_names(&cells, ""), Malformed, &said);
    let cells =
        [(r#"table:formula="=1""#, ""), (r#"table:formula="=1" office:value-type="float""#, "")];
    assert_refused(ods_names(&cells), Malformed, &said);
}

#[test]
fn zeros_that_stand_in_for_results_are_named() {
    let (zero, one) = ("<c><f>A1</f><v>0</v></c>", "<c><f>A1</f><v>1</v></c>");
    let said = ["1 formula as 0", "cell A2", "recalculate"];
    assert_one_fault(xlsx_names(&[zero], RECALCULATE), &said);
    assert_one_fault(xlsx_names(&[zero], r#"<calcPr calcMode="manual" calcOnSave="0"/>"#), &said);
    assert_names(xlsx_names(&[zero], ""), &["0"]);
    assert_names(xlsx_names(&[zero, one], RECALCULATE), &["0", "1"]);

    let zero = r#"table:formula="=A1" office:value-type="float" office:value="0""#;
    assert_one_fault(ods_names(&[(zero, "")]), &said);
    assert_names(ods_names(&[(zero, "<text:p>0</text:p>")]), &["0"]);
    let empty_result = ods_names(&[(zero, ""), (r#"table:formula="=T(1)""#, "<text:p/>")]);
    assert_reads(empty_result, "a | 0:x object 2:x", &[ChangedName]);
}

#[test]
fn whole_numbers_keep_every_digit() {
    let numbers = [
        ("1234567890123456", "1234567890123456"),
        ("9007199254740992", "9007199254740992"),
        ("9007199254740993", "9007199254740993"),
        ("-123456789012345678901234567", "-123456789012345678901234567"),
        ("9.007199254740995E+15", "9007199254740995"),
        ("9007199254740997.0", "9007199254740997"),
        ("9.9999999999999904E+16", "99999999999999900"),
        ("1E+20", "100000000000000000000"),
        ("2.9999999999999996", "3"),
        ("1200E-2", "12"),
        ("-0.0", "0"),
        ("1.5E-3", "0.0015"),
    ];
    let table: String = numbers.iter().map(|(stored, _)| format!("\n{stored},x")).collect();
    for workbook in [xlsx, ods] {
        let names = |table: &str| read(workbook(&[("S", &format!(",a{table}"))]));
        assert_names(names(&table), &numbers.map(|(_, name)| name));
        assert_one_fault(names("\n1.234567890123457E+18,x"), &["last digits", "cell A2"]);
    }
}

#[test]
fn error_cells_are_empty_and_named_in_one_line() {
    for workbook in [xlsx, ods] {
        let sheet = workbook(&[("S", ",a,b\n#1,#N/A,x\n#WOW!,#WERT!,#ДЕЛ/0!\ni,x,Err:502")]);
        assert_reads(read(&sheet), "a b | #1:.x #WOW!:.. i:x.", &[FaultyCell]);
        let said = ["sheet \"S\"", "4 error cells", "#N/A at cell B2", "and 1 more"];
        assert_one_fault(read(&sheet), &said);
    }
    assert_one_fault(xlsx_names(&[r#"<c t="e"><v>#NEW!</v></c>"#], ""), &["cell A2"]);
    let marked = r#"office:value-type="string" office:string-value="" calcext:value-type="error""#;
    let as_zero = r#"table:formula="=1/0" office:value-type="float" office:value="0""#;
    let cells = [(marked, "<text:p>Fehler:502</text:p>"), (as_zero, "<text:p>#DIV/0!</text:p>")];
    assert_one_fault(ods_names(&cells), &["2 error cells", "#DIV/0! at cell A3"]);
}

#[test]
fn an_error_in_place_of_a_name_in_a_list_is_refused() {
    for workbook in [xlsx, ods] {
        let pairs = workbook(&[("S", "Ann,chess\nAnn,#REF!\nBo,golf\nBo,#N/A")]);
        assert_refused(read(pairs), Malformed, &["2 error cells", "#REF! at cell B2"]);
        let amounts = workbook(&[("S", "name,age\nAnn,#N/A\nBo,7\nCy,9")]);
        assert_one_fault(read_with(amounts, crate::scale("ordinal")), &["#N/A at cell B2"]);
    }
}

#[test]
fn counts_of_days_are_dates_times_and_durations() {
    let assert_shown = |settings, code: &str, days, expected| {
        let styles = match code.parse::<u32>() {
            Ok(id) => format!(r#"<cellXfs><xf/><xf numFmtId="{id}"/></cellXfs>"#),
            Err(_) => format!(
                r#"<numFmts><numFmt numFmtId="164" formatCode='{code}'/></numFmts>
                <cellXfs><xf/><xf numFmtId="164"/></cellXfs>"#
            ),
        };
        let styles = format!("<styleSheet>{styles}</styleSheet>");
        let cell = format!(r#"<c s="1"><v>{days}</v></c>"#);
        assert_names(xlsx_naming(&[&cell], settings, ("styles", &styles)), &[expected]);
    };
    for (code, days, expected) in [
        ("14", "45351", "2024-02-29"),
        ("14", "-18200", "1850-03-02"),
        ("14", "-693593", "0001-01-01"),
        ("14", "0", "1899-12-30"),
        ("14", "1", "1900-01-01"),
        ("14", "61", "1900-03-01"),
        ("14", "2958465", "9999-12-31"),
        ("14", "2958466", "2958466"),
        ("22", "-0.25", "1899-12-29 18:00:00"),
        ("22", "45351.999999999", "2024-03-01"),
        ("[$-407]d. mmmm", "45352.520833", "2024-03-01 12:30:00"),
        ("h:mm AM/PM", "0.75", "18:00:00"),
        ("mm:ss.000", "0.00001736111", "00:00:01.500"),
        ("46", "1.5", "36:00:00"),
        ("[mm]:ss", "-0.0625", "-01:30:00"),
        (r#"[Red]0.0 "days"\h"#, "2.5", "2.5"),
        ("0.0E+00", "250", "250"),
        ("General", "250", "250"),
    ] {
        assert_shown("", code, days, expected);
    }
    let from_1904 = r#"<workbookPr date1904="true"/>"#;
    assert_shown(from_1904, "14", "0", "1904-01-01");
    assert_shown(from_1904, "14", "-1", "1903-12-31");
    assert_shown(from_1904, "21", "0.5", "12:00:00");
}

#[test]
fn iso_dates_and_durations_take_the_same_form() {
    for (kind, stored, expected) in [
        ("date", "1850-03-02T00:00:00.000", "1850-03-02"),
        ("date", "2024-03-01T12:30:00", "2024-03-01 12:30:00"),
        ("time", "PT18H05M00S", "18:05:00"),
        ("time", "-P1DT12H1.5S", "-36:00:01.500"),
    ] {
        let attributes = format!(r#"office:value-type="{kind}" office:{kind}-value="{stored}""#);
        assert_names(ods_names(&[(&attributes, "<text:p>as shown</text:p>")]), &[expected]);
        assert_names(xlsx_names(&[&format!(r#"<c t="d"><v>{stored}</v></c>"#)], ""), &[expected]);
    }
}

#[test]
fn comments_and_ruby_text_are_no_part_of_a_name() {
    let text = r#"<r><t>東</t></r> <r><t>京</t></r><rPh sb="0" eb="2"><t>トウキョウ</t></rPh>"#;
    let strings = format!("<sst><si/><si>{text}</si></sst>");
    let cells = [r#"<c t="s"><v>1</v></c>"#, &format!("<c><is><r><t>西</t></r>{text}</is></c>")];
    assert_names(xlsx_naming(&cells, "", ("sharedStrings", &strings)), &["東京", "西東京"]);

    let comment =
        "<office:annotation><dc:creator>Al</dc:creator><text:p>why?</text:p></office:annotation>";
    let ruby = "<text:p><text:ruby><text:ruby-base>東京</text:ruby-base>\
        <text:ruby-text>トウキョウ</text:ruby-text></text:ruby></text:p>";
    let cells = [
        ("", &*format!("{comment}<text:p>ca{comment}t</text:p>")),
        ("", ruby),
        (
            "",
            "<text:h>dog<text:note><text:note-citation>1</text:note-citation></text:note></text:h>",
        ),
    ];
    assert_names(ods_names(&cells), &["cat", "東京", "dog"]);
}

#[test]
fn escaped_characters_are_restored() {
    let cell = r#"<c t="str"><v>a_x0020_b_x005F_x0020_max_x_xD83D__xDE00_&amp;</v></c>"#;
    assert_names(xlsx_names(&[cell], ""), &["a b_x0020_max_x😀&"]);
}
