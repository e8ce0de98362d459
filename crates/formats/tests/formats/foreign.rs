//! The formats of data mining, and of further FCA tools.

use std::io::Write;

use triadica_formats::{ErrorKind::*, WarningKind::*, *};

use crate::{assert_reads, assert_refused, read, read_as, read_with, scale, sketch};

const SMALL: &str = "a b | g:x. h:xx";
const NUMBERED: &str = "a b | 1:x. 2:xx";

fn named(name: &str, text: impl AsRef<[u8]>) -> Result<Reading, Error> {
    read_as(name, text, ReadOptions::new())
}

/// The options that the first piece of advice asks for.
fn following<'a>(mut advice: impl Iterator<Item = &'a Advice>) -> ReadOptions {
    let advice = advice.next().unwrap();
    let (options, value) = (ReadOptions::new(), advice.value().unwrap());
    match advice.setting() {
        Setting::InputFormat => options.format(value.parse().unwrap()),
        Setting::Separator => options.separator(value.parse().unwrap()),
        Setting::Sheet => options.sheet(value),
        other => panic!("{other:?}"),
    }
}

#[track_caller]
fn assert_warning_leads_to(name: &str, text: &str, expected: &str) {
    let options = following(named(name, text).unwrap().warnings()[0].advice());
    assert_eq!(sketch(read_as(name, text, options).unwrap().model()), expected);
}

fn arff(kind: &str, rows: &str) -> String {
    format!(
        "% note\n@RELATION 'my data'\n\n@attribute a {kind}\n@Attribute\tb\t{kind}\n@data\n{rows}"
    )
}

#[test]
fn arff_has_many_ways_to_write_a_cross() {
    for (kind, rows) in [
        ("{t}", "t,?\nt,t % both\n"),
        ("{ bought }", "{0 bought}\n{0 bought, 1 bought}\n"),
        ("{t}", "{1 ?}\n{}\n"),
        ("{f, t}", "{0 t}\n% between\n{0 t,1 t}\n"),
        ("{TRUE,FALSE}", "{1 FALSE}\n{}\n"),
        ("{0,\n 1}", "1\t0\n'1', \"1\"\n"),
        ("numeric", "{0 1}\n{0 1.0, 1 1}\n"),
    ] {
        assert_reads(read(arff(kind, rows)), NUMBERED, &[]);
    }
    assert_reads(read(arff("{t}", "?,?\nt,?\n")), "a b | 1:.. 2:x.", &[]);
    assert_reads(read(arff("{n,y}", "y,?\ny,y,{2}\n")), NUMBERED, &[MissingValue, Skipped]);
}

#[test]
fn arff_values_are_scaled_with_those_that_are_omitted() {
    let text = arff("{low,'so, it\\'s high'}", "{1 'so, it\\'s high'}\n{}\n{}\n");
    assert_refused(read(&text), ManyValued, &["line 7, column 1", "--scale"]);
    let expected = "a=low b=so, it's high b=low | 1:xx. 2:x.x 3:x.x";
    assert_reads(read_with(text, scale("nominal")), expected, &[]);
    let counts = arff("integer", "{0 5}\n{1 1}\n");
    assert_reads(read_with(counts, scale("a=nominal")), "a=5 a=0 b | 1:x.. 2:.xx", &[]);
}

#[test]
fn arff_objects_are_named_by_a_leading_string_or_on_request() {
    let text = |kind| {
        arff("{t}", "g,t,?\nh,t,t\n").replacen("@attr", &format!("@attribute id {kind}\n@attr"), 1)
    };
    assert_reads(read(text("string")), SMALL, &[]);
    assert_reads(read_with(text("{g,h}"), ReadOptions::new().names_column("id")), SMALL, &[]);
}

