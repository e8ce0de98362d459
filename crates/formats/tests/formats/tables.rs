use triadica_formats::{ErrorKind::*, WarningKind::*, *};

use crate::{assert_reads, assert_refused, read, read_with};

const CLEAN: &str = "a b c | g1:x.x g2:... g3:.x.";

#[test]
fn ordinary_tables_read_like_the_clean_one() {
    for text in [
        ",a,b,c\ng1,x,,x\ng2,,,\ng3,,x,\n",
        "name;a;b;c\r\ng1;1;0;1\r\ng2;0;0;0\r\ng3;0;1,0;0",
        "\ta\tb\tc\rg1\tTRUE\tFalse\t✓\rg2\tno\t.\t-\rg3\t0.0\t×\t0\r",
        "|a|b|c\ng1|Y|N|y\ng2|N|N|n\ng3|N|Y|n\n",
        "\"a\",\"b\",\"c\"\n\"g1\",1,0,1\n\"g2\",0,0,0\n\"g3\",0,1,0\n",
        "sep=;\n;a;b;c\ng1;x;;x\ng2;;;\ng3;;x;\n",
        " , a ,\u{a0}b, \"c\" \n g1 , x , , X \n\n,,,\ng2,,,\ng3,,yes,\n  \n",
        ",,a,,b,c,\n,g1,x,,,x,\n,g2,,,,,\n,g3,,,x,,\n",
        "name,a,b,c\ng1,1E+00,0E+00,1.0,\ng2,0,0,0,\ng3,0,1,0,\n",
    ] {
        assert_reads(read(text), CLEAN, &[]);
    }
}

#[test]
fn titles_are_skipped_with_a_warning() {
    for title in [
        "Survey\n",
        "Survey,,,\n,,,\n",
        "Survey, 2024\n",
        "# one\n# two\n",
        "By:,Ada\nOn:,Monday\n\n",
        ",,Survey,\n",
    ] {
        assert_reads(
            read(format!("{title}name,a,b,c\ng1,x,,x\ng2,,,\ng3,,x,\n")),
            CLEAN,
            &[Skipped],
        );
    }
}

#[test]
fn narrow_tables_are_not_taken_for_tuples() {
    assert_reads(read("name,a,b\ng1,1,0\ng2,1,1\n"), "a b | g1:x. g2:xx", &[]);
    assert_reads(read("name,a\ng1,x\ng2,\n"), "a | g1:x g2:.", &[]);
    assert_reads(read("a\ng1,1\ng2,0\n"), "a | g1:x g2:.", &[]);
    assert_reads(read("a,b\ng1,0,1\n"), "a b | g1:.x", &[]);
    assert_reads(read(",0,1\n0,1,0\n1,1,1\n"), "0 1 | 0:x. 1:xx", &[]);
    assert_reads(read(",a,b\n"), "a b |", &[]);
}

#[test]
fn objects_keep_the_order_of_the_file() {
    let reading = read(",m\nz,x\na,x\n10,\n2,x\n").unwrap();
    assert_eq!(reading.model().names().objects(), ["z", "a", "10", "2"]);
}

#[test]
fn quoted_names_keep_separators_quotes_and_line_breaks() {
    let text = ",\"a,b\",\"say \"\"hi\"\"\",\"two\nlines\"\n5\" nail,x,,\n\"Heroes\" (1977),,,@\n";
    assert_refused(read(text), ManyValued, &["line 4, column 4"]);
    let expected = "a,b say \"hi\" two\nlines | 5\" nail:x.. \"Heroes\" (1977):..x";
    assert_reads(read(text.replace('@', "x")), expected, &[]);
}

#[test]
fn an_unclosed_quote_never_swallows_rows() {
    assert_refused(read(",a\ng1,x\n\"g2,x\ng3,x\n"), Malformed, &["line 3", "quote"]);
    assert_refused(read(",a\n\"g1,x\n\"g2\",x\n"), Malformed, &["line 2", "quote"]);
}

#[test]
fn a_value_is_never_guessed_to_be_a_mark() {
    assert_refused(
        read(",a,b\ng1,x,\ng2,2,x\n"),
        ManyValued,
        &["input: line 3, column 2", "\"2\"", "--scale"],
    );
    assert_refused(read(",cap\ng1,x\ng2,y\n"), ManyValued, &["\"y\""]);
    assert_refused(read(";a\ng1;1.000\n"), ManyValued, &["1.000"]);
    assert_refused(read("animal,flies\ndog,no\nhen,maybe\n"), ManyValued, &["maybe"]);
    assert_refused(read("flies,swims,home\nyes,no,sea\nyes,yes,sea\n"), ManyValued, &["sea"]);
}

