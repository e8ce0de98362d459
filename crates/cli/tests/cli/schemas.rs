//! Each JSON document follows its published schema.

use std::{collections::BTreeSet, fs};

use serde_json::Value;

use crate::scratch::{Scratch, TRIPLES, repository};

const COMMANDS: &[&str] = &[
    "implications --example dishes",
    "implications triples.csv --under-each day,night --expand",
    "implications table.csv --summary",
    "implications --example dishes --shard 1/2",
    "implications triples.csv --shard 1/2 --summary",
    "implications --example dishes --min-support 5",
    "minimize rules.txt",
    "rules --example dishes",
    "rules triples.csv --min-support 1 --min-lift 1 --kind luxenburger",
    "rules table.csv --summary",
    "rules --example cafe --min-support 5 --top 3 --given sweet --then jam --shard 1/2",
    "rules --example cafe --min-support 20 --min-lift 50 --shard 1/2",
    "concepts table.csv --order",
    "concepts table.csv --top 3 --order",
    "concepts triples.csv --order",
    "concepts triples.csv --order --summary",
    "check table.csv --if a --then b",
    "check triples.csv --if a --then b --where",
    "check --base rules.txt --if a --then b",
    "check --base rules.txt --if b --then a",
    "derive table.csv --objects g",
    "derive triples.csv --objects g1",
    "derive triples.csv --objects g1 --attributes a",
    "info eyes.csv --scale nominal",
    "info --example careers",
    "info triples.csv",
    "explore --expert triples.csv",
    "explore --example careers --state meta.json",
    "explore --state day.json --no g --has day:a,b --unknown night:a --holds-under day",
    "explore --state day.json --answers",
    "explore --state day.json --undo",
    "explore --attributes a --state open.json --skip",
    "explore --state open.json --undo",
    "minimize so-far.json",
];

/// These have no form in JSON Lines.
const WRITERS: &[&str] = &[
    "convert table.csv",
    "convert triples.csv",
    "draw table.csv",
    "draw triples.csv",
    "draw tetrahedron.csv",
];

/// The flags that make each kind of state file.
const STATES: [&str; 2] = [
    "--example careers --yes",
    "--attributes a,b --conditions u,v --background rules.txt --no h --has u:a,b --unknown v:b --holds-under u",
];

fn saved_state(scratch: &Scratch, flags: &str) -> (String, String) {
    let command = format!("explore {flags} --state state.json");
    scratch.ok(&command);
    let state = scratch.read("state.json");
    fs::remove_file(scratch.path("state.json")).unwrap();
    (state, command)
}

#[test]
fn every_document_has_a_schema_and_follows_it() {
    let scratch = Scratch::new()
        .with("triples.csv", TRIPLES)
        .with("tetrahedron.csv", "object,attribute,condition\ng,a,u\nh,b,u\ng,b,v\nh,a,v\n")
        .with("table.csv", ",a,b\ng,x,\ng,,x\n")
        .with("eyes.csv", ",eyes\ng,blue\nh,brown\n")
        .with("rules.txt", "a -> b\n");
    scratch.ok(
        "explore --attributes a,b --conditions day,night --state day.json --save-rules so-far.json",
    );
    let folder = repository().join("docs/schemas");
    let as_json = COMMANDS.iter().chain(WRITERS).map(|command| format!("{command} --format json"));
    let as_lines = COMMANDS.iter().map(|command| format!("{command} --format jsonl"));
    let mut used = BTreeSet::new();
    let printed = as_json.chain(as_lines).map(|command| (scratch.run(&command).stdout, command));
    for (output, command) in printed.chain(STATES.map(|flags| saved_state(&scratch, flags))) {
        let values = serde_json::Deserializer::from_str(&output).into_iter();
        let values: Vec<Value> = values.map(Result::unwrap).collect();
        let expected = if command.ends_with("jsonl") { output.lines().count() } else { 1 };
        assert_eq!(values.len(), expected.max(1), "{command}");

        let name = values[0]["schema"].as_str().unwrap().split('/').nth(1).unwrap();
        let file = format!("{name}.json");
        assert_follows(&file, &values, &command);
        used.insert(file);
    }
    // Only the report page writes layouts, and its own tests draw them.
    let layout = fs::read(repository().join("fixtures/saved/v1/layout.json")).unwrap();
    assert_follows("layout.json", &[serde_json::from_slice(&layout).unwrap()], "the saved layout");
    used.insert("layout.json".to_owned());
    let published =
        fs::read_dir(folder).unwrap().map(|e| e.unwrap().file_name().into_string().unwrap());
    assert_eq!(used, published.collect());
}

fn assert_follows(file: &str, values: &[Value], origin: &str) {
    let schema = fs::read(repository().join("docs/schemas").join(file)).unwrap();
    let (mut schemas, mut compiler) = (boon::Schemas::new(), boon::Compiler::new());
    compiler.add_resource("urn:schema", closed(serde_json::from_slice(&schema).unwrap())).unwrap();
    let schema = compiler.compile("urn:schema", &mut schemas).unwrap();
    for value in values {
        schemas.validate(value, schema).unwrap_or_else(|error| panic!("{origin}: {error:#}"));
    }
    assert!(schemas.validate(&serde_json::json!({}), schema).is_err(), "{file} admits anything");
}

/// A published schema admits the keys that a later release may add. This one must list all of its own.
fn closed(schema: Value) -> Value {
    match schema {
        Value::Array(items) => items.into_iter().map(closed).collect(),
        Value::Object(members) => {
            assert!(!members.contains_key("additionalProperties"), "{members:?}");
            let closing = members.contains_key("properties").then_some("additionalProperties");
            let members = members.into_iter().map(|(key, value)| (key, closed(value)));
            members.chain(closing.map(|key| (key.to_owned(), false.into()))).collect()
        }
        other => other,
    }
}
