//! `concepts --stability`, `concepts --top` and `draw --top`.

use serde_json::{Value, json};

use crate::scratch::{Scratch, TRIPLES, contranominal, list};

/// Its concepts have the intents {}, {b}, {a} and {a, b}.
const TABLE: &str = ",a,b\ng,x,\nh,x,\ni,x,\nj,x,x\nk,,x\n";

fn files() -> Scratch {
    Scratch::new().with("table.csv", TABLE).with("triples.csv", TRIPLES)
}

fn each(document: &Value, key: &str) -> Value {
    list(&document["concepts"]).iter().map(|concept| concept[key].clone()).collect()
}

#[test]
fn stability_keeps_the_order_of_the_list() {
    let scratch = files();
    let measured = scratch.json("concepts table.csv --stability");
    assert_eq!(each(&measured, "intent"), each(&scratch.json("concepts table.csv"), "intent"));
    assert_eq!(each(&measured, "delta"), json!([1, 1, 3, 1]));
    let exact = [0.4375, 0.5, 0.875, 1.0].map(|value| [value; 2]);
    assert_eq!(each(&measured, "stability"), json!(exact));
}

#[test]
fn concepts_that_are_cut_off_still_count() {
    let iceberg = files().json("concepts table.csv --stability --min-support 4");
    assert_eq!(each(&iceberg, "delta"), json!([1, 3]));
    assert_eq!(each(&iceberg, "stability"), json!([[0.4375, 0.4375], [0.875, 0.875]]));
}

#[test]
fn the_top_is_ranked_and_has_its_own_covering_pairs() {
    let scratch = files();
    assert_eq!(
        scratch.ok("concepts table.csv --top 2 --order --format csv"),
        "extent,intent,support,delta,stability_low,stability_high,number,upper_covers\n\
         \"g; h; i; j\",\"a\",4,3,0.875,0.875,0,\"1\"\n\
         \"g; h; i; j; k\",\"\",5,1,0.4375,0.4375,1,\"\"\n"
    );
    let summary = scratch.ok("concepts table.csv --top 3 --order --summary");
    assert_eq!(summary, "3 concepts, 2 covering pairs\n");
    assert_eq!(scratch.ok("concepts table.csv --top 9 --min-support 2 --summary"), "3 concepts\n");
}

#[test]
fn the_top_of_a_recovered_table_is_that_of_the_table() {
    let top = |table| Scratch::new().ok(&format!("concepts --example dishes --top 7 {table}"));
    assert_eq!(top("--recover k1 --order"), top("--side k1 --order --threads 1"));
    assert_eq!(top("--recover k2"), top("--side k2"));
}

#[test]
fn a_lattice_too_large_to_list_has_a_top_with_bounds() {
    let scratch = Scratch::new().with("cube.csv", contranominal(50, "g", "m"));
    let top = scratch.json("concepts cube.csv --top 2");
    assert_eq!(each(&top, "stability"), json!([[0.0, 0.5], [0.0, 0.5]]));
}

#[test]
fn the_diagram_holds_what_is_listed_and_says_if_that_is_not_all() {
    let scratch = files();
    let model = "--example dishes --side k1 --top 9";
    let drawn = scratch.json(&format!("draw {model}"));
    let listed = scratch.json(&format!("concepts {model} --order"));
    assert_eq!(each(&drawn, "intent"), each(&listed, "intent"));
    assert_eq!(drawn["covers"], listed["covers"]);
    assert!(scratch.ok("draw table.csv --top 3").contains("left out"));
    assert!(!scratch.ok("draw table.csv --top 4").contains("left out"));
}

#[test]
fn what_cannot_be_done_is_said() {
    let scratch = files();
    for command in ["concepts --stability", "concepts --top 3 --summary", "draw --top 3"] {
        scratch.refuses(&format!("{command} triples.csv"), "--given or --side");
        scratch.ok(&format!("{command} triples.csv --given day"));
    }
    scratch.refuses("concepts table.csv --top 0", "give 1 or more");
    scratch.refuses("draw table.csv --top 0", "give 1 or more");
    let outcome = scratch.run("concepts table.csv --stability --summary");
    assert!(outcome.stderr.contains("--stability has no effect"), "{outcome:?}");
}