#[test]
fn repeated_names() {
    assert_reads(read(",a\ng,x\ng,\n"), "a | g:x g:.", &[RepeatedObject]);
    assert_reads(read(",a,a_2,a\ng,x,,x\n"), "a a_2 a_3 | g:x.x", &[RepeatedAttribute]);
    assert_reads(read("B\n\n1\n2\n\ng\na\na\n.X\n"), "a a_2 | g:.x", &[RepeatedAttribute]);
}

#[test]
fn doubtful_rows_are_pointed_out() {
    assert_reads(read("a,b\ng1,x,\ng2,,\n"), "b | g1:x g2:.", &[GuessedLayout]);
    assert_reads(read(",a,b\ng1,x\ng2,,x\n"), "a b | g1:x. g2:.x", &[ShortRow]);
    assert_reads(read(",a,b\ng1,x,\n,,x\n"), "a b | g1:x. object 2:.x", &[ChangedName]);
    assert_reads(read(",a,b\ng1,1,0\nTotal,1,0\n"), "a b | g1:x. Total:x.", &[GuessedLayout]);
    assert_refused(read(",a,b\ng1,x,\nLee, Ann,x,x\n"), Malformed, &["line 3, column 4"]);
}

#[test]
fn missing_names_are_numbered_only_on_request_or_with_a_warning() {
    let text = "g1,1,0,1\ng2,0,0,1\n";
    assert_refused(read(text), Ambiguous, &["--no-header"]);
    assert_reads(read_with(text, ReadOptions::new().header(false)), "1 2 3 | g1:x.x g2:..x", &[]);
    assert_reads(read("a,b,c,d\n1,0,0,1\n1,1,0,0\n"), "a b c d | 1:x..x 2:xx..", &[GuessedLayout]);
}

#[test]
fn transposing_exchanges_the_rules_on_repeated_names() {
    let transposed = || ReadOptions::new().transpose(true);
    assert_reads(read_with(",g,g\na,x,\n", transposed()), "a | g:x g:.", &[RepeatedObject]);
    assert_reads(read_with(",g\na,x\na,\n", transposed()), "a a_2 | g:x.", &[RepeatedAttribute]);
    assert_reads(read_with("B\n\n1\n2\n\na\ng\nh\n.X\n", transposed()), "a | g:. h:x", &[]);
}

#[test]
fn a_separator_can_be_given() {
    let text = "name  a b\ng1    1 0\n";
    assert_reads(
        read_with(text, ReadOptions::new().separator("space".parse().unwrap())),
        "a b | g1:x.",
        &[],
    );
    assert_refused(read(":a:b\ng1:1:0\n"), Ambiguous, &["--separator"]);
    assert_refused("ab".parse::<Separator>(), InvalidOption, &["\"ab\""]);
}

#[test]
fn a_narrow_matrix_is_a_table_like_a_wide_one() {
    for (text, expected) in [
        ("1,0,1\n0,1,1\n1,1,0\n0,0,1", "1 2 3 | 1:x.x 2:.xx 3:xx. 4:..x"),
        ("1,0\n0,1\n1,1\n0,0", "1 2 | 1:x. 2:.x 3:xx 4:.."),
    ] {
        assert_refused(read(text), Ambiguous, &["--no-header"]);
        assert_reads(read_with(text, ReadOptions::new().header(false)), expected, &[]);
    }
    // One 1 and one 0 may be names.
    assert_refused(read("1,0\n0,1"), Ambiguous, &["--no-header"]);
    let reading = read_with("1,0\n0,1", ReadOptions::new().header(false));
    assert_reads(reading, "1 2 | 1:x. 2:.x", &[GuessedLayout]);
}

#[test]
fn zero_and_one_are_names_only_under_a_heading_for_names() {
    assert_reads(read("a,b,c\n1,0,1\n0,1,1"), "a b c | 1:x.x 2:.xx", &[GuessedLayout]);
    assert_reads(read("id,b,c\n1,0,1\n0,1,1"), "b c | 1:.x 0:xx", &[]);
}

#[test]
fn any_column_can_hold_the_names() {
    let names = |column| ReadOptions::new().names_column(column);
    for text in ["Id,Animal,a,b\n7,owl,x,\n2,bat,x,x", "Id,Animal,a\n7,owl,yes\n2,bat,no"] {
        assert_refused(read(text), ManyValued, &["--names \"Animal\""]);
    }
    for column in ["Animal", "animal", "2"] {
        let text = "No,Animal,a\n1,owl,yes\n2,bat,no";
        assert_reads(read_with(text, names(column)), "a | owl:x bat:.", &[Skipped]);
    }
    assert_reads(read_with("a,Animal\n0,owl\n1,bat", names("2")), "a | owl:. bat:x", &[]);
    assert_refused(read_with("a,Animal\n0,owl", names("Animl")), UnknownName, &["did you mean"]);
}
