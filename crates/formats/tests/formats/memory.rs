//! Models from cells in memory.

use proptest::prelude::*;
use triadica_formats::{Format, read, read_meta_model};

use super::{
    ErrorKind, ReadOptions, Source, WarningKind, assert_reads, assert_refused, scale, sketch,
};

const NONE: [&str; 0] = [];

#[test]
fn rows_and_columns_read_as_their_file_does() {
    let rows = [["name", "age", "swims"], [" Ada ", "36", "yes"], ["Bo", "7", ""]];
    let columns = (0..3).map(|at| (rows[0][at], rows[1..].iter().map(move |row| row[at])));
    let file = Source::bytes("people", rows.map(|row| row.join(",")).join("\n"));
    for source in [file, Source::rows("people", rows), Source::columns("people", columns)] {
        assert_reads(scale("ordinal:18").read(source), "age>=18 swims | Ada:xx Bo:..", &[]);
    }
}

#[test]
fn a_table_is_never_taken_for_another_layout() {
    let like_pairs = Source::rows("t", [["object", "attribute"], ["g", "x"], ["h", ""]]);
    let options = ReadOptions::new().format(Format::Pairs).header(false);
    assert_reads(options.read(like_pairs), "attribute | g:x h:.", &[]);
    let numbered = Source::rows("t", [["id", "0", "1"], ["g", "1", "0"]]);
    assert_reads(read(numbered), "0 1 | g:x.", &[]);
    let like_a_title = Source::rows("t", [vec!["name"], vec!["", "a", "b"], vec!["g", "x", "x"]]);
    assert_refused(read(like_a_title), ErrorKind::Malformed, &["t: row 2, column 2", "no name"]);
    let no_corner = Source::rows("t", [vec!["a"], vec!["g", "x"]]);
    assert_refused(read(no_corner), ErrorKind::Malformed, &["t: row 2, column 2", "no name"]);
}

#[test]
fn every_tuple_is_data() {
    let pairs = Source::pairs("p", [("object", "attribute"), ("g", "x"), ("object", "attribute")]);
    assert_reads(read(pairs), "attribute x | object:x. g:.x", &[]);
    let triples = Source::triples("t", [("id", "a", "1"), ("g", "b", "0")]);
    assert_reads(read(triples), "id/a/1 g/b/0", &[]);
}

#[test]
fn baskets_keep_objects_without_items_and_count_an_item_once() {
    let baskets = [("g", vec!["b", "a", "b", ""]), ("h", vec![]), ("g", vec!["a"])];
    let warnings = [WarningKind::RepeatedObject];
    assert_reads(read(Source::baskets("b", baskets)), "b a | g:xx h:.. g:.x", &warnings);
}

#[test]
fn no_crosses_make_an_empty_model() {
    assert_reads(read(Source::pairs("p", NONE.map(|g| (g, g)))), " |", &[]);
    assert_reads(read(Source::triples("t", NONE.map(|g| (g, g, g)))), "", &[]);
    assert_reads(read(Source::baskets("b", NONE.map(|g| (g, NONE)))), " |", &[]);
    assert_reads(read(Source::columns("c", [("name", NONE), ("a", NONE)])), "a |", &[]);
}

#[test]
fn faults_are_reported_on_reading() {
    let uneven = Source::columns("c", [("name", vec!["g", "h"]), ("a", vec!["x"])]);
    assert_refused(read(uneven), ErrorKind::Malformed, &["c: the column \"a\" has 1 cell"]);
    let nameless = Source::pairs("p", [("g", "a"), ("h", " ")]);
    assert_refused(read(nameless), ErrorKind::Malformed, &["p: row 2, column 2", "attribute's"]);
    let headless = Source::rows("r", [["", ""], ["g", "x"]]);
    assert_refused(read(headless), ErrorKind::Malformed, &["expected headings"]);
    let gaps = Source::rows("r", [vec!["", "a"], vec![], vec!["g"]]);
    assert_reads(read(gaps), "a | g:.", &[WarningKind::Skipped, WarningKind::ShortRow]);
}

#[test]
fn memory_joins_with_files_and_with_itself() {
    let k1 = || Source::columns("people", [("name", ["Ada", "Bo"]), ("town", ["Lund", "Ulm"])]);
    for k2 in [Source::baskets("k2", [("town", ["place"])]), Source::bytes("k2", ",place\ntown,x")]
    {
        let reading = scale("nominal").k2(ReadOptions::new()).read_meta_model(k1(), k2);
        assert_reads(reading, "Ada/town=Lund/place Bo/town=Ulm/place", &[]);
    }
    let triadic = Source::triples("k2", [("a", "b", "c")]);
    let joined = read_meta_model(Source::pairs("k1", [("g", "a")]), triadic);
    assert_refused(joined, ErrorKind::Join, &["k2: this is a triadic context"]);
}

proptest! {
    #[test]
    fn any_rows_give_a_model_or_an_error(
        rows in prop::collection::vec(prop::collection::vec("|x|0|a|b|7", 0..4), 0..5),
        transpose: bool,
    ) {
        for options in [ReadOptions::new(), scale("ordinal"), ReadOptions::new().names_column("2")] {
            if let Ok(reading) = options.transpose(transpose).read(Source::rows("r", &rows)) {
                sketch(reading.model());
            }
        }
    }
}

#[test]
fn a_frame_has_its_layout_found_out() {
    let purchases = [("order", ["o1", "o1", "o2", "o3"]), ("item", ["tea", "jam", "tea", "jam"])];
    let file = Source::bytes("t", "order,item\no1,tea\no1,jam\no2,tea\no3,jam\n");
    for source in [Source::frame("t", purchases), file] {
        assert_eq!(sketch(read(source).unwrap().model()), "tea jam | o1:xx o2:x. o3:.x");
    }
}

#[test]
fn crosses_are_positions_in_ascending_order() {
    let table = |row: [usize; 2]| read(Source::crosses("t", ["a", "b", "c"], [("g", row)]));
    assert_reads(table([0, 2]), "a b c | g:x.x", &[]);
    for row in [[2, 0], [1, 1], [0, 3]] {
        assert_refused(table(row), ErrorKind::Malformed, &["out of order or of range"]);
    }
}
