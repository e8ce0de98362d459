use triadica_formats::{ErrorKind::*, WarningKind::*, *};

use crate::{assert_reads, assert_refused, scale, values::following};

const K1: &str = ",flour,eggs\ncake,x,x\n";
const K2: &str = ",vegan,fresh\neggs,,x\nflour,x,\n";
const JOINED: &str = "cake/flour/vegan cake/eggs/fresh";

fn join_with(k1: &str, k2: &str, options: ReadOptions) -> Result<Reading, Error> {
    options.read_meta_model(Source::bytes("one.csv", k1), Source::bytes("two.csv", k2))
}

fn join(k1: &str, k2: &str) -> Result<Reading, Error> {
    join_with(k1, k2, ReadOptions::new())
}

#[test]
fn rows_meet_attributes_by_name_in_any_order() {
    assert_reads(join(K1, K2), JOINED, &[]);
    assert_reads(join(K1, "eggs,fresh\nflour,vegan\n"), JOINED, &[]);
    assert_reads(join(K1, "food,trait\neggs,fresh\nflour,vegan\n"), JOINED, &[GuessedHeader]);
}

#[test]
fn case_and_unicode_form_matter_only_where_they_tell_names_apart() {
    assert_reads(join(",Café\ng,x\n", ",c\nCAFE\u{301},x\n"), "g/Café/c", &[LooseMatch]);
    assert_reads(join(",ab,Ab\ng,x,x\n", ",c,d\nAb,x,\nab,,x\n"), "g/ab/d g/Ab/c", &[]);
    let unmatched = [AttributeWithoutRow, RowWithoutAttribute];
    assert_reads(join(",ab,Ab,m\ng,x,x,x\n", ",c\nAB,x\nm,x\n"), "g/m/c", &unmatched);
}

#[test]
fn unmatched_names_get_their_near_matches() {
    let reading = join(K1, &K2.replace("eggs", "egg")).unwrap();
    assert_eq!(reading.model().names().attributes(), ["flour", "eggs"]);
    let warnings: Vec<_> = reading.warnings().iter().map(Warning::to_string).collect();
    assert_eq!(
        warnings,
        [
            "two.csv: K1's \"eggs\" has no row in K2, so it meets no condition; K2 has \"egg\"",
            "two.csv: K2's \"egg\" has no attribute in K1, so the row is left out; K1 has \"eggs\"",
        ]
    );
}

#[test]
fn when_nothing_matches_the_error_says_why() {
    let (k1_transposed, k2_transposed) =
        (",cake\nflour,x\neggs,x\n", ",flour,eggs\nvegan,x,\nfresh,,x\n");
    assert_refused(join(K2, K1), Join, &["one.csv", "two.csv", "look swapped"]);
    assert_refused(join(K1, k2_transposed), Join, &["--transpose k2"]);
    assert_refused(join(k1_transposed, K2), Join, &["--transpose k1"]);
    assert_refused(join(K1, ",c\nsand,x\n"), Join, &["check the names"]);
    let transposed = || ReadOptions::new().transpose(true);
    assert_reads(join_with(K1, k2_transposed, ReadOptions::new().k2(transposed())), JOINED, &[]);
    assert_reads(join_with(k1_transposed, K2, transposed()), JOINED, &[]);
}

#[test]
fn each_side_must_be_dyadic_with_one_row_for_an_attribute() {
    assert_refused(join("g,m,b\ng,n,b\n", K2), Join, &["one.csv", "triadic"]);
    assert_refused(join(K1, ",c\neggs,x\neggs,\n"), Join, &["two.csv", "\"eggs\""]);
}

#[test]
fn scaled_attributes_inherit_from_their_column() {
    let table = ",age,town,smokes\ng,30,Lund,yes\nh,7,Oslo,no\n";
    let dictionary = ",public,health\nAge,x,\ntown,x,\ntown=Oslo,,x\nsmokes,,x\n";
    let reading = join_with(table, dictionary, scale("nominal,age=ordinal:18")).unwrap();
    let expected = "public health | age>=18:x. town=Lund:x. town=Oslo:xx smokes:.x";
    assert_eq!(crate::sketch(&reading.model().k2().unwrap()), expected);
    assert_eq!(reading.warnings().len(), 1, "only Age is matched loosely");
}

#[test]
fn the_dictionary_may_be_many_valued_too() {
    let dictionary = "column,topic,public\ntown,place,yes\n";
    let partly = join_with(",town\ng,Lund\n", dictionary, scale("town=nominal"));
    assert_refused(partly, ManyValued, &["two.csv", "\"topic\""]);
    let expected = "g/town=Lund/topic=place g/town=Lund/public";
    assert_reads(join_with(",town\ng,Lund\n", dictionary, scale("nominal")), expected, &[]);
}