#[test]
fn broken_arff_is_refused() {
    assert_refused(read(arff("{t}", "t\n")), Malformed, &["line 7", "2 values"]);
    assert_refused(read(arff("{t}", "t,u\n")), Malformed, &["\"u\"", "\"b\""]);
    assert_refused(read(arff("{t}", "t,'t\n")), Malformed, &["line 7", "quote"]);
    assert_refused(read(arff("{t}", "{1 t, 0 t}\n")), Malformed, &["rising"]);
    assert_refused(read(arff("{t}", "{2 t}\n")), Malformed, &["below 2"]);
    assert_refused(read(arff("relational", "")), Unsupported, &["line 4", "relational"]);
    assert_refused(read("@relation r\n@attribute a {t}\n"), Malformed, &["@data"]);
}

#[test]
fn spmf_names_its_items() {
    let text = "@CONVERTED_FROM_TEXT\n@ITEM=2=b=1\n@ITEM=1=a\n@ITEM=9=c\n1 7\n\n# note\n1 2\n";
    assert_reads(read(text), "a b=1 7 c | 1:x.x. 2:xx..", &[]);
    assert_reads(read("% sales\n1 2 3\n2\n"), "1 2 3 | 1:xxx 2:.x.", &[]);
    assert_warning_leads_to("input", "# edges\n5 7\n5 8\n6 8\n", "7 8 | 5:xx 6:.x");
    assert_refused(read("@ITEM=1=a\n@ITEM=1=b\n1\n"), Malformed, &["line 2", "two names"]);
}

#[test]
fn other_formats_are_refused_by_name() {
    for (text, name) in [
        ("1 -1 2 3 -1 -2\n2 -1 -2\n", "sequence"),
        ("@CONVERTED_FROM_TEXT\n@ITEM=-1=|\n1 -1 -2\n", "sequence"),
        ("1 2 -1 3 -1\n2 -1\n", "sequence"),
        ("PK\x03\x04table.csvPK\x05\x06", "ZIP"),
        ("3 5:9:4 5\n2:3:3\n", "utilities"),
        ("1 2 #SUP: 4\n", "patterns"),
        ("<Galicia_Document>\n<BinaryContext/>\n", "Galicia"),
        ("\\begin{cxt}\n\\att{a}\n", "LaTeX"),
        ("%\\usepackage{amsmath}\n\\begin{tabular}{|l||c|}\n", "LaTeX"),
        ("<!DOCTYPE html>\n<table>\n", "HTML"),
        ("FORMAL_CONTEXT\n Name =\n", "ConScript"),
        ("%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 1\n", "Matrix Market"),
        ("+1 3:1 11:1\n-1 5:1 7:1\n", "LIBSVM"),
        ("conexp-clj simple\n{:lattice [#{} #{}]}\n", ":lattice"),
        ("BZh91AY&SY", "bzip2"),
        ("SQLite format 3\0", "SQLite"),
        (&format!("{:257}ustar\0", "table.csv"), "tar archive"),
    ] {
        assert_refused(read(text), Unsupported, &[name]);
    }
}

#[test]
fn a_markdown_table_is_found_among_text() {
    for text in [
        "| | a | b |\n|---|:-:|--:|\n| g | x |\n| h | x | x |\n",
        "name | a | b\n--- | --- | ---\ng | x | -\nh | x | x",
        "# Pond, in May\n\nSome text; more.\n\n| | **a** | `b` |\n|--|--|--|\n| [g](g.md) | [x] | [ ] |\n| _h_ | x | x |\n\nThe end.\n",
        "```\n| p |\n|---|\n```\n> | | a | b |\n> |---|---|---|\n> | g | x | |\n> | h | x | x |\n",
        "+---+---+---+\n|   | a | b |\n+===+===+===+\n| g | x |   |\n+---+---+---+\n| h | x | x |\n+---+---+---+\n",
    ] {
        assert_reads(read(text), SMALL, &[]);
    }
    assert_reads(
        named("t.md", "||a\\|b|c\\_d &amp; e|\n|-|-|-|\n|g|x||\n"),
        "a|b c_d & e | g:x.",
        &[],
    );
    let pairs = "| object | attribute |\n|---|---|\n| g | a |\n| h | a |\n| h | b |\n";
    assert_reads(read_with(pairs, ReadOptions::new().format(Format::Pairs)), SMALL, &[]);
    assert_refused(named("t.md", "Only text, here.\n"), Malformed, &["Markdown table"]);
    let in_a_cell = "name,a\n\"g\n|p|\n|---|\n\",x\n";
    assert_eq!(read(in_a_cell).unwrap().model().names().attributes(), ["a"]);
}

