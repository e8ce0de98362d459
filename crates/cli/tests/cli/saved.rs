//! Files that a release saved must open in every later one. The samples are never regenerated.

use std::fs;

use serde_json::{Value, json};

use crate::{
    layouts::shape,
    scratch::{Scratch, repository},
};

fn version_1() -> Scratch {
    let scratch = Scratch::new();
    for entry in fs::read_dir(repository().join("fixtures/saved/v1")).unwrap().map(Result::unwrap) {
        scratch.write(entry.file_name().to_str().unwrap(), fs::read(entry.path()).unwrap());
    }
    scratch
}

#[test]
fn a_context_of_version_1_opens() {
    let scratch = version_1();
    let cxt = scratch.ok("convert context.json --format cxt");
    assert_eq!(cxt, "B\n\n3\n2\n\nfrog\nfrog\nreed\nswims\ngrün\nXX\nX.\n..\n");
    let pairs = |condition| {
        scratch.json(&format!("derive triadic-context.json --conditions {condition}"))["pairs"]
            .take()
    };
    assert_eq!(pairs("day"), json!([["g1", "a"], ["g2", "a"], ["g2", "c"]]));
    assert_eq!(pairs("night"), json!([["g1", "a"], ["g1", "b"], ["g2", "b"]]));
}

/// The results are those of the triadic context beside them.
#[test]
fn implications_and_shares_of_version_1_open() {
    let scratch = version_1();
    let expected = scratch.json("implications triadic-context.json");
    assert_ne!(expected["bases"][0]["implications"][0], Value::Null);
    for command in [
        "minimize implications.json",
        "minimize implications.jsonl",
        "merge share-1.json share-2.json",
    ] {
        assert_eq!(scratch.json(command), expected, "{command}");
    }
}

#[test]
fn a_share_of_version_1_gives_text_without_marks() {
    let scratch = version_1();
    let text = scratch.ok("merge share-1.json share-2.json");
    assert!(text.contains("\n  2  {} → b\n") && !text.contains('*'), "{text}");
    scratch.ok("implications triadic-context.json --shard 2/2 -o later.json");
    scratch.refuses("merge share-1.json later.json", "come from");
}

#[test]
fn shares_of_rules_of_version_1_open() {
    let scratch = version_1();
    let expected =
        scratch.json("rules triadic-context.json --min-support 1 --kind all --sort lift");
    assert_ne!(expected["rules"][0], Value::Null);
    assert_eq!(scratch.json("merge rules-share-1.json rules-share-2.json"), expected);
}

/// It is of the triadic context beside it, under "day".
#[test]
fn a_layout_of_version_1_opens() {
    let scratch = version_1();
    let saved: Value = serde_json::from_str(&scratch.read("layout.json")).unwrap();
    let command = "draw triadic-context.json --layout layout.json";
    assert_eq!(shape(&scratch.json(command)), shape(&saved));
    assert_eq!(scratch.ok(command).matches(r#"<line class="leader""#).count(), 1);
}

#[test]
fn explorations_of_version_1_go_on() {
    let scratch = version_1();
    let table = scratch.json("explore --state exploration.json");
    assert_eq!(table["open"][0]["text"], "Does everything with milk and eggs also have fur?");
    assert_eq!(table["question"]["text"], "Does everything with fur and milk also have eggs?");
    let meta = scratch.json("explore --state exploration-meta-model.json");
    assert_eq!([&meta["complete"], &meta["conditions"]], [&json!(true), &json!(["u", "v"])]);
    let triadic = scratch.json("explore --state exploration-triadic.json");
    assert_eq!(
        triadic["question"]["text"],
        "Under each of day and night, does everything have a and c?"
    );
    assert_eq!(triadic["question"]["settled"], json!(["day"]));
}