#[test]
fn unmatched_names_share_one_warning_for_each_side() {
    let rows: String = (0..30).map(|n| format!("{n},x\n")).collect();
    let reading = join(",flour,salt,oil\ng,x,x,\n", &format!(",c\nflour,x\nsalts,x\n{rows}"));
    let warnings: Vec<_> = reading.unwrap().warnings().iter().map(Warning::to_string).collect();
    assert_eq!(
        warnings,
        [
            "two.csv: 2 attributes of K1 have no row in K2, so they meet no condition: \"salt\", \
             \"oil\"; K2 has \"salts\"",
            "two.csv: 31 rows of K2 have no attribute in K1, and are left out: \"salts\", \"0\", \
             \"1\", \"2\", \"3\" and 26 more; K1 has \"salt\"",
        ]
    );
}

const LOANS: &str = ",7,8,9\nann,x,x,\nbo,,,x\n";
const BOOKS: &str = "id,title,shelves\n7,Emma,old|novel\n8,\"Odyssey, The\",old\n9,Ubik,novel\n";
const LABELLED: &str = "ann/Emma/old ann/Emma/novel ann/Odyssey, The/old bo/Ubik/novel";

#[test]
fn a_column_of_k2_labels_the_attributes() {
    let options = || scale("list").label_by("Title");
    assert_reads(join_with(LOANS, BOOKS, options()), LABELLED, &[]);
    assert_reads(join_with(LOANS, BOOKS, options().k2(options())), LABELLED, &[]);
    assert_reads(join_with(LOANS, BOOKS, ReadOptions::new().k2(options())), LABELLED, &[]);
    let skipped = scale("list,title=skip").label_by("title");
    assert_reads(join_with(LOANS, BOOKS, skipped), LABELLED, &[]);
    let missing = join_with(LOANS, BOOKS, scale("list").label_by("name"));
    assert_refused(missing, UnknownName, &["two.csv", "\"title\", \"shelves\""]);
}

#[test]
fn equal_labels_stay_apart_and_missing_ones_leave_the_id() {
    let books = "id,title,old\n7,Emma,x\n8,Emma,\n9,,x\n";
    let reading = join_with(LOANS, books, ReadOptions::new().label_by("title")).unwrap();
    assert_eq!(reading.model().names().attributes(), ["Emma [7]", "Emma [8]", "9"]);
    assert_eq!(reading.warnings().iter().map(Warning::kind).collect::<Vec<_>>(), [ChangedName]);
}

#[test]
fn a_label_that_is_dropped_does_not_empty_the_id_that_looks_like_it() {
    let books = "id,title,old\n7,9,x\n8,Emma,\n9,Ubik,x\n";
    let options = ReadOptions::new().label_by("title").ignore_columns("9");
    assert_reads(join_with(LOANS, books, options), "ann/9/old bo/Ubik/old", &[]);
}

#[test]
fn scaled_attributes_take_the_label_of_their_column() {
    let (answers, questions) = (",q1,q2\ng,30,yes\n", "id,text,c\nq1,Age,x\nq2,Smokes,x\n");
    let reading = join_with(answers, questions, scale("ordinal").label_by("text"));
    assert_reads(reading, "g/Age>=30/c g/Smokes/c", &[]);
}

#[test]
fn a_column_of_titles_suggests_labels() {
    let error = join_with(LOANS, BOOKS, scale("shelves=list")).unwrap_err();
    let options = following(scale("shelves=list"), error.advice().take(1));
    assert_reads(join_with(LOANS, BOOKS, options), LABELLED, &[]);

    let reading = join_with(LOANS, BOOKS, scale("nominal")).unwrap();
    let first_steps = reading.warnings().iter().filter_map(|warning| warning.advice().next());
    assert_reads(join_with(LOANS, BOOKS, following(scale("nominal"), first_steps)), LABELLED, &[]);
}

#[test]
fn a_mark_is_unused_only_if_neither_table_has_it() {
    let cross = |mark| ReadOptions::new().cross(mark);
    assert_reads(join_with(K1, &K2.replace('x', "Z"), cross("Z")), JOINED, &[]);
    assert_reads(join_with(K1, &K2.replace('x', "yes"), cross("yes")), JOINED, &[]);
    assert_reads(join_with(K1, K2, cross("Z")), JOINED, &[Unused]);
    let cxt = "B\n\n1\n2\n\ncake\nflour\neggs\nXX\n";
    assert_reads(join_with(cxt, &K2.replace('x', "Z"), cross("Z")), JOINED, &[]);
}
