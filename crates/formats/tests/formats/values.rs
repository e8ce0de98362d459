//! Marks, dates and lists.

use triadica_formats::{ErrorKind::*, Scaling, WarningKind::*, *};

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
        let value = advice.value().unwrap_or_default();
        match (advice.setting(), advice.column()) {
            (Setting::NoHeader, _) => options.header(false),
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
        ("х", ""),
        ("Х", "0"),
        (":white_check_mark:", ":x:"),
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
    for (yes, no, steps) in
        [("Z", "", 1), ("O", "X", 1), ("Q", "N", 2), ("Y", "x", 1), ("on", "off", 2)]
    {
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
    assert_reads(
        read_with(text, scale("ordinal")),
        "a n>=5 m>=2 | g:..x h:xx.",
        &[WarningKind::Scaling],
    );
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

#[test]
fn marks_that_are_given_must_make_sense() {
    let text = ",a\ng,x\n";
    assert_reads(read_with(text, ReadOptions::new().blank("Q")), "a | g:x", &[Unused]);
    assert_refused(read_with(text, ReadOptions::new().cross("x").blank("x")), InvalidOption, &[]);
    assert_refused(read_with(text, ReadOptions::new().cross(" ")), InvalidOption, &["empty"]);
}

/// A table with these cells under `c`, in the rows `r0`, `r1` and so on.
fn column(cells: &[&str]) -> String {
    let row = |(n, cell): (usize, &&str)| format!("r{n},\"{}\"\n", cell.replace('"', "\"\""));
    format!(",c\n{}", cells.iter().enumerate().map(row).collect::<String>())
}

const TWO_DAYS: &str = "c>=2023-11-15 c>=2024-03-01 | r0:x. r1:xx";

#[test]
fn dates_are_read_as_they_are_commonly_written() {
    for cells in [
        ["15/11/2023", "01/03/2024"],
        ["11/15/2023", "3/1/2024"],
        ["15.11.2023", "1. 3. 2024"],
        ["15-11-2023", "01-03-2024"],
        ["2023/11/15", "2024/3/1"],
        ["2023年11月15日", "2024年3月1日"],
        ["15 November 2023", "1st March 2024"],
        ["Nov 15, 2023", "Friday, March 1, 2024"],
        ["15. November 2023", "1. März 2024"],
        ["15 nov. 2023", "1er mars 2024"],
        ["15 de noviembre de 2023", "1 de marzo de 2024"],
        ["2023/11/15 12:00:00 AM GMT+1", "2024/03/01 00:00:00 CET"],
        ["2023-11-15 00:00 GMT+5:30", "2024-03-01 00:00+0530"],
        ["15-NOV-2023", "01-Mar-2024"],
        ["2023-11-15T00:00:00.000Z", "2024-03-01 00:00:00 UTC"],
        ["11/15/2023 12:00 AM", "3/1/2024 0:00:00"],
        ["2023-11-15 00:00:00+01", "Fri, 01 Mar 2024 00:00:00 +0100"],
    ] {
        assert_reads(read_with(column(&cells), scale("ordinal")), TWO_DAYS, &[]);
    }
    let short = read_with(column(&["15.11.23", "01.03.24"]), scale("ordinal"));
    assert_reads(short, TWO_DAYS, &[WarningKind::Scaling]);
}

#[test]
fn day_and_month_are_never_guessed() {
    let text = column(&["01/03/2024", "02/01/2024"]);
    let error = read_with(&text, scale("ordinal")).unwrap_err();
    assert_eq!(error.kind(), Ambiguous);
    let tables =
        ["c>=2024-01-02 c>=2024-03-01 | r0:xx r1:x.", "c>=2024-01-03 c>=2024-02-01 | r0:x. r1:xx"];
    assert_eq!(error.advice().count(), 2);
    for (advice, expected) in error.advice().zip(tables) {
        assert_reads(read_with(&text, following(scale("ordinal"), [advice])), expected, &[]);
    }
    assert_reads(read_with(&text, scale("day-first,ordinal")), tables[0], &[]);
    assert_reads(read_with(text.replace('/', "."), scale("ordinal")), tables[0], &[]);
    assert_refused("ordinal:01/03/2024".parse::<Scaling>(), InvalidOption, &["2024-03-01"]);
    assert_reads(read_with(",n\ng,1.5\n", scale("ordinal,day-first")), "n>=1.5 | g:x", &[Unused]);
}

#[test]
fn a_day_that_the_calendar_lacks_is_no_date() {
    for cells in [["2024-02-29", "2024-02-31"], ["15/11/2023", "29/02/2023"]] {
        assert_refused(read_with(column(&cells), scale("ordinal")), Malformed, &["line 3", "day"]);
    }
    let mixed = read_with(column(&["15/11/2023", "11/15/2023"]), scale("ordinal"));
    assert_refused(mixed, Malformed, &["line 3", "day-first"]);
    assert_refused("ordinal:2024-02-31".parse::<Scaling>(), InvalidOption, &[]);
}

#[test]
fn times_keep_their_fractions_and_meet_across_zones() {
    let close = column(&["2024-03-01 14:00:00.25", "2024-03-01 2:00:00.5 pm"]);
    let expected = "c>=2024-03-01 14:00:00.25 c>=2024-03-01 14:00:00.5 | r0:x. r1:xx";
    assert_reads(read_with(close, scale("ordinal")), expected, &[]);
    let zones = column(&["2024-03-01T00:30:00+02:00", "2024-02-29T23:30:00-05:00"]);
    let (expected, warned) = ("c>=2024-03-01 | r0:. r1:x", [WarningKind::Scaling]);
    assert_reads(read_with(&zones, scale("ordinal:2024-03-01")), expected, &warned);
    assert_reads(read_with(&zones, scale("ordinal:2024-03-01T00:00Z")), expected, &[]);
}

#[test]
fn whole_numbers_stay_exact() {
    let text = column(&["9007199254740993", "9007199254740992"]);
    let expected = "c>=9007199254740992 c>=9007199254740993 | r0:xx r1:x.";
    assert_reads(read_with(&text, scale("ordinal")), expected, &[]);
    let chosen = read_with(&text, scale("ordinal:9007199254740993"));
    assert_reads(chosen, "c>=9007199254740993 | r0:x r1:.", &[]);
    let named = "c=9007199254740993 c=9007199254740992 | r0:x. r1:.x";
    assert_reads(read_with(&text, scale("nominal")), named, &[]);
}

const LISTED: &str = "tea rye bread jam | r0:xx. r1:.xx r2:x.. r3:..x";

#[test]
fn lists_are_suggested_and_split_however_they_are_written() {
    let joined = |by: &str| [format!("tea{by}rye bread"), format!("rye bread{by}jam")];
    let plain = ["|", ";", "; ", ",", ", ", "\n", "、"].map(|by| (joined(by), ["tea", "jam"]));
    let in_brackets = [
        ["['tea', 'rye bread']", "['rye bread', 'jam']", "['tea']", "['jam']"],
        [r#"["t\u0065a","rye bread"]"#, r#"["rye bread","jam",null]"#, r#"["tea"]"#, "[jam]"],
        ["['tea' 'rye bread']", "('rye bread', 'jam')", "('tea',)", "frozenset({'jam'})"],
        [r#"{tea,"rye bread"}"#, r#"c("rye bread", "jam")"#, "{tea}", "jam"],
    ];
    let plain = plain.iter().map(|([a, b], [c, d])| [a.as_str(), b, c, d]);
    for cells in plain.chain(in_brackets) {
        let text = column(&cells);
        assert_reads(read_with(&text, scale("list")), LISTED, &[]);
        let error = read(&text).unwrap_err();
        let options = following(ReadOptions::new(), error.advice().take(1));
        assert_reads(read_with(&text, options), LISTED, &[]);
        let whole = read_with(&text, scale("nominal")).unwrap();
        let options = following(scale("nominal"), whole.warnings()[0].advice());
        assert_reads(read_with(&text, options), LISTED, &[]);
    }
}

#[test]
fn commas_alone_make_no_list() {
    for cells in [
        ["Smith, John", "Smith, Jane", "Doe, John", "Doe, Jane"],
        ["Matrix, The", "Birds, The", "Up", "Good, the Bad and the Ugly, The"],
        ["Lund, Sweden", "Malmö, Sweden", "Austin, TX, USA", "Waco, TX, USA"],
        ["yes, often", "yes, rarely", "no, rarely", "no, never"],
        ["1,5", "5,1", "2,5", "5"],
        ["1,200,000", "200,001", "1", "200"],
        ["[0, 5]", "[5, 10]", "[10, 15]", "[0, 5]"],
        ["He came late; nobody had waited for him", "fine", "good", "bad"],
    ] {
        let error = read(column(&cells)).unwrap_err();
        assert!(error.advice().all(|advice| advice.value() != Some("list")), "{error}");
    }
}

#[test]
fn a_doubtful_separator_can_be_given() {
    let spaced = column(&["a b", "b d"]);
    let whole = read_with(&spaced, scale("list")).unwrap();
    let options = following(ReadOptions::new(), whole.warnings()[0].advice());
    assert_reads(read_with(&spaced, options), "a b d | r0:xx. r1:.xx", &[]);
    let authors = column(&["Doe, J; Roe, K", "Roe, K"]);
    let expected = "Doe, J Roe, K | r0:xx r1:.x";
    assert_reads(read_with(&authors, scale("list")), expected, &[WarningKind::Scaling]);
    assert_reads(read_with(&authors, scale("list:semicolon")), expected, &[]);
    let remarks = column(&["fruit (fresh, dried), tea", "tea,", "[]", "NA"]);
    let expected = "fruit (fresh, dried) tea | r0:xx r1:.x r2:.. r3:..";
    assert_reads(read_with(remarks, scale("list")), expected, &[WarningKind::Scaling]);
    assert_refused("list:and".parse::<Scaling>(), InvalidOption, &["one character"]);
}

#[test]
fn a_first_row_of_lists_is_no_silent_header() {
    let text = "g,tea|jam\nh,jam\ni,tea|rye\n";
    let reading = read_with(text, scale("list")).unwrap();
    let options = following(scale("list"), reading.warnings()[0].advice());
    assert_reads(read_with(text, options), "tea jam rye | g:xx. h:.x. i:x.x", &[]);
}

#[test]
fn titles_beside_lists_keep_their_commas() {
    let text = ",genres,by\ng,a|b,\"Doe, J\"\nh,b,\"Doe, J\"\n";
    let reading = read_with(text, scale("list")).unwrap();
    assert_eq!(reading.model().names().attributes(), ["a", "b", "Doe, J"]);
    let options = following(scale("list"), reading.warnings()[0].advice());
    assert_reads(read_with(text, options), "a b Doe J | g:xxxx h:.xxx", &[]);
}

#[test]
fn lists_that_share_a_value_carry_their_headings() {
    let text = ",has,wants,pets\ng,R;C,Go,cat\nh,C,R;Go,\n";
    let expected = "has=R has=C wants=Go wants=R cat | g:xxx.x h:.xxx.";
    assert_reads(read_with(text, scale("list")), expected, &[]);
    let beside_marks = read_with(",R,has\ng,x,R;C\n", scale("list"));
    assert_reads(beside_marks, "R has=R has=C | g:xxx", &[]);
}

#[test]
fn advice_holds_a_long_heading_whole_and_safe_for_a_shell() {
    let heading = "Which of these languages did you use at work for more than $100 a day?";
    let error = read(format!(",{heading}\ng,R;C\nh,C\n")).unwrap_err();
    assert!(error.to_string().contains(&format!("--scale '{heading}=list'")), "{error}");
}

#[test]
fn one_kind_of_doubt_is_one_warning() {
    let reading = read_with(",a,b\ng,p,s\nh,q,u\ni,r,v\n", scale("nominal")).unwrap();
    let [warning] = reading.warnings() else { panic!("{:?}", reading.warnings()) };
    assert!(warning.to_string().ends_with("likewise for \"b\""), "{warning}");
}
