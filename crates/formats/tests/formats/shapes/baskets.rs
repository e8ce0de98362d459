use triadica_formats::{Format, Setting::*, WarningKind::*};

use super::*;

const NUMBERED: &str = "ink pen pad | 1:xx. 2:.x. 3:xxx";
const NAMED: &str = "ink pen pad | k7:xx. k8:.x. k9:xxx";

#[test]
fn ragged_and_padded_baskets_need_no_option() {
    assert_all_read("ink,pen/pen/pad,ink,pen", plain(), NUMBERED, &[]);
    assert_all_read("ink,pen,/pen,,/pad,ink,pen", plain(), NUMBERED, &[]);
    assert_all_read("ink,pen,NA/pen,NA,NA/pad,ink,pen", plain(), NUMBERED, &[MissingValue]);
    assert_all_read("7,8/8/9,7,8", plain(), "7 8 9 | 1:xx. 2:.x. 3:xxx", &[]);
    assert_all_read("ab,cd,ef,gh/cd,gh,ij,ab", plain(), "ab cd ef gh ij | 1:xxxx. 2:xx.xx", &[]);
}

#[test]
fn a_short_first_basket_is_no_title() {
    assert_all_read("ink/pen,ink/pad,ink,pen", plain(), "ink pen pad | 1:x.. 2:xx. 3:xxx", &[]);
    assert_all_read("Sales//ink,pen/pen/pad,ink,pen", plain(), NUMBERED, &[Skipped]);
    let all_differ = "aa bb cc dd ee ff | 1:xx.... 2:..x... 3:...xxx";
    assert_advice_gives("aa,bb/cc/dd,ee,ff", plain(), &[InputFormat], all_differ);
}

#[test]
fn headers_and_ids_are_guessed_with_a_warning() {
    assert_all_read("V1,V2,V3/ink,pen/pen/pad,ink,pen", plain(), NUMBERED, &[GuessedHeader]);
    let rows = "k7,ink,pen/k8,pen/k9,pad,ink,pen";
    assert_all_read(rows, plain(), NAMED, &[GuessedLayout]);
    assert_all_read(&format!("Bon,Waren/{rows}"), plain(), NAMED, &[GuessedHeader, GuessedLayout]);
    let as_items = "k7 ink pen k8 k9 pad | 1:xxx... 2:..xx.. 3:.xx.xx";
    assert_advice_gives(rows, plain(), &[InputFormat], as_items);
    assert_advice_gives(rows, plain().format(Format::Baskets), &[Names], NAMED);
    assert_advice_gives("Waren/ink,pen/pen/pad,ink,pen", plain(), &[Header], NUMBERED);
}

#[test]
fn a_column_of_sizes_is_no_item() {
    let expected = format!("{NUMBERED} 4:x..");
    assert_all_read("2,ink,pen/1,pen/3,pad,ink,pen/1,ink", plain(), &expected, &[Skipped]);
}

#[test]
fn baskets_of_one_size_are_pointed_out() {
    let three = "ink pen pad nib | 1:xxx. 2:.xxx 3:x.xx";
    assert_advice_gives("ink,pen,pad/pen,pad,nib/ink,pad,nib", plain(), &[InputFormat], three);
    let numbers = "2 3 5 4 | 1:xxx. 2:.xxx 3:x.xx 4:xx.x";
    assert_advice_gives("2,3,5/3,4,5/2,4,5/2,3,4", plain(), &[InputFormat], numbers);
    let error = read("ink\npen\nink").unwrap_err();
    let options = follow(plain(), error.advice().last().unwrap());
    assert_reads(read_with("ink\npen\nink", options), "ink pen | 1:x. 2:.x 3:x.", &[]);
    let rows = "id,first,second/k7,ink,pen/k8,pen,/k9,pen,ink";
    let expected = "ink pen | k7:xx k8:.x k9:xx";
    assert_advice_gives(rows, plain(), &[InputFormat, Names, Header], expected);
}

#[test]
fn three_columns_of_the_same_words_need_a_choice() {
    let sorted = "ink,pen,pad/pen,pad,nib/ink,pad,nib/ink,pen,nib";
    let unsorted = "ink,pen,pad/nib,pad,pen/ink,nib,pad/pen,ink,nib";
    let baskets = "ink pen pad nib | 1:xxx. 2:.xxx 3:x.xx 4:xx.x";
    for rows in ["a,b,c\nb,c,d\na,c,d\na,b,d", "p1,p2,p3\np2,p3,p4\np1,p3,p4\np1,p2,p4"] {
        assert_refused(read(rows), ErrorKind::Ambiguous, &["baskets", "triples"]);
    }
    for (rows, file) in [sorted, unsorted].map(|rows| (rows, rows.replace('/', "\n"))) {
        let error = read(&file).unwrap_err();
        let [first, second] = error.advice().collect::<Vec<_>>()[..] else { panic!("{error}") };
        assert_eq!(
            read_with(&file, follow(plain(), first)).unwrap().model().names().objects().len(),
            4
        );
        assert!(
            read_with(&file, follow(plain(), second))
                .unwrap()
                .model()
                .model()
                .as_triadic()
                .is_some()
        );
        let k1 = joined(rows, ",wet/ink,x/pen,/pad,/nib,", plain()).unwrap();
        assert_eq!(k1.descriptions()[0].format(), Format::Baskets);
    }
    assert_all_read(sorted, plain().format(Format::Baskets), baskets, &[]);
}

