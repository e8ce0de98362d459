use triadica_formats::{ErrorKind::*, WarningKind::*, *};

use crate::{assert_reads, assert_refused, scale};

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
    let unmatched = [AttributeWithoutRow, AttributeWithoutRow, RowWithoutAttribute];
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
            "two.csv: K1's \"eggs\" has no row in K2, so no meta-attributes; K2 has \"egg\"",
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