#[test]
fn one_of_several_markdown_tables_is_chosen_like_a_sheet() {
    let text =
        "## Pond\n||a|b|\n|--|--|--|\n|g|x||\n|h|x|x|\n## Kinds\n||p|\n|--|--|\n|a||\n|b|x|\n";
    assert_refused(read(text), Ambiguous, &["\"Pond\", \"Kinds\""]);
    assert_reads(read_with(text, following(read(text).unwrap_err().advice())), SMALL, &[]);
    assert_reads(read_with(text, ReadOptions::new().sheet("kinds")), "p | a:. b:x", &[]);
    assert_reads(read_with(text, ReadOptions::new().sheet("Pond").sheet("2")), "h/b/p", &[]);
    assert_refused(read_with(text, ReadOptions::new().sheet("3")), UnknownName, &["\"Pond\""]);
}

fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn gzip_may_be_around_anything() {
    let members = [gzip(",a,b\ng,x"), gzip(",\nh,x,x\n")].concat();
    assert_reads(read(&members), SMALL, &[]);
    assert_reads(named("a.data.GZ", gzip("1 2 3\n")), "1/2/3", &[]);
    let k2 = Source::bytes("k2.gz", gzip(",p\na,\nb,x\n"));
    assert_reads(read_meta_model(Source::bytes("k1.gz", &*members), k2), "h/b/p", &[]);
    assert_refused(read(&members[..members.len() - 5]), Malformed, &["gzip"]);
    assert_refused(read(gzip(members)), Unsupported, &["twice"]);
}

#[test]
fn lists_follow_a_name_and_a_colon() {
    assert_reads(named("x.oal", "g:a\nh: a ; b;\n"), SMALL, &[]);
    assert_reads(named("x.aol", "a:g;h\nb:h\n"), SMALL, &[]);
    assert_reads(named("x.con", "% note\ng: a; # why\nh: a\n   b ;\n"), SMALL, &[]);
    assert_reads(read("g:\ta;\nh:\ta\tb;\ni:;\n"), "a b | g:x. h:xx i:..", &[]);
    assert_reads(read("g:a\nh:a;b\n"), SMALL, &[GuessedLayout]);
    assert_reads(read("g: a\nh: a b\n"), SMALL, &[GuessedLayout]);
    assert_reads(read("g: a\nh: a, b\n"), SMALL, &[GuessedLayout, GuessedLayout]);
    assert_refused(named("x.con", "g: a\nh: b;\n"), Malformed, &["line 1", "semicolon"]);
    assert_refused(named("x.oal", "g:a\nh\n"), Malformed, &["line 2", "colon"]);
}

#[test]
fn colons_may_belong_to_names() {
    assert_reads(read("ex:g;ex:a\nex:g;ex:b\n"), "ex:a ex:b | ex:g:xx", &[]);
    assert_warning_leads_to("input", "p:g;a\nq:h;a\n", "a | p:g:x q:h:x");
}

#[test]
fn rows_of_bits_are_a_table() {
    let expected = "1 2 3 | 1:xx. 2:..x";
    for text in ["110\n001\n", "XX.\n..X\n", "binary CSV\n1,1,0\n0,0,1\n"] {
        assert_reads(named("input.dat", text), expected, &[]);
    }
    assert_refused(read("110\n01\n"), Malformed, &["line 2", "3 cells"]);
    assert_reads(read("g 110\nh 001\n"), "1 2 3 | g:xx. h:..x", &[GuessedLayout]);
    assert_warning_leads_to("input", "g 110\nh 001\n", "110 001 | g:x. h:.x");
    assert_warning_leads_to("input", "10\n11\n", "10 11 | 1:x. 2:.x");
    assert_warning_leads_to("input.dat", "10\n11\n", "1 2 | 1:x. 2:xx");
}

