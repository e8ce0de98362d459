//! What people see.

use crate::scratch::{Scratch, TRIPLES};

fn transcript(commands: &[&str]) -> String {
    let scratch = Scratch::new()
        .with("triples.csv", TRIPLES)
        .with("table.csv", ",a,b,c\ng1,x,,\ng2,,,\ng3,x,x,\n")
        .with("rules.txt", "a -> b\nb -> c\na -> c\n");
    let entry = |command: &&str| {
        let outcome = scratch.run(command);
        format!("$ triadica {command}\n{}{}[{}]\n", outcome.stdout, outcome.stderr, outcome.status)
    };
    commands.iter().map(entry).collect::<Vec<_>>().join("\n")
}

#[test]
fn implications() {
    let transcript = transcript(&[
        "implications --example dishes",
        "implications --example careers --each-condition --all",
        "implications --example dishes --under-each vegan,egg-free --min-support 25%",
        "implications --example dishes --kind direct --given gluten-free --all",
        "implications --example dishes --kind direct --algorithm next-closure",
        "implications --example dishes --each-condition --min-support 5",
        "implications --example careers",
        "implications triples.csv",
        "implications table.csv --expand",
        "implications table.csv --format json",
        "implications table.csv --format jsonl --expand",
        "implications table.csv --format csv",
        "implications table.csv --empty b --drop c --pad robust --all",
        "implications --example careers --summary --format csv",
    ]);
    insta::assert_snapshot!(transcript);
}

#[test]
fn concepts() {
    let transcript = transcript(&[
        "concepts --example careers --order",
        "concepts --example careers --order --summary",
        "concepts --example careers --recover k2 --order",
        "concepts triples.csv --min-attributes 1 --min-conditions 1 --min-support 1 --order --format csv",
        "concepts table.csv --order --format csv",
        "concepts table.csv --order --format jsonl",
        "concepts table.csv --order --summary --format json",
    ]);
    insta::assert_snapshot!(transcript);
}

#[test]
fn answers() {
    let transcript = transcript(&[
        "info --example careers",
        "info table.csv --format json",
        "info triples.csv",
        "check table.csv --if b --then a",
        "check table.csv --if c --then a",
        "check table.csv --then a",
        "check triples.csv --if b --then a --under-each day,night --format json",
        "check triples.csv --if a --then b --where",
        "check --base rules.txt --if a --then c",
        "check --base rules.txt --if b --then a",
        "minimize rules.txt --format json",
        "derive table.csv --attributes b",
        "derive table.csv --objects g1",
        "derive triples.csv --objects g1",
        "derive triples.csv --attributes a --conditions day --format csv",
        "example",
        "example careers",
    ]);
    insta::assert_snapshot!(transcript);
}

#[test]
fn mistakes() {
    let transcript = transcript(&[
        "implications",
        "implications table.csv --given a",
        "implications table.csv --shard 1/2",
        "implications triples.csv --algorithm eliminate",
        "implications --example dishes --algorithm eliminate --under-each vegan",
        "implications --example dishes --drop egs",
        "implications --example dishes --given eggs",
        "implications --example dishes --reduce",
        "implications --example dishes --min-support 0.5",
        "implications --example dishes -o rules.xlsx",
        "implications table.csv -o table.csv",
        "implications table.csv --transpose k2",
        "concepts table.csv --recover k1",
        "concepts table.csv --min-conditions 1",
        "concepts triples.csv --pad k1",
        "check triples.csv --if a --then b",
        "check table.csv --then a --where",
        "check --base rules.txt --if d --then a",
        "check --base table.csv --then a",
        "derive table.csv",
        "derive triples.csv --objects g1 --attributes a --conditions day",
        "convert triples.csv -o out.cxt",
        "draw triples.csv -o out.dot",
        "draw table.csv -o out.jpg",
        "example carers",
    ]);
    insta::assert_snapshot!(transcript);
}

#[test]
fn every_algorithm_and_thread_count_prints_the_same() {
    let scratch = Scratch::new();
    for scope in ["", "--each-condition", "--given egg-free", "--min-support 3"] {
        let command = format!("implications --example dishes --format json {scope}");
        let expected = scratch.ok(&format!("{command} --threads 1"));
        for algorithm in ["auto", "next-closure", "modified-next-closure", "eliminate"] {
            assert_eq!(scratch.ok(&format!("{command} -j 3 --algorithm {algorithm}")), expected);
        }
    }
}

#[test]
fn recovered_concepts_are_those_of_the_table() {
    let scratch = Scratch::new();
    for side in ["k1", "k2"] {
        for flags in ["", "--order", "--min-support 30%"] {
            let command = format!("concepts --example dishes {flags}");
            let expected = scratch.json(&format!("{command} --side {side}"));
            assert_eq!(scratch.json(&format!("{command} --recover {side}")), expected);
            assert_eq!(scratch.json(&format!("{command} --recover {side} --pad {side}")), expected);
        }
    }
}

#[test]
fn no_color_turns_styles_off() {
    let is_styled = |variables: &[&str]| {
        let scratch = Scratch::new();
        let mut command = scratch.command("info missing.csv");
        command
            .envs(variables.iter().map(|name| (name, "1")))
            .output()
            .unwrap()
            .stderr
            .contains(&0x1b)
    };
    assert!(is_styled(&["CLICOLOR_FORCE"]));
    assert!(!is_styled(&["CLICOLOR_FORCE", "NO_COLOR"]));
    assert!(!is_styled(&[]));
}
