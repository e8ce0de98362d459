use triadica_formats::{ErrorKind::*, Format, Setting::*, WarningKind::*};

use super::*;

const LOANS: &str = "reader,book,days,fine/Ann,Emma,7,0.5/Ann,Kim,9,1.5/Bo,Kim,7,2.5";
const PAIRS: &str = "Emma Kim | Ann:xx Bo:.x";

#[test]
fn columns_are_chosen_by_heading_or_position() {
    assert_all_read(LOANS, plain().columns("reader,book"), PAIRS, &[]);
    assert_all_read(LOANS, plain().columns("READER").columns("2"), PAIRS, &[]);
    assert_all_read(LOANS, plain().columns("1, 2"), PAIRS, &[GuessedHeader]);
    assert_all_read(LOANS, plain().columns("book,reader"), "Ann Bo | Emma:x. Kim:xx", &[]);
    let triples = "Ann/Emma/7 Ann/Kim/9 Bo/Kim/7";
    assert_all_read(LOANS, plain().columns("reader,book,days"), triples, &[]);
    let with_comma = plain().columns("who,title, short");
    assert_reads(read_with("who;title, short;title\nAnn;Kim;K", with_comma), "Kim | Ann:x", &[]);
    let in_memory = Source::rows("m", LOANS.split('/').map(|row| row.split(',')));
    assert_reads(plain().columns("reader,book").read(in_memory), PAIRS, &[]);
}

#[test]
fn a_senseless_choice_is_refused() {
    let with = |options| read_with(LOANS.replace('/', "\n"), options);
    assert_refused(with(plain().columns("reader,boook")), UnknownName, &["mean \"book\""]);
    assert_refused(with(plain().columns("reader")), InvalidOption, &["two or three"]);
    assert_refused(with(plain().columns("1,reader")), InvalidOption, &["twice"]);
    let as_table = plain().columns("1,2").format(Format::Table);
    assert_refused(with(as_table), InvalidOption, &["contradicts"]);
    let pairs = Source::pairs("p", [("g", "a")]);
    assert_reads(plain().columns("1,2").read(pairs), "a | g:x", &[Unused]);
}

#[test]
fn rows_with_a_gap_or_a_zero_are_pointed_out() {
    let columns = || plain().columns("reader,book");
    assert_all_read(&format!("{LOANS}/,Kim,1,1"), columns(), PAIRS, &[Skipped]);
    assert_all_read("reader,book,n/Ann,Kim,0", columns(), "Kim | Ann:x", &[GuessedLayout]);
}

#[test]
fn the_columns_are_suggested() {
    for rows in [
        LOANS,
        "Ann,Emma,7,0.5/Ann,Kim,9,1.5/Bo,Kim,7,2.5",
        "reader,book,days/Ann,Emma,7/Ann,Kim,9/Bo,Kim,7",
        "reader,day,book/Ann,2024-05-01,Emma/Ann,2024-05-02,Kim/Bo,2024-05-01,Kim",
        "reader,book,read/Ann,Emma,yes/Ann,Kim,yes/Bo,Kim,yes",
        "loan,reader no,days,book/1,Ann,7,Emma/2,Ann,9,Kim/3,Bo,7,Kim",
        ",reader,book,days,fine/0,Ann,Emma,7,1/1,Ann,Kim,9,1/2,Bo,Kim,7,2",
    ] {
        assert_advice_gives(rows, plain(), &[Columns], PAIRS);
    }
    assert_advice_gives(LOANS, plain().format(Format::Pairs), &[Columns], PAIRS);
    assert_advice_gives(LOANS, scale("nominal"), &[Columns], PAIRS);
    assert_advice_gives(
        ",reader,book/0,Ann,Kim/1,Bo,Emma",
        plain(),
        &[Columns],
        "Kim Emma | Ann:x. Bo:.x",
    );
    let error = read(LOANS.replace('/', "\n")).unwrap_err();
    assert!(error.advice().all(|advice| advice.setting() != Scale), "{error}");
}

#[test]
fn numbers_can_be_conditions() {
    let rows = "reader,book,year/Ann,Kim,2020/Ann,Kim,2021";
    assert_advice_gives(rows, plain(), &[InputFormat], "Ann/Kim/2020 Ann/Kim/2021");
}

#[test]
fn row_numbers_are_skipped() {
    for corner in ["", "Unnamed: 0"] {
        let rows = format!("{corner},reader,book/0,Ann,Emma/1,Ann,Kim/5,Bo,Kim");
        assert_all_read(&rows, plain(), PAIRS, &[Skipped]);
        assert_all_read(&rows, plain().format(Format::Pairs), PAIRS, &[Skipped]);
    }
    let from_r = "reader,book\n1,Ann,Emma\n2,Ann,Kim\n3,Bo,Kim";
    assert_reads(read(from_r), PAIRS, &[Skipped]);
    assert_reads(read_with(from_r, plain().columns("reader,book")), PAIRS, &[]);
    assert_all_read(",u,t,s/1,g,m,b/2,g,k,b", plain(), "g/m/b g/k/b", &[Skipped]);
    assert_all_read(",who,a,b/1,g,1,0/2,h,1,1", plain(), "a b | g:x. h:xx", &[Skipped]);
    assert_all_read(",a,b/1,1,0/2,1,1", plain(), "a b | 1:x. 2:xx", &[]);
    let k2 = ",book,shelf/0,Emma,old/1,Kim,new";
    let expected = "Ann/Emma/shelf=old Ann/Kim/shelf=new";
    assert_reads(joined(",Emma,Kim/Ann,x,x", k2, scale("nominal")), expected, &[Skipped]);
}

