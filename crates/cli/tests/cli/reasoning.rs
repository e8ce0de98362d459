//! Saved and hand-written rules.

use serde_json::{Value, json};

use crate::scratch::{Scratch, TRIPLES, list};

/// A saved base must answer as the model does.
#[test]
fn saved_bases_agree_with_their_model() {
    let scratch = Scratch::new().with("triples.csv", TRIPLES);
    let dishes =
        ["--if sugar --then eggs", "--if flour,eggs --then butter", "--if onion --then milk"];
    let letters = ["--if a --then b", "--if b --then a", "--then a"];
    for (model, rules, [one, two]) in [
        ("--example dishes", dishes, ["egg-free", "gluten-free"]),
        ("triples.csv", letters, ["day", "night"]),
    ] {
        scratch.ok(&format!("implications {model} -o base.json"));
        scratch.ok(&format!("implications {model} -o base.jsonl"));
        let bare = json!({ "bases": scratch.json(&format!("implications {model}"))["bases"] });
        scratch.write("bare.json", format!("{bare:#}"));
        let scopes = [
            format!("--given {one}"),
            format!("--given {one},{two}"),
            format!("--under-each {one},{two}"),
            "--where".to_owned(),
        ];
        for question in
            rules.iter().flat_map(|rule| scopes.iter().map(move |scope| format!("{rule} {scope}")))
        {
            let verdict = |source: &str| {
                let answer = scratch.json(&format!("check {source} {question}"));
                let mut conditions = answer["conditions"].as_array().cloned().unwrap_or_default();
                conditions.sort_by_key(Value::to_string);
                (answer["holds"].clone(), conditions)
            };
            let expected = verdict(model);
            for file in ["base.json", "base.jsonl", "bare.json"] {
                assert_eq!(verdict(&format!("--base {file}")), expected, "{file} {question}");
            }
        }
    }
}

#[test]
fn a_base_answers_only_for_its_own_conditions() {
    let scratch = Scratch::new();
    let ask = "check --base base.json --if onion --then 'olive oil'";
    scratch.ok("implications --example dishes --given vegan,egg-free -o base.json");
    scratch.ok(ask);
    scratch.refuses(&format!("{ask} --given vegan"), r#"has no base given "vegan";"#);
    scratch.ok("implications --example dishes --each-condition -o base.json");
    scratch.refuses(ask, "choose one with --given");
    scratch.refuses(&format!("{ask} --given vegan,egg-free"), r#"given "vegan", "egg-free";"#);
    scratch.ok("implications --example dishes --under-each vegan,egg-free -o base.json");
    scratch.ok(&format!("{ask} --under-each vegan,egg-free"));
    scratch.refuses(&format!("{ask} --given vegan,egg-free"), "has no base given");
}

#[test]
fn a_partial_base_gets_a_warning() {
    let scratch = Scratch::new();
    scratch.ok("implications --example dishes --min-support 5 -o base.json");
    let outcome = scratch.run("check --base base.json --if sugar --then eggs");
    assert!(outcome.status == 1 && outcome.stderr.contains("--min-support 5"), "{outcome:?}");
}

#[test]
fn a_file_that_cannot_answer_says_what_to_do() {
    let scratch = Scratch::new();
    scratch.ok("implications --example careers -o base.json");
    scratch.refuses("check --base base.json --then eggs", "other attributes");
    scratch.refuses("check --base base.json --example dishes --then eggs", "model has \"flour\"");
    for (command, words) in [
        ("implications --example careers --summary --format json", "without --summary"),
        ("implications --example careers --shard 1/2", "triadica merge"),
        ("implications --example careers", "--format json"),
        ("concepts --example careers --format json", "triadica/concepts/1"),
    ] {
        scratch.write("other", scratch.ok(command));
        scratch.refuses("check --base other --then Student", words);
    }
    let lines = scratch.ok("implications --example careers --format jsonl");
    scratch.write("cut", lines.split_inclusive('\n').take(3).collect::<String>());
    scratch.refuses("check --base cut --then Student", "cut short");
    scratch.write("typo", r#"{"implications": [{"premise": ["a"], "conclusions": ["b"]}]}"#);
    scratch.refuses("minimize typo", "conclusion");
}

#[test]
fn a_stem_base_is_already_minimal() {
    let scratch = Scratch::new();
    scratch.ok("implications --example dishes -o base.json");
    assert_eq!(scratch.ok("minimize base.json --format json"), scratch.read("base.json"));
}

#[test]
fn rules_are_read_as_people_write_them() {
    let text =
        "\u{feff}{\"x, y\"} => {b}\r\n\r\n# why\r\n b,\"say \"\"->\"\"\" → age>=18\r\n{} -> d\r\n";
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let scratch = Scratch::new().with("rules", text).with("wide", utf16);
    let result = scratch.json("minimize rules");
    assert_eq!(result["attributes"], json!(["x, y", "b", "say \"->\"", "age>=18", "d"]));
    assert_eq!(list(&result["bases"][0]["implications"]).len(), 3);
    assert_eq!(scratch.json("minimize wide"), result);
    let closure = scratch.json("derive --base rules --attributes 'x, y'");
    assert_eq!(closure["closure"], json!(["x, y", "b", "d"]));

    scratch.ok("minimize rules -o again.txt");
    assert_eq!(
        scratch.json("derive --base again.txt --attributes b")["closure"],
        json!(["d", "b"])
    );
    scratch.write("rules", "a -> b\na -> b -> c\n");
    scratch.refuses("minimize rules", "rules: line 2");
}

#[test]
fn under_each_needs_a_condition() {
    Scratch::new()
        .refuses("check --example dishes --then eggs --under-each ''", "names no condition");
}