#[test]
fn the_further_formats_of_conexp_clj() {
    let simple = |data: &str| format!("conexp-clj simple\n{data}\n");
    let text = simple(r#"{:context [#{:g "h"} #{a, b} #{[:g a] ["h" a] ["h" b]}]}"#);
    assert_reads(read(&text), SMALL, &[]);
    assert_reads(read_with(&text, ReadOptions::new().format(Format::ConexpClj)), SMALL, &[]);
    assert_refused(read(text.replace("[:g a]", "[:i a]")), Malformed, &["[:i a]"]);
    assert_refused(read(text.replace("]}]}", "]}]")), Malformed, &["no partner"]);
    let nested = simple(r#"{:context [#{#{1 2}} #{"x] \"y\""} ([#{1 2} "x] \"y\""])]}"#);
    assert_reads(read(nested), "x] \"y\" | #{1 2}:x", &[]);
    for values in [
        &simple("{:many-valued-context [#{:g :h} #{:c} {[:g :c] :red, [:h :c] \"red\"}]}"),
        r#"{"objects":["g","h"],"attributes":["c"],"incidence":{"[:g :c]":"red","[:my/h :c]":"red"}}"#,
    ] {
        assert_reads(read_with(values, scale("nominal")), "c=red | g:x h:x", &[]);
    }
    assert_reads(read("A\n2\n2\nX.\nXX\n"), "0 1 | 0:x. 1:xx", &[]);
    assert_reads(read("NB,a,b\ng,1,0\nh,1,1\n"), SMALL, &[]);
}

#[test]
fn the_json_of_the_concepts_package() {
    let text = r#"{"context":[[0],[0,1]],"lattice":[[[1],[0,1],[1],[]]],"objects":["g","h"],"properties":["a","b"]}"#;
    assert_reads(read(text), SMALL, &[]);
    assert_refused(read(text.replace("[[0],", "[[2],")), Malformed, &["context[0]"]);
    assert_refused(read(text.replace("[[0],", "[")), Malformed, &["2 objects"]);
    assert_reads(read(r#"{"properties":{"by":"me"},"incidence":[["g","a"]]}"#), "a | g:x", &[]);
}

#[test]
fn a_setting_that_the_format_leaves_unused_is_reported() {
    let options = ReadOptions::new().columns("1,2").cross("y").blank("n").label_by("title");
    assert_reads(read_with("B\n\n2\n2\n\ng\nh\na\nb\nX.\nXX\n", options), SMALL, &[Unused; 4]);
}

#[test]
fn a_doubt_about_spaces_is_settled_by_the_separator() {
    assert_warning_leads_to("t.data", "\"name\" \"a\" \"b\"\n\"g\" 1 0\n\"h\" 1 1\n", SMALL);
    let words = "a b\nb a c,d\na\nb a\na b\n";
    assert_warning_leads_to("input", words, "a b c,d | 1:xx. 2:xxx 3:x.. 4:xx. 5:xx.");
}

#[test]
fn double_colons_separate_a_long_table() {
    let options = ReadOptions::new().columns("1,2").header(false);
    assert_reads(read_as("r.dat", "g::a::5::9\nh::a::3::9\nh::b::4::9\n", options), SMALL, &[]);
}

#[test]
fn even_fields_are_delimited_text_under_such_a_name() {
    for (name, text, objects) in [
        (
            "x.csv",
            "Alien: Covenant,scifi\nTron: Legacy,scifi\n",
            ["Alien: Covenant", "Tron: Legacy"],
        ),
        ("x.csv", "<table>,border\n<table>,\"a, b\"\n<img>,border\n", ["<table>", "<img>"]),
        ("x.tsv", "<table>\tborder\n<img>\tborder\n", ["<table>", "<img>"]),
    ] {
        assert_eq!(named(name, text).unwrap().model().names().objects(), objects);
    }
    assert_refused(read("<table>,a\n<img>,a\n"), Unsupported, &["HTML", "--input-format csv"]);
    assert_refused(named("x.csv", "<table>\n<td>a,b</td>\n"), Unsupported, &["HTML"]);
}
