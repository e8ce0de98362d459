//! Marks, lists, ids and months as other languages and programs spell them.

use triadica_formats::{ErrorKind::*, WarningKind::*, *};

use crate::{assert_reads, assert_refused, read, read_as, read_with, scale, values::following};

const MARKED: &str = "a b c | g:.x. h:x.. i:xxx";

/// The table that reads as [`MARKED`]. Its first cell is a no.
fn marked(yes: &str, no: &str) -> String {
    format!("name;a;b;c\ng;{no};{yes};{no}\nh;{yes};{no};{no}\ni;{yes};{yes};{yes}\n")
}

fn join(k1: &str, k2: &str, options: ReadOptions) -> Result<Reading, Error> {
    options.read_meta_model(Source::bytes("one.csv", k1), Source::bytes("two.csv", k2))
}

#[test]
fn a_table_of_one_known_pair_is_read() {
    let initials = [("J", "N"), ("o", "n"), ("S", "N"), ("V", "F"), ("W", "F"), ("Д", "Н")];
    for (yes, no) in initials.into_iter().chain([("Checked", "Unchecked"), ("🟢", "🔴")]) {
        assert_reads(read(marked(yes, no)), MARKED, &[]);
    }
    assert_reads(read("name;a;b\ng;N;J\nh;j;N\ni;J;J\n"), "a b | g:.x h:x. i:xx", &[]);
    assert_reads(read_with(",a\ng,J\nh,N\n", scale("nominal")), "a=J a=N | g:x. h:.x", &[]);
    assert_refused(read(",a,b\ng,S,N\nh,W,S\n"), ManyValued, &[]);
}

#[test]
fn initials_in_one_column_may_be_values() {
    let text = ",half\ng,S\nh,N\n";
    assert_reads(read(text), "half | g:x h:.", &[GuessedLayout]);
    let options = following(ReadOptions::new(), read(text).unwrap().warnings()[0].advice());
    assert_reads(read_with(text, options), "half=S half=N | g:x. h:.x", &[]);
}

#[test]
fn advice_names_both_marks_and_the_likely_yes_first() {
    let letters = [("A", "N"), ("R", "F"), ("O", "X"), ("x", "o")];
    for (yes, no) in letters.into_iter().chain([("on", "off"), ("paid", "unpaid")]) {
        let text = marked(yes, no);
        let error = read(&text).unwrap_err();
        assert!(error.to_string().contains(&format!("if \"{yes}\" means yes and \"{no}\" no")));
        let steps =
            error.advice().filter(|it| matches!(it.setting(), Setting::Cross | Setting::Blank));
        assert_reads(read_with(&text, following(ReadOptions::new(), steps)), MARKED, &[]);
    }
}

#[test]
fn markup_is_taken_off_each_value_of_a_cell() {
    for cells in [
        ["[tea](t.md), [rye bread](r_(food).md)", "[rye bread](r.md)"],
        ["`tea`, `rye bread`", "``rye bread``"],
        ["**tea**, _rye bread_", "<b>rye bread</b>"],
        ["[**tea**](t.md); *[rye bread](r.md)*", "![rye bread](r.png)"],
        ["tea<br>rye bread", "rye bread<BR/>"],
    ] {
        let text = format!("| | c |\n|--|--|\n| g<br>1 | {} |\n| h | {} |\n", cells[0], cells[1]);
        let reading = read_as("a.md", text, scale("list"));
        assert_reads(reading, "tea rye bread | g 1:xx h:.x", &[]);
    }
    for name in ["a*b*c", "snake_case_name", "2 * 3 * 4", "a[1]", "[a](b", "it`s", "é!"] {
        let text = format!("| | {name} |\n|--|--|\n| g | x |\n");
        assert_reads(read_as("a.md", text, ReadOptions::new()), &format!("{name} | g:x"), &[]);
    }
}

#[test]
fn tags_that_keep_their_places_are_lists() {
    let k1 = ",tea,gin,jam\ng,x,,x\n";
    let k2 = "item,kinds\ntea,\"drink, mild\"\ngin,\"drink, strong\"\njam,\"food, mild\"\n";
    let whole = join(k1, k2, ReadOptions::new()).unwrap();
    let advice = whole.warnings().iter().flat_map(Warning::advice);
    let options = following(ReadOptions::new(), advice.filter(|it| it.setting() == Setting::Scale));
    assert_reads(join(k1, k2, options), "g/tea/drink g/tea/mild g/jam/mild g/jam/food", &[]);
}

#[test]
fn rounded_ids_share_one_warning() {
    let text = "object;attribute\n4,11111E+15;a\n4,11111E+15;b\n5.2e+17;a\n";
    assert_reads(read(text), "a b | 4,11111E+15:xx 5.2e+17:x.", &[FaultyCell]);
    assert_reads(read(",a\n1e+05,x\nE+15,\n"), "a | 1e+05:x E+15:.", &[]);
}

#[test]
fn a_decimal_zero_does_not_keep_ids_apart() {
    let (k1, k2) = (",10.0,20\ng,x,x\n", ",c,d\n10,x,\n20.0,,x\n");
    assert_reads(join(k1, k2, ReadOptions::new()), "g/10.0/c g/20/d", &[LooseMatch]);
    let two = join(",10.0,10.00,7\ng,x,x,x\n", ",c\n10,x\n7,x\n", ReadOptions::new());
    assert_reads(two, "g/7/c", &[AttributeWithoutRow, RowWithoutAttribute]);
}

#[test]
fn ids_are_found_after_the_labels() {
    let k2 = "title,kinds,id\nUp,a|b,20\nIt,b,10\n";
    let reading = join(",10,20\ng,x,x\n", k2, scale("kinds=list").label_by("title"));
    assert_reads(reading, "g/It/b g/Up/a g/Up/b", &[GuessedLayout]);

    let options = || scale("kinds=list,title=skip");
    let error = join(",10,20\ng,x,x\n", k2, options()).unwrap_err();
    let names = error.advice().find(|it| it.setting() == Setting::Names && it.is_for_k2());
    let for_k2 = options().names_column(names.and_then(Advice::value).unwrap());
    assert_reads(join(",10,20\ng,x,x\n", k2, options().k2(for_k2)), "g/10/b g/20/a g/20/b", &[]);
}

#[test]
fn a_month_stands_for_its_first_day() {
    for [one, other] in [["2024-01", "2023-12"], ["01/2024", "Dez 2023"], ["2024年1月", "12/2023"]]
    {
        let reading = read_with(format!(",m\ng,{one}\nh,{other}\n"), scale("ordinal"));
        assert_reads(reading, "m>=2023-12-01 m>=2024-01-01 | g:xx h:x.", &[]);
    }
    assert_reads(read_with(",m\ng,2024.01\n", scale("ordinal")), "m>=2024.01 | g:x", &[]);
}

#[test]
fn numpy_writes_its_header_as_a_comment() {
    let names = |text: &str, options| read_with(text, options).unwrap().model().names().clone();
    let matrix = "# a,b,c\n0,1,0\n1,0,1\n1,1,0\n";
    assert_eq!(names(matrix, ReadOptions::new()).attributes(), ["a", "b", "c"]);
    let counts = names("# legs,b\n2,1\n4,0\n", scale("# legs=nominal"));
    assert_eq!(counts.attributes(), ["# legs=2", "# legs=4", "b"]);
}
