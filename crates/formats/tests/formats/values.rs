//! Marks, dates and lists.

use triadica_formats::{ErrorKind::*, WarningKind::*, *};

use crate::{assert_reads, assert_refused, read, read_with, scale};

const MARKED: &str = "a b c | g:xx. h:x.. i:.x.";

/// The table that reads as [`MARKED`]. Its last column has nothing but the no.
fn marked(yes: &str, no: &str) -> String {
    format!("name,a,b,c\ng,{yes},{yes},{no}\nh,{yes},{no},{no}\ni,{no},{yes},{no}\n")
}

/// The options with these steps taken.
pub(crate) fn following<'a>(
    options: ReadOptions,
    advice: impl IntoIterator<Item = &'a Advice>,
) -> ReadOptions {
    advice.into_iter().fold(options, |options, advice| {
        let value = advice.value().unwrap();
        match (advice.setting(), advice.column()) {
            (Setting::Cross, _) => options.cross(value),
            (Setting::Blank, _) => options.blank(value),
            (Setting::LabelBy, _) => options.label_by(value),
            (Setting::Scale, None) => options.scale(value.parse().unwrap()),
            (Setting::Scale, Some(name)) => {
                options.scale(format!("{name}={value}").parse().unwrap())
            }
            (other, _) => panic!("{other:?} is not expected here"),
        }
    })
}

#[test]
fn pairs_of_marks_need_no_option() {
    for (yes, no) in [
        ("✓", "×"),
        ("✓", "x"),
        ("✔\u{fe0f}", "✖\u{fe0f}"),
        ("✔\u{fe0e}", "✘"),
        ("✅", "❌"),
        ("☑", "☐"),
        ("☑", "☒"),
        ("☒", "☐"),
        ("○", "×"),
        ("〇", "✕"),
        ("◯", ""),
        ("●", "○"),
        ("×", ""),
        ("×", "0"),
        ("T", "F"),
        ("ｔ", "Ｆ"),
        ("+", "−"),
        ("yes", "✗"),
        ("Sí", "No"),
        ("SIM", "NA\u{303}O"),
        ("Да", "Нет"),
        ("是", "否"),
        ("VERDADERO", "FALSO"),
        ("1.000e+00", "0.000e+00"),
        ("1.000000000000000000e+00", "0.000000000000000000e+00"),
    ] {
        assert_reads(read(marked(yes, no)), MARKED, &[]);
    }
}

#[test]
fn marks_are_judged_across_columns() {
    assert_reads(read(",a,b\ng,✓,×\nh,✓,×\n"), "a b | g:x. h:x.", &[]);
    assert_reads(read(",a,b\ng,✓,1\nh,×,0\n"), "a b | g:xx h:..", &[]);
    assert_reads(read(",a,b\ng,x,yes\nh,,no\n"), "a b | g:xx h:..", &[]);
    assert_reads(read_with(",a,b\ng,×,✓\nh,,?!\n", scale("b=skip")), "a | g:x h:.", &[]);
}

#[test]
fn marks_that_cannot_be_told_are_asked_for() {
    for (yes, no) in [("yes", "x"), ("1", "×"), ("✓", "○")] {
        let text = marked(yes, no);
        let error = read(&text).unwrap_err();
        assert_eq!(error.kind(), Ambiguous, "{error}");
        let only = following(ReadOptions::new(), error.advice().take(1));
        assert_reads(read_with(&text, only), MARKED, &[]);
        let both = following(ReadOptions::new(), error.advice().skip(1));
        assert_reads(read_with(&text, both), "a b c | g:xxx h:xxx i:xxx", &[]);
    }
    assert_refused(read(",a,b\ng,yes,x\nh,yes,x\n"), Ambiguous, &["--cross \"yes\""]);
    let lone = marked("❌", "");
    let error = read(&lone).unwrap_err();
    let options = following(ReadOptions::new(), error.advice().skip(1));
    assert_reads(read_with(&lone, options), MARKED, &[]);
}

#[test]
fn a_likely_meaning_is_warned_of_and_can_be_reversed() {
    for (text, likely, reversed) in [
        (",a\ng,✓\nh,x\ni,\n", "a | g:x h:. i:.", "a | g:x h:x i:."),
        (",a\ng,yes\nh,x\ni,\n", "a | g:x h:x i:.", "a | g:x h:. i:."),
    ] {
        assert_reads(read(text), likely, &[GuessedLayout]);
        let options = following(ReadOptions::new(), read(text).unwrap().warnings()[0].advice());
        assert_reads(read_with(text, options), reversed, &[]);
    }
}

#[test]
fn unknown_marks_are_named_by_the_user() {
    for (yes, no, steps) in [("Z", "", 1), ("O", "X", 1), ("S", "N", 1), ("on", "off", 2)] {
        let text = marked(yes, no);
        let error = read(&text).unwrap_err();
        let marks = error.advice().filter(|advice| advice.setting() != Setting::Scale);
        let options = following(ReadOptions::new(), marks.take(steps));
        assert_reads(read_with(&text, options), MARKED, &[]);
    }
    let two = || ReadOptions::new().cross("2");
    assert_refused(read_with(marked("2", "1"), two()), Ambiguous, &["--blank \"1\""]);
    assert_reads(read_with(marked("2", "1"), two().blank("1")), MARKED, &[]);
    assert_reads(read_with(",a\ng,2\nh,1\ni,0\n", two()), "a | g:x h:x i:.", &[]);
}

#[test]
fn letters_stay_values_where_they_may_be_codes() {
    assert_refused(read(",sex,b\ng,F,x\nh,F,\n"), ManyValued, &["\"F\""]);
    assert_reads(read_with(",a\ng,t\nh,f\n", scale("nominal")), "a=t a=f | g:x. h:.x", &[]);
}

#[test]
fn missing_values_share_one_warning() {
    assert_reads(read("id,a,b\ng,1.0,NaN\nh,NA,1.0\n"), "a b | g:x. h:.x", &[MissingValue]);
    let text = ",a,n,m\ng,?,NA,2\nh,yes,5,null\n";
    assert_reads(read_with(text, scale("ordinal")), "a n>=5 m>=2 | g:..x h:xx.", &[MissingValue]);
}

#[test]
fn a_blank_is_no_value_in_a_scaled_column() {
    let text = ",a,b\ng,red,NA\nh,?,big\n";
    let reading = read_with(text, scale("nominal")).unwrap();
    let options = following(scale("nominal"), reading.warnings()[0].advice());
    assert_reads(read_with(text, options), "a=red b=big | g:x. h:.x", &[]);
    let coded = read_with(",n\ng,-999\nh,4\n", scale("ordinal").blank("-999"));
    assert_reads(coded, "n>=4 | g:. h:x", &[]);
}
