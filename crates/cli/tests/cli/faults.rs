//! Faults that users of other tools met.

use serde_json::json;

use crate::scratch::{Scratch, contranominal, list, strings};

#[test]
fn a_drawing_has_every_concept_and_edge() {
    let scratch = Scratch::new().with("k.csv", ",a,b,c\ng1,x,,\ng2,x,x,\ng3,,,x\n");
    let layout = scratch.json("draw k.csv");
    assert_eq!((list(&layout["concepts"]).len(), list(&layout["covers"]).len()), (5, 5));
}

#[test]
fn empty_rows_and_columns_survive_each_format_or_get_a_warning() {
    let scratch = Scratch::new().with("k.csv", ",a,b,c\ng1,x,,\ng2,,,\ng3,x,x,\n");
    let base = json!([
        {"premise": ["c"], "conclusion": ["a", "b"], "support": 0},
        {"premise": ["b"], "conclusion": ["a"], "support": 1},
    ]);
    for file in ["out.cxt", "out.csv", "out.tsv", "out.json", "out.cex"] {
        scratch.ok(&format!("convert k.csv -o {file}"));
        assert_eq!(scratch.json(&format!("info {file}"))["objects"], json!(["g1", "g2", "g3"]));
        let result = scratch.json(&format!("implications {file} --expand"));
        assert_eq!(result["bases"][0]["implications"], base, "{file}");
    }
    for format in ["pairs", "fimi"] {
        let outcome = scratch.run(&format!("convert k.csv --format {format}"));
        assert!(outcome.status == 0 && outcome.stderr.starts_with("warning:"), "{outcome:?}");
    }
}

#[test]
fn names_keep_their_order() {
    let scratch = Scratch::new().with("k.csv", ",m,n\nz,x,\na,x,\n10,x,\n2,x,\n");
    let order = ["z", "a", "10", "2"];
    assert_eq!(strings(&scratch.json("info k.csv")["objects"]), order);
    assert_eq!(strings(&scratch.json("convert k.csv")["objects"]), order);
    assert_eq!(strings(&scratch.json("concepts k.csv")["concepts"][0]["extent"]), order);
    assert_eq!(strings(&scratch.json("draw k.csv")["concepts"][0]["extent"]), order);
    assert_eq!(strings(&scratch.json("check k.csv --then n")["counterexamples"]), order);
    assert!(scratch.ok("concepts k.csv").contains("z, a, 10, 2"));
    assert!(scratch.ok("concepts k.csv --format csv").contains("z; a; 10; 2"));
}

#[test]
fn one_many_valued_column_is_scaled() {
    let scratch = Scratch::new().with("k.csv", ",eye colour\ng1,blue\ng2,brown\n");
    scratch.refuses("info k.csv", "--scale");
    assert_eq!(list(&scratch.json("info k.csv --scale nominal")["attributes"]).len(), 2);
    assert_eq!(scratch.json("concepts k.csv --scale nominal --summary")["concepts"], 4);
}

#[test]
fn a_context_is_drawn_down_to_no_attributes() {
    let scratch = Scratch::new().with("k.csv", ",a,b\ng1,x,\ng2,,x\n");
    for (flags, concepts) in [("", 4), ("--drop b", 2), ("--drop b --drop a", 1)] {
        assert_eq!(list(&scratch.json(&format!("draw k.csv {flags}"))["concepts"]).len(), concepts);
        assert!(scratch.ok(&format!("draw k.csv {flags}")).contains("</svg>"));
    }
}

#[test]
fn many_equal_rows_are_clarified() {
    let rows = (0..100_000).map(|g| format!("g{g},{}\n", ["x,", ",x"][g % 2]));
    let scratch = Scratch::new().with("k.csv", format!(",a,b\n{}", rows.collect::<String>()));
    assert_eq!(scratch.json("info k.csv --clarify")["objects"], json!(["g0", "g1"]));
}

#[test]
fn an_unreadable_diagram_names_the_flag_that_cuts_it_down() {
    let scratch = Scratch::new().with("k.csv", contranominal(12, "g", "m"));
    let outcome = scratch.run("draw k.csv -o k.svg");
    assert_eq!(outcome.status, 0);
    assert!(outcome.stderr.contains("4,096 nodes") && outcome.stderr.contains("--min-support"));
    scratch.write("k.csv", contranominal(40, "g", "m"));
    scratch.refuses("draw k.csv -o k.svg", "--min-support");
}

#[test]
fn an_unwritable_output_is_found_before_the_computation() {
    let scratch = Scratch::new().with("k.csv", contranominal(40, "g", "m"));
    for command in ["implications", "concepts --summary", "draw", "convert", "report"] {
        scratch
            .refuses(&format!("{command} k.csv --time-limit 60s -o missing/out"), "cannot write");
        scratch.refuses(&format!("{command} k.csv --time-limit 60s -o ."), "it is a folder");
    }
}
