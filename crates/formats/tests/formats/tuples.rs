use triadica_formats::{ErrorKind::*, WarningKind::*, *};

use crate::{assert_reads, assert_refused, read, read_as, read_with};

#[test]
fn a_first_row_whose_names_recur_is_data() {
    assert_reads(read("owl,flies\nbat,flies\nbat,bites\n"), "flies bites | owl:x. bat:xx", &[]);
    assert_reads(read("g1\tm1\tb1\ng2\tm2\tb2\n"), "g1/m1/b1 g2/m2/b2", &[]);
}

#[test]
fn numbers_and_letters_can_be_names() {
    assert_reads(read("g,m\nh,x\nh,y\n"), "m x y | g:x.. h:.xx", &[]);
    assert_reads(read("1\t0\t1\n1\t1\t0\n2\t1\t1\n"), "1/0/1 1/1/0 2/1/1", &[]);
    assert_reads(read_as("pairs.csv", "7,3\n8,4\n", ReadOptions::new()), "3 4 | 7:x. 8:.x", &[]);
}

#[test]
fn a_header_is_recognised() {
    assert_reads(read("Object,Attribute\nowl,flies\n"), "flies | owl:x", &[]);
    assert_reads(
        read("user,tag,page\nann,jazz,p\nann,folk,p\n"),
        "ann/jazz/p ann/folk/p",
        &[GuessedHeader],
    );
    assert_reads(read("basket,goods\n1,tea\n1,jam\n"), "tea jam | 1:xx", &[GuessedHeader]);
    let dishes = "dish,food\nsoup,leek\nsoup,salt\nflan,salt\nflan,egg\npie,egg\npie,leek\n";
    assert_reads(read(dishes), "leek salt egg | soup:xx. flan:.xx pie:x.x", &[GuessedHeader]);
}

#[test]
fn a_doubtful_first_row_is_reported_and_can_be_settled() {
    let text = "Jack,Student\nJason,Librarian\n";
    let both = "Student Librarian | Jack:x. Jason:.x";
    assert_reads(read(text), both, &[GuessedHeader]);
    assert_reads(read_with(text, ReadOptions::new().header(false)), both, &[]);
    assert_reads(read_with(text, ReadOptions::new().header(true)), "Librarian | Jason:x", &[]);
    let description = read(text).unwrap().descriptions()[0].to_string();
    assert_eq!(description, "pairs, UTF-8, separated by commas, first row read as data");
}

#[test]
fn a_many_valued_table_is_not_taken_for_triples() {
    let text = "fruit,colour,size\napple,red,big\nplum,blue,small\n";
    assert_refused(
        read(text),
        ManyValued,
        &["line 2, column 2", "--scale", "--input-format triples"],
    );
    let options = ReadOptions::new().format(Format::Triples).header(true);
    assert_reads(read_with(text, options), "apple/red/big plum/blue/small", &[]);
}

#[test]
fn a_fourth_column_is_never_dropped() {
    let text = "g,m,b\ng,n,b\ng,n,c,extra\n";
    assert!(read(text).is_err());
    assert_refused(
        read_with(text, ReadOptions::new().format(Format::Triples)),
        Malformed,
        &["line 3, column 4"],
    );
    assert_refused(read("g,m,b,s\ng,n,b,t\ng,n,c,t\n"), ManyValued, &["fourth column"]);
}

#[test]
fn a_missing_field_is_an_error() {
    assert_refused(read("g,m,b\ng,n\nh,n,b\n"), Malformed, &["line 2, column 3", "condition"]);
}

#[test]
fn likely_slips_are_pointed_out() {
    assert_reads(read("owl,flies\nOwl,flies\n"), "flies | owl:x Owl:x", &[SimilarNames]);
    assert_reads(read("g,m,1\ng,n,0\n"), "g/m/1 g/n/0", &[GuessedLayout]);
    assert_reads(read("# one\n# two\ng,m\ng,n\n"), "m n | g:xx", &[Skipped]);
}

#[test]
fn a_final_space_never_makes_another_name() {
    let column_sizes = |separator: char, spaced_rows: usize, options: ReadOptions| {
        let row =
            |g| format!("g{g}{separator}red{}\n", if g >= 300 - spaced_rows { " " } else { "" });
        let reading = read_with((0..300).map(row).collect::<String>(), options).unwrap();
        crate::context(reading.model()).column_sizes()
    };
    for (separator, spaced_rows) in [('\t', 1), ('\t', 3), ('\t', 6), ('\t', 300), (',', 3)] {
        assert_eq!(column_sizes(separator, spaced_rows, ReadOptions::new()), [300]);
    }
    #[expect(deprecated)]
    let untrimmed = ReadOptions::new().trim(false);
    assert_eq!(column_sizes('\t', 3, untrimmed), [300]);
}

#[test]
fn a_repeated_header_is_no_data() {
    for mark in ["", "\u{feff}"] {
        let text = format!("user,tag\nann,rust\nann,go\n{mark}user,tag\ncy,go");
        assert_reads(read(text), "rust go | ann:xx cy:.x", &[Skipped, GuessedHeader]);
    }
    let text = "user,tag\nann,rust\nbob,go\nuser,tag\ncy,go";
    let pairs = ReadOptions::new().format(Format::Pairs).header(true);
    assert_reads(read_with(text, pairs), "rust go | ann:x. bob:.x cy:.x", &[Skipped]);
    assert_refused(read(text), ManyValued, &["--input-format pairs"]);
    assert_reads(read("pet,a,b\ng,x,\npet,a,b\nh,,x"), "a b | g:x. h:.x", &[Skipped]);
    assert_reads(read("owl,flies\nbat,flies\nowl,flies"), "flies | owl:x bat:x", &[]);
}

#[test]
fn a_name_written_only_once_is_named_as_the_cause() {
    for text in ["pupil,hobby\nAnn,chess\n,tennis", "pupil,hobby\nAnn,chess\n,tennis\n,golf"] {
        assert_refused(read(text), Malformed, &["line 3, column 1", "every name in every row"]);
    }
}

#[test]
fn a_pair_that_is_spelt_like_the_header_survives_writing() {
    let model = read(",attribute\nobject,x").unwrap().into_model();
    let mut written = Vec::new();
    model.write(Format::Pairs, &mut written).unwrap();
    assert_reads(read(written), "attribute | object:x", &[]);
}
