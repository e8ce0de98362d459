//! The reading flags reach the table that they are meant for.

use std::fs::File;

use serde_json::json;

use crate::scratch::{Outcome, Scratch};

fn tables() -> Scratch {
    Scratch::new()
        .with("k1.csv", ",a,b\ng,x,\nh,x,x\n")
        .with("k2.csv", ",u,v\na,x,\nb,x,x\n")
        .with("k1-turned.csv", ",g,h\na,x,x\nb,,x\n")
        .with("k2-turned.csv", ",a,b\nu,x,x\nv,,x\n")
        .with("k1-pairs.csv", "who:what\ng:a\nh:a\nh:b\n")
        .with("k2-pairs.csv", "a!u\nb!u\nb!v\n")
}

#[test]
fn each_side_takes_its_own_flags() {
    let scratch = tables();
    let expected = scratch.json("concepts k1.csv k2.csv");
    for model in [
        "k1-turned.csv k2.csv --transpose k1",
        "--transpose=K2 k1.csv k2-turned.csv",
        "--transpose k1-turned.csv k2-turned.csv",
        "k1.csv k2-pairs.csv --input-format auto --input-format pairs --separator , --separator ! --no-header k2",
        "k1-pairs.csv k2-pairs.csv --input-format pairs --separator : --separator ! --header k1 --no-header k2",
    ] {
        assert_eq!(scratch.json(&format!("concepts {model}")), expected, "{model}");
    }
    scratch.refuses("info k1.csv k2-turned.csv", "--transpose k2");
    scratch.refuses("info k1.csv --header --no-header", "contradicts");
}

#[test]
fn an_encoding_can_be_named() {
    let scratch = Scratch::new().with("k.csv", b",\xe1,b\ng,x,\n");
    assert_eq!(scratch.json("info k.csv --encoding iso-8859-7")["attributes"], json!(["α", "b"]));
}

#[test]
fn a_dash_is_standard_input() {
    let scratch = tables();
    let mut command = scratch.command("implications - k2.csv");
    let output = command.stdin(File::open(scratch.path("k1.csv")).unwrap()).output().unwrap();
    assert_eq!(Outcome::from(output).stdout, scratch.ok("implications k1.csv k2.csv"));
    scratch.refuses("info - -", "only one");
}

#[test]
fn a_written_example_reads_back() {
    let scratch = Scratch::new();
    scratch.ok("example dishes --format cxt -o tables");
    let from_files = scratch.ok("implications tables/dishes.k1.cxt tables/dishes.k2.cxt");
    assert_eq!(from_files, scratch.ok("implications --example dishes"));
}

#[test]
fn a_chosen_table_is_reduced_after_it_is_chosen() {
    let table = Scratch::new().json("convert --example careers --given Office --reduce");
    assert_eq!(table["objects"], json!(["Jason", "James"]));
    assert_eq!(table["attributes"], json!(["Librarian", "Professor"]));
}

#[test]
fn what_is_dropped_need_not_be_crosses() {
    let scratch = Scratch::new()
        .with("t.csv", "pet,a,b,Notes\ng,x,x,\nh,x,,ask Tim\nTotal,2,1,\n")
        .with("d.csv", "id,town,day\ng,Lund,Mon\nh,Lund,Tue\n");
    scratch.refuses("info t.csv", "Notes=skip");
    scratch.refuses("info t.csv --drop Notes", "--drop-objects \"Total\"");
    let clean = scratch.run("convert t.csv --drop Notes --drop-objects Total --format json");
    assert_eq!(clean.stderr, "");
    let clean: serde_json::Value = serde_json::from_str(&clean.stdout).unwrap();
    assert_eq!(clean["incidence"], json!([["g", "a"], ["g", "b"], ["h", "a"]]));
    assert_eq!((&clean["objects"], &clean["attributes"]), (&json!(["g", "h"]), &json!(["a", "b"])));
    let scaled = scratch.json("convert d.csv --scale nominal --drop day");
    assert_eq!(scaled["attributes"], json!(["town=Lund"]));
}

#[test]
fn a_dictionary_may_have_its_names_in_the_second_column() {
    let scratch = tables().with("d.csv", "No,variable,personal\n1,a,yes\n2,b,no\n");
    for flags in ["", " --names auto --names variable"] {
        let model = scratch.json(&format!("convert k1.csv d.csv{flags}"));
        assert_eq!(model["triples"], json!([["g", "a", "personal"], ["h", "a", "personal"]]));
    }
}

#[test]
fn a_flag_is_called_idle_once_and_only_where_it_is() {
    let scratch = tables()
        .with("t.md", "# Birds\n\n| |a|\n|--|--|\n|g|x|\n")
        .with("t.arff", "@relation r\n@attribute a {0,1}\n@data\n1\n")
        .with("k2.cxt", "B\n\n2\n1\n\na\nb\nu\nX\nX\n");
    for (arguments, count) in [
        ("t.md --sheet Birds --header --encoding utf-8", 0),
        ("t.md --separator ;", 1),
        ("t.arff --no-header", 1),
        ("t.arff --encoding utf-8", 0),
        ("k1.csv --sheet 1", 1),
        ("k1.csv k2.cxt --separator ,", 0),
        ("k1.csv k2.cxt --label-by title", 1),
    ] {
        let outcome = scratch.run(&format!("info {arguments}"));
        assert_eq!(outcome.stderr.matches("no effect").count(), count, "{arguments}");
    }
}
