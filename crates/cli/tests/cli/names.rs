//! Names stay text.

use serde_json::json;

use crate::scratch::{Scratch, strings};

const NAMES: [&str; 8] = [
    "=1+1",
    "-round",
    "\"",
    "a; b",
    "50%_a\\b",
    "red\u{1b}[31m",
    "two\nlines\u{9b}\u{202e}",
    "a name that is longer than most, with a comma",
];

fn awkward() -> Scratch {
    let incidence = NAMES.map(|name| ["g", name]);
    let context = json!({ "objects": ["g", "h"], "attributes": NAMES, "incidence": incidence });
    Scratch::new().with("k.json", context.to_string())
}

#[test]
fn no_output_steers_a_terminal() {
    let scratch = awkward();
    for command in
        ["implications", "concepts", "info", "derive --objects g", "check --then nothing"]
    {
        for format in ["text", "json", "jsonl", "csv"] {
            let outcome = scratch.run(&format!("{command} k.json --format {format}"));
            let shown = outcome.stdout + &outcome.stderr;
            assert!(shown.contains("=1+1"), "{command}: {shown}");
            assert!(!shown.contains(['\u{1b}', '\u{9b}', '\u{202e}']), "{command}: {shown:?}");
            assert!(!shown.contains("two\n"), "{command}: {shown:?}");
        }
    }
}

#[test]
fn json_keeps_names_exactly() {
    assert_eq!(strings(&awkward().json("concepts k.json")["concepts"][1]["intent"]), NAMES);
}

#[test]
fn csv_cells_are_no_formulas() {
    let table = awkward().ok("concepts k.json --format csv");
    let start = r#""g","'=1+1; '-round; """"""""; ""a; b""; 50%_a\b; red\u{1b}[31m;"#;
    assert!(table.lines().nth(2).unwrap().starts_with(start), "{table}");
}

#[test]
fn flags_take_awkward_names() {
    let answer =
        awkward().json(&format!("check k.json --if -round --then '{}' --then =1+1", NAMES[7]));
    assert_eq!((&answer["holds"], &answer["support"]), (&json!(true), &json!(1)));
}

#[test]
fn a_value_or_a_column_of_k2_leads_to_the_right_flag() {
    let scratch = Scratch::new()
        .with("k1.csv", ",rum,tea\ng,x,\nh,x,x\n")
        .with("k2.csv", "item,shelf,department\nrum,hard drinks,drinks\ntea,leaves,dry goods\n");
    let command = "rules k1.csv k2.csv --scale nominal";
    scratch.refuses(&format!("{command} --given Drinks"), "did you mean \"department=drinks\"?");
    scratch.refuses(&format!("{command} --drop shelf"), "out with --scale \"shelf=skip\"");
    scratch.ok(&format!("{command} --scale shelf=skip"));
}
