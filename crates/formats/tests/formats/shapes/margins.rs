//! What stands around a cross table, and tables that look like pairs or triples.

use triadica_formats::{Setting::*, WarningKind::*};

use super::*;

const ROWS: &str = "who,ink,pen,pad/Ann,x,,/Bo,,x,/Cy,,,x/Di,x,,";
const TABLE: &str = "ink pen pad | Ann:x.. Bo:.x. Cy:..x Di:x..";

#[test]
fn a_margin_of_marks_is_kept() {
    let rows = "name,red,green,all/a,1,0,1/b,0,1,1/c,1,0,1";
    assert_all_read(rows, plain(), "red green all | a:x.x b:.xx c:x.x", &[GuessedLayout]);
    assert_advice_gives(rows, plain(), &[Drop], "red green all | a:x.. b:.x. c:x..");
    let rows = "role,read,write,all/guest,x,,/owner,,x,/admin,x,x,x/all,x,,";
    let expected = "read write all | guest:x.. owner:.x. admin:xxx all:x..";
    assert_all_read(rows, plain(), expected, &[GuessedLayout]);
    let rows = "role,read,write/a,x,/b,x,/c,,x/d,,x/e,,/all,x,x";
    let expected = "read write | a:x. b:x. c:.x d:.x e:.. all:xx";
    assert_all_read(rows, plain(), expected, &[GuessedLayout]);
    assert_all_read(",a,b,Total/g,1,0,1/h,0,1,1", plain(), "a b Total | g:x.x h:.xx", &[]);
}

#[test]
fn a_footer_is_dropped_rather_than_a_column() {
    // The reader empties the rows that the front then drops.
    for (footer, emptied) in [
        ("x = owns,,,", "x = owns:..."),
        ("Share,50%,25%,25%", "Share:..."),
        ("x,owns,,/o,lent,,", "x:... o:..."),
    ] {
        let (rows, expected) = (format!("{ROWS}/{footer}"), format!("{TABLE} {emptied}"));
        assert_advice_gives(&rows, plain(), &[DropObjects], &expected);
    }
    let legend = format!("{ROWS}//Key,,,/x,owns,,").replace('/', "\n");
    let reading = read_with(legend, plain().ignore_objects("x")).unwrap();
    assert_eq!(reading.warnings()[0].advice().next().unwrap().value(), Some("Key"));
}

#[test]
fn a_pivot_table_may_have_two_headings() {
    let rows = ",sum,sum/,n,n/item,ink,pen/who,,/Ann,2.0,/Bo,1.0,3.0";
    for file in files(rows) {
        assert_eq!(sketch(read_csv(&file, plain()).unwrap().model()), "ink pen | Ann:x. Bo:xx");
    }
}

#[test]
fn letters_above_symbols_are_no_triple() {
    assert_refused(read("k,u,v\ng,×,○\nh,○,△"), ErrorKind::ManyValued, &["△"]);
}

#[test]
fn rows_of_bits_are_pointed_out_among_pairs() {
    let expected = "110 101 | g:x. h:.x";
    assert_all_read("g,110/h,101", plain(), expected, &[GuessedLayout]);
    assert_advice_gives("g,110/h,101", plain(), &[InputFormat], expected);
}

#[test]
fn a_missing_header_is_spoken_of_at_most_once() {
    assert_all_read("1,0/0,1/1,1", plain().header(false), "1 2 | 1:x. 2:.x 3:xx", &[]);
    let reading = read_with("Ann\tink,pen\nBo\tpen,pad\nCy\tink", scale("list")).unwrap();
    assert_eq!(reading.warnings().len(), 1);
}