#[test]
fn a_header_gives_the_order_of_the_roles() {
    assert_all_read("Condition,Object,Attribute/b,g,m", plain(), "g/m/b", &[]);
    assert_all_read("Merkmal,Gegenstand/m,g", plain(), "m | g:x", &[]);
    for k2 in ["condition,attribute/b,m", "attribute,object/m,b"] {
        assert_reads(joined(",m/g,x", k2, plain()), "g/m/b", &[]);
    }
}

#[test]
fn a_scale_for_k2_leaves_pairs_in_k1() {
    let (k1, k2) = ("Ann,Emma/Ann,Kim", "book,shelf/Emma,old/Kim,old");
    let expected = "Ann/Emma/shelf=old Ann/Kim/shelf=old";
    assert_reads(joined(k1, k2, scale("shelf=nominal")), expected, &[]);
    assert_reads(joined(k1, k2, scale("nominal")), expected, &[GuessedLayout]);
}

#[test]
fn triples_with_further_columns_are_suggested() {
    for rows in [
        "note,object,condition,attribute/aa,g,b,m/bb,g,c,m/cc,g,b,k",
        "user,tag,page,n/g,m,b,5/g,m,c,6/g,k,b,7",
    ] {
        assert_advice_gives(rows, plain(), &[Columns], "g/m/b g/m/c g/k/b");
    }
}

#[test]
fn amounts_in_k1_are_no_conditions() {
    let (k1, k2) = ("reader,book,days/Ann,Emma,7/Ann,Kim,9", ",old/Emma,x/Kim,");
    let error = joined(k1, k2, plain()).unwrap_err();
    let options = follow(plain(), error.advice().next().unwrap());
    assert_reads(joined(k1, k2, options), "Ann/Emma/old", &[]);
}

#[test]
fn amounts_may_have_a_unit() {
    let rows = "reader,book,time/Ann,Emma,7 days/Ann,Kim,1 day/Bo,Kim,7 days";
    assert_advice_gives(rows, plain(), &[Columns], PAIRS);
}

#[test]
fn a_column_with_one_value_is_not_suggested() {
    let rows = "branch,reader,book,fine/West,Ann,Emma,0.5/West,Ann,Kim,1.5/West,Bo,Kim,2.5";
    let rows = format!("{rows}/West,Cy,Emma,0.5/West,Cy,Kim,0.5");
    assert_advice_gives(&rows, plain(), &[Columns], &format!("{PAIRS} Cy:xx"));
}

#[test]
fn row_numbers_may_repeat_with_their_names() {
    assert_all_read(",reader,book/0,Ann,Emma/0,Ann,Kim/1,Bo,Kim", plain(), PAIRS, &[Skipped]);
    let wide = ",reader,book,days,fine/0,Ann,Emma,7,0.5/0,Ann,Kim,9,1.5/1,Bo,Kim,7,2.5";
    assert_advice_gives(wide, plain(), &[Columns], PAIRS);
}

#[test]
fn numbers_that_repeat_under_a_heading_are_objects() {
    for header in ["index,item,shop", "X,Y,Z"] {
        let rows = format!("{header}/1,a,p/2,a,q/1,b,p/2,b,p/3,a,q");
        assert_all_read(&rows, plain(), "1/a/p 1/b/p 2/a/q 2/b/p 3/a/q", &[GuessedHeader]);
        let distinct = format!("{header}/1,a,p/2,a,q/3,b,p");
        assert_advice_gives(&distinct, plain(), &[InputFormat, Header], "1/a/p 2/a/q 3/b/p");
    }
    let expected = "u=a v=p v=q | 1:xx. 2:x.x";
    assert_advice_gives(",u,v/1,a,p/2,a,q", plain(), &[Names, Scale], expected);
}

#[test]
fn a_condition_is_not_always_a_role() {
    let rows = "condition,attribute/flu,fever/flu,cough/cold,cough";
    assert_all_read(rows, plain(), "fever cough | flu:xx cold:.x", &[GuessedHeader]);
    for (names, values) in [("object", "condition"), ("attribute", "object")] {
        let rows = format!("{names},{values}/vase,good/bowl,poor/cup,good");
        let expected = format!("{values}=good {values}=poor | vase:x. bowl:.x cup:x.");
        assert_all_read(&rows, scale("nominal"), &expected, &[]);
    }
}
