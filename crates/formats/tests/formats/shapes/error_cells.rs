use triadica_formats::{ErrorKind::*, Format, WarningKind::*, spreadsheet_text};

use super::*;

#[test]
fn they_are_empty_in_every_container() {
    let expected = "a b | g:x. h:.x";
    assert_all_read(",a,b/g,x,#REF!/h,#NUM!,x", plain(), expected, &[FaultyCell]);
    assert_reads(read(",a,b\ng,x,#N/A\nh,#DIV/0!,x"), expected, &[FaultyCell]);
    let markdown = "| |a|b|\n|--|--|--|\n|g|x|#N/A|\n|h|#DIV/0!|x|";
    assert_reads(read(markdown), expected, &[FaultyCell]);
}

#[test]
fn one_that_is_given_as_a_mark_needs_no_warning() {
    assert_all_read(",a,b/g,x,#REF!/h,,x", plain().blank("#REF!"), "a b | g:x. h:.x", &[]);
}

#[test]
fn a_refusal_names_them() {
    for file in files("object,attribute/g,#REF!/h,b") {
        let error = read_csv(&file, plain().format(Format::Pairs)).unwrap_err().to_string();
        assert!(error.contains("found 1 error cell: #REF! at") && !error.contains("nothing"));
    }
    for file in files(",a,b,#REF!/g,x,,x/h,,x,x") {
        assert_refused(read_csv(&file, plain()), Malformed, &["no name", "#REF! at"]);
    }
}

#[test]
fn a_name_that_is_spelt_like_one_reads_back() {
    for name in ["#N/A", "'#N/A", "Err:502", "#tag"] {
        let cell = spreadsheet_text(name);
        let pairs = format!("object,attribute\ng,{cell}\ng,b\n");
        assert_reads(read(pairs), &format!("{name} b | g:xx"), &[]);
        assert_reads(read(format!(",a\n{cell},1\n")), &format!("a | {name}:x"), &[]);
    }
}
