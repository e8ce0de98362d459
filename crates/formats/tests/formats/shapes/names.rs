use triadica_formats::{Setting::*, WarningKind::*};

use super::*;

#[test]
fn a_column_that_counts_the_rows_is_skipped() {
    let (rows, expected) = ("No,Animal,fur,fins/1,cat,x,/2,cod,,x", "fur fins | cat:x. cod:.x");
    assert_all_read(rows, plain(), expected, &[GuessedLayout, Skipped]);
    let narrow = "Nr,Tier,Fell/1,cat,ja/2,cod,nein";
    assert_all_read(narrow, plain(), "Fell | cat:x cod:.", &[GuessedLayout, Skipped]);
    let scaled = "Animal=cat Animal=cod fur fins | 1:x.x. 2:.x.x";
    assert_eq!(
        sketch(read_with(rows.replace('/', "\n"), scale("nominal")).unwrap().model()),
        scaled
    );
}

#[test]
fn k2_has_its_names_where_the_attributes_of_k1_are() {
    let k2 = "No,variable,personal/1,a,yes/2,b,no";
    for options in [plain(), scale("nominal")] {
        assert_reads(joined(",a,b/g,x,x", k2, options), "g/a/personal", &[GuessedLayout, Skipped]);
    }
    let (k1, k2) = (",2,3/g,x,x", "filmId,genre/2,old/3,old");
    assert_reads(joined(k1, k2, scale("nominal")), "g/2/genre=old g/3/genre=old", &[]);
    let k2 = "film,title,old/2,Up,x/3,Heat,";
    let error = joined(k1, k2, plain()).unwrap_err();
    assert!(error.advice().any(|it| it.setting() == LabelBy && it.value() == Some("title")));
    assert_reads(joined(k1, k2, plain().label_by("title")), "g/Up/old", &[]);
}

#[test]
fn narrow_tables_get_the_advice_on_marks_and_labels() {
    let rows = "lamp,day,night/hall,on,off/desk,off,on/yard,on,on";
    assert_advice_gives(rows, plain(), &[Cross, Blank], "day night | hall:x. desk:.x yard:xx");
    let error = joined(",2,7/g,x,x", "film,title,old/2,Up,yes/7,Heat,no", plain()).unwrap_err();
    assert!(error.advice().any(|advice| advice.setting() == LabelBy), "{error}");
}

#[test]
fn labels_need_a_table() {
    let outcome = joined(",a/g,x", "B//1/1//a/u/X", plain().label_by("title"));
    assert_reads(outcome, "g/a/u", &[Unused]);
}

#[test]
fn a_few_lists_may_all_differ() {
    let expected = "ink pen pad nib | g:xx.. h:..x. i:...x j:x..x";
    assert_all_read(",has/g,ink+pen/h,pad/i,nib/j,nib+ink", scale("list:+"), expected, &[]);
    let rows = "\"ink, pen\"\ni,\"pad, nib\"\nj,cap";
    let reading = read_with(format!(",has\nh,{rows}"), scale("list")).unwrap();
    assert!(!format!("{:?}", reading.warnings()).contains("differ"));
}

#[test]
fn a_lone_column_needs_no_choice_of_sheet() {
    let expected = "ink pen | 1:xx 2:.x 3:x.";
    for book in &files("ink|pen/pen/ink")[..2] {
        assert_reads(read_with(book, scale("list").header(false)), expected, &[]);
    }
}