#[test]
fn triples_that_share_names_stay_triples() {
    for rows in [
        "Ann,Bo,likes/Bo,Cy,likes/Cy,Ann,knows/Ann,Cy,knows",
        "1,2,3/2,3,4/1,3,4/1,2,4",
        "g1,m1,b1/g1,m2,b2/g2,m1,b2/g2,m2,b1",
        "ink,pen,pad/pen,pad,nib/ink,ink,nib/ink,pen,nib",
        "object,attribute,condition/ink,pen,pad/pen,pad,nib/ink,pad,nib/ink,pen,nib",
    ] {
        let reading = read(rows.replace('/', "\n")).unwrap();
        assert_eq!(reading.descriptions()[0].format(), Format::Triples, "{rows}");
    }
}

#[test]
fn one_long_basket_is_no_header() {
    let expected = "oat milk rye bread egg | 1:xx. 2:x.. 3:..x";
    assert_all_read("oat milk,rye bread/oat milk/egg", plain(), expected, &[]);
    let expected = "ink pen pad nib | 1:xx.. 2:..x. 3:...x";
    assert_advice_gives("ink,pen/pad/nib", plain(), &[InputFormat], expected);
    assert_all_read(",ink/g,/g,", plain(), "ink | g:. g:.", &[RepeatedObject]);
}

#[test]
fn a_table_whose_columns_share_values_stays_a_table() {
    let expected = "a=ink a=pen b=pen b=ink | g:x.x. h:.x.x i:x...";
    assert_all_read("name,a,b/g,ink,pen/h,pen,ink/i,ink,", scale("nominal"), expected, &[]);
    assert_all_read("Poll/,a,b/g,ink,pen/h,pen,ink/i,ink,", scale("nominal"), expected, &[Skipped]);
}

#[test]
fn either_side_of_a_meta_model_may_be_baskets() {
    let k1 = "ink,pen/pen/pad,ink,pen";
    let k2_of = |k2, options| sketch(&joined(k1, k2, options).unwrap().model().k2().unwrap());
    let expected = "wet blue | ink:xx pen:.x pad:..";
    assert_eq!(k2_of("ink,wet,blue/pen,blue/pad", plain()), expected);
    assert_eq!(k2_of("Ware,Art/ink,wet,blue/pen,blue/pad", plain()), expected);
    let expected = "shelf=a shelf=b | ink:x. pen:x. pad:.x";
    assert_eq!(k2_of("item,shelf/ink,a/pen,a/pad,b", scale("nominal")), expected);
}

#[test]
fn baskets_describe_themselves() {
    for source in
        [Source::bytes("b", "ink,pen\npen\npad,ink,pen"), Source::baskets("b", [("g", ["a"])])]
    {
        assert_eq!(plain().read(source).unwrap().descriptions()[0].format(), Format::Baskets);
    }
}

#[test]
fn lists_in_one_cell_are_not_taken_for_names() {
    let rows = "k7,ink|pen/k8,pen/k9,pad|ink|pen";
    assert_advice_gives(&format!("Bon,Waren/{rows}"), plain(), &[Scale], NAMED);
    assert_advice_gives(rows, plain(), &[Scale, NoHeader], NAMED);
    assert_advice_gives(rows, scale("list"), &[NoHeader], NAMED);
    let k2 = "ink,wet|blue/pen,blue/pad,dry|blue";
    let expected = "g/ink/wet g/ink/blue";
    assert_reads(joined(",ink,pen,pad/g,x,,", k2, scale("list")), expected, &[]);
    let one_column = "\"ink,pen\"\npen\n\"pad,ink,pen\"";
    assert_refused(read(one_column), ErrorKind::Ambiguous, &["--scale list", "--no-header"]);
    assert_eq!(
        sketch(read_with(one_column, scale("list").header(false)).unwrap().model()),
        NUMBERED
    );
    let as_baskets = plain().format(Format::Baskets).header(false);
    let reading = read_with(one_column, as_baskets.clone()).unwrap();
    let options = reading.warnings()[0].advice().fold(as_baskets, follow);
    assert_eq!(sketch(read_with(one_column, options).unwrap().model()), NUMBERED);
}

#[test]
fn numbered_headings_may_be_full_width() {
    let rows = "客,品１,品２,品３/k7,ink,pen,/k8,pen,,/k9,pad,ink,pen";
    assert_all_read(rows, plain(), NAMED, &[GuessedHeader, GuessedLayout]);
}

#[test]
fn a_data_frame_of_baskets_leaves_no_doubt() {
    for header in [",V1,V2,V3", ",0,1,2"] {
        let rows = format!("{header}/1,ink,pen,/2,pen,,/3,pad,ink,pen");
        assert_all_read(&rows, plain(), NUMBERED, &[]);
    }
}
