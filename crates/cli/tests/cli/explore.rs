//! `explore` through its flags.

use serde_json::{Value, json};

use crate::scratch::{Scratch, TRIPLES, list, strings};

const ANIMALS: &str = ",fur,milk,eggs\ncat,x,x,\nwhale,,x,\nhen,,,x\nplatypus,x,x,x\n";

/// Each base's conditions, premises and conclusions. Supports are those of the examples, and differ.
fn rules(document: &Value) -> Vec<Value> {
    let sides = |rule: &Value| json!([rule["premise"], rule["conclusion"]]);
    let base = |it: &Value| {
        json!([it["conditions"], list(&it["implications"]).iter().map(sides).collect::<Value>()])
    };
    list(&document["bases"]).iter().map(base).collect()
}

fn asked(document: &Value) -> [Vec<&str>; 2] {
    ["premise", "conclusion"].map(|side| strings(&document["question"][side]))
}

/// `eggs → fur, milk` is refuted, and `fur → milk` is the question.
fn under_way() -> Scratch {
    let scratch = Scratch::new().with("animals.csv", ANIMALS);
    scratch.ok("explore --attributes fur,milk,eggs --state s.json --no hen --has eggs");
    scratch.ok("explore --state s.json --no whale --has milk");
    scratch.ok("explore --state s.json --yes");
    assert_eq!(asked(&scratch.json("explore --state s.json")), [vec!["fur"], vec!["milk", "eggs"]]);
    scratch
}

#[track_caller]
fn refuses_and_keeps(scratch: &Scratch, flags: &str, words: &str) {
    let before = (scratch.read("s.json"), scratch.files());
    scratch.refuses(&format!("explore --state s.json {flags}"), words);
    assert_eq!((scratch.read("s.json"), scratch.files()), before);
}

#[test]
fn an_expert_leaves_the_bases_of_every_kind_of_model() {
    let scratch = Scratch::new()
        .with("animals.csv", ANIMALS)
        .with("triples.csv", TRIPLES)
        .with("hen.csv", ",fur,milk,eggs\nhen,,,x\n")
        .with("shuffled.csv", ",eggs,milk,fur\ncat,,x,x\nwhale,,x,\nhen,x,,\nplatypus,x,x,x\n")
        .with("k2.csv", ",mammal,early\nfur,x,\nmilk,x,x\neggs,,x\n");
    for (flags, model) in [
        ("--expert animals.csv", "animals.csv"),
        ("hen.csv --expert shuffled.csv", "animals.csv"),
        ("hen.csv k2.csv --expert animals.csv", "animals.csv k2.csv"),
        ("--expert animals.csv --expert k2.csv", "animals.csv k2.csv"),
        ("--expert triples.csv", "triples.csv --each-condition"),
    ] {
        let result = scratch.json(&format!("explore {flags} --save-rules base.json"));
        let expected = rules(&scratch.json(&format!("implications {model} --expand")));
        assert_eq!(
            (rules(&result), &result["complete"]),
            (expected.clone(), &json!(true)),
            "{flags}"
        );
        assert_eq!(rules(&scratch.json("minimize base.json --expand")), expected, "{flags}");
    }
}

#[test]
fn a_bad_counterexample_is_named_and_changes_nothing() {
    let scratch = under_way();
    for (flags, words) in [
        ("--no cod --has milk", "cod refutes nothing: a counterexample must have fur"),
        ("--no cod --has fur,milk,eggs", "must be known to lack one of milk, eggs"),
        ("--no cod --has fur --unknown milk,eggs", "must be known to lack"),
        ("--no cod --has furs", "no attribute is named \"furs\""),
        ("--no cod --has fur --unknown fur", "fur cannot be in both"),
        ("--no hen --has fur", "hen is an example already"),
        ("--no ' ' --has fur", "needs a name"),
        ("--yes --question 0", "meant for another question"),
        ("--yes --only fur", "must name some of what the question concludes"),
        ("--yes -o s.json", "name the same file"),
        ("--yes --save-examples nowhere/t.csv", "there is no folder"),
        ("--yes --save-rules rules.csv", "--save-rules writes JSON"),
        ("animals.csv --save-examples ./animals.csv", "--save-examples would replace the input"),
        ("--undo 4", "no answer 4"),
    ] {
        refuses_and_keeps(&scratch, flags, words);
    }
    scratch.ok("explore --state s.json --undo 2");
    let broken = "duck breaks the rule milk, eggs → fur (answer 2): it lacks fur";
    refuses_and_keeps(&scratch, "--no duck --has milk,eggs", broken);
}

#[test]
fn later_answers_outlive_an_undo() {
    let scratch = under_way();
    let before = scratch.json("explore --state s.json");
    let after = scratch.json("explore --state s.json --undo 2");
    assert_eq!(after["taken_back"]["counterexample"]["name"], "whale");
    assert_eq!(asked(&after), [vec![], vec!["eggs"]]);
    let again = scratch.json("explore --state s.json --no dolphin --has milk");
    assert_eq!(again["question"], before["question"]);
    let answers = scratch.json("explore --state s.json --answers");
    let verdicts: Vec<_> = list(&answers["answers"]).iter().map(|it| &it["answer"]).collect();
    assert_eq!(verdicts, ["no", "yes", "no"]);
}

#[test]
fn rules_fill_in_what_is_unknown() {
    let scratch = under_way();
    // With eggs and milk it would have fur, so it lacks eggs.
    scratch.ok("explore --state s.json --undo 2");
    scratch.ok("explore --state s.json --no seal --has milk --unknown eggs");
    let outcome = scratch
        .run("explore --state s.json --no yeti --has fur --unknown eggs --save-examples t.csv");
    assert!(outcome.stderr.contains("what is unknown of yeti is left blank"), "{outcome:?}");
    assert_eq!(scratch.read("t.csv"), ",fur,milk,eggs\nhen,0,0,1\nseal,0,1,0\nyeti,1,0,0\n");
}

#[test]
fn a_vague_example_can_be_given_again_in_more_detail() {
    let scratch = Scratch::new();
    let next = scratch.json("explore --attributes a,b --state s.json --no x --unknown b");
    assert_eq!(asked(&next), [vec![], vec!["b"]]);
    refuses_and_keeps(&scratch, "--no x --has a", "known to lack a");
    scratch.ok("explore --state s.json --no x --save-examples t.csv");
    assert_eq!(scratch.read("t.csv"), ",a,b\nx,0,0\n");
}

#[test]
fn a_question_that_is_left_open_never_looks_complete() {
    let scratch = under_way();
    scratch.ok("explore --state s.json --yes --only milk");
    let result = scratch.json("explore --state s.json --skip --save-rules base.json");
    assert_eq!([&result["done"], &result["complete"]], [true, false]);
    assert_eq!(result["open"][0]["text"], "Does everything with fur and milk also have eggs?");
    assert!(scratch.ok("explore --state s.json").contains("incomplete"));
    assert!(scratch.ok("explore --state s.json -o result.json --format json").is_empty());
    assert!(scratch.ok("explore --state s.json --format csv").contains("\nopen,"));
    for file in ["base.json", "result.json"] {
        assert_eq!(scratch.run(&format!("check --base {file} --if fur --then milk")).status, 0);
        let outcome = scratch.run(&format!("check --base {file} --if fur --then eggs"));
        assert!(outcome.status == 1 && outcome.stderr.contains("not complete"), "{outcome:?}");
    }
    assert_eq!(scratch.json("explore --state s.json --expert animals.csv")["complete"], true);
}

#[test]
fn background_rules_are_not_asked_and_must_fit() {
    let scratch = under_way().with("known.txt", "fur -> milk\n").with("wrong.txt", "milk -> fur\n");
    refuses_and_keeps(
        &scratch,
        "--background wrong.txt",
        "whale breaks the background rule milk → fur",
    );
    scratch.refuses("explore animals.csv --state new.json --background wrong.txt", "whale breaks");
    scratch.ok("explore --state s.json --background known.txt");
    assert_eq!(asked(&scratch.json("explore --state s.json")), [vec!["fur", "milk"], vec!["eggs"]]);
    refuses_and_keeps(&scratch, "--no yeti --has fur", "breaks the background rule fur → milk");
}

#[test]
fn an_expert_must_fit_what_is_known() {
    let scratch = under_way()
        .with("other.csv", ",fur,milk,fins\ncod,,,x\n")
        .with("duck.csv", format!("{ANIMALS}duck,,x,x\n"))
        .with("few.csv", ",fur,milk,eggs\ncat,x,x,\nhen,,,x\n");
    refuses_and_keeps(&scratch, "--expert other.csv", "lacks attributes of the exploration: eggs");
    refuses_and_keeps(
        &scratch,
        "--expert duck.csv",
        "duck breaks the rule milk, eggs → fur (answer 3)",
    );
    refuses_and_keeps(&scratch, "--expert few.csv", "whale contradicts the expert");
    scratch.refuses("explore animals.csv --expert few.csv", "whale contradicts the expert");
}

#[test]
fn a_short_result_shows_a_confirmed_rule_without_an_example() {
    let scratch = Scratch::new().with("start.csv", ",a,b\ng,,\nh,,x\n");
    assert!(scratch.ok("explore start.csv --state s.json --yes").contains("0  a → "));
}

#[test]
fn a_meta_model_has_one_more_question() {
    let scratch =
        Scratch::new().with("k1.csv", ",a,b\ng,x,\nh,,x\n").with("k2.csv", ",u\na,x\nb,x\n");
    let first = scratch.json("explore k1.csv k2.csv --state s.json");
    assert_eq!(asked(&first), [vec!["a", "b"], vec![]]);
    assert_eq!(scratch.json("explore --state s.json --skip")["complete"], false);
    scratch.ok("explore --state s.json --undo");
    refuses_and_keeps(&scratch, "--no all --has a", "must have b");
    assert_eq!(scratch.json("explore --state s.json --no all")["object_count"], 3);
}

#[test]
fn a_triadic_answer_says_where_the_rule_holds() {
    let scratch = Scratch::new();
    scratch.ok("explore --attributes 'a,\"b: c, d\"' --conditions day,night --state s.json");
    refuses_and_keeps(
        &scratch,
        "--no g --has day:a --holds-under day",
        "that this answer confirms",
    );
    refuses_and_keeps(&scratch, "--no g --has noon:a", "no condition is named \"noon\"");
    refuses_and_keeps(&scratch, "--no g --has day:a,night:a", "one list of conditions at a time");
    let next = scratch
        .json("explore --state s.json --no g --has a --has 'day: b: c, d' --holds-under day");
    assert_eq!(next["answered"]["counterexample"]["has"], json!([["a", "b: c, d"], ["a"]]));
    assert_eq!(next["question"]["settled"], json!(["day"]));
    refuses_and_keeps(&scratch, "--yes --holds-under day", "not known yet: night");
    let result = scratch.json("explore --state s.json --yes");
    let everywhere = json!({"premise": [], "conclusion": ["a"], "conditions": ["day", "night"]});
    assert!(list(&result["holds_where"]).contains(&everywhere), "{result}");
}

#[test]
fn a_question_that_comes_back_says_which_part_is_known() {
    let next = Scratch::new().ok(
        "explore --attributes a,b --conditions X,Y --state s.json --yes --only a --holds-under X",
    );
    assert!(next.contains("give the first. Under X, it is known to hold for a.\n"), "{next}");
}

#[test]
fn a_state_that_is_damaged_or_foreign_stays_as_it_is() {
    let scratch = under_way().with("other.csv", ",fur,fins\ncod,,x\n");
    refuses_and_keeps(&scratch, "other.csv --yes", "it has milk, eggs; it lacks fins");
    refuses_and_keeps(&scratch, "--attributes fur,milk,eggs --conditions day", "not a triadic");
    scratch.ok("explore --state s.json --attributes eggs,milk,fur");
    let good = scratch.read("s.json");
    for (state, words) in [
        (good[..good.len() / 2].to_owned(), "damaged"),
        (good.replace("state/1", "state/2"), "needs a later triadica"),
        (good.replace("[[\"milk\"]]", "[[\"silk\"]]"), "answer 2: silk is not among"),
        (
            good.replace("[[\"milk\"]]", "[[\"milk\",\"eggs\"]]"),
            "whale breaks the rule of answer 3",
        ),
        (good.replace("\"yes\"", "\"no\""), "answer 3: its parts do not fit"),
        (good.replace("whale", "hen"), "answer 2: the name hen is taken"),
        (good.replace("[[\"milk\"]]", "[[\"milk\"]],\"unknwon\":[[\"fur\"]]"), "`unknwon`"),
        (String::new(), "it is empty"),
        (ANIMALS.to_owned(), "not the state of an exploration"),
        (scratch.ok("implications animals.csv --format json"), "not the state of an exploration"),
    ] {
        scratch.write("s.json", state);
        refuses_and_keeps(&scratch, "--yes", words);
    }
}

#[test]
fn of_simultaneous_answers_each_is_saved_or_refused() {
    let scratch = Scratch::new();
    let start = |_| {
        let mut command =
            scratch.command("explore --example dishes --state s.json --yes --format json");
        command
            .stdout(std::process::Stdio::piped())
            .stderr(std::process::Stdio::null())
            .spawn()
            .unwrap()
    };
    let mut told = Vec::new();
    for _ in 0..2 {
        for child in Vec::from_iter((0..5).map(start)) {
            let output = child.wait_with_output().unwrap();
            match output.status.code() {
                Some(0) => told.push(
                    serde_json::from_slice::<Value>(&output.stdout).unwrap()["answered"].take(),
                ),
                status => assert_eq!(status, Some(2)),
            }
        }
    }
    told.sort_by_key(|answer| answer["number"].as_u64());
    assert!(told.len() >= 2);
    assert_eq!(list(&scratch.json("explore --state s.json --answers")["answers"]), told);
    assert_eq!(scratch.files(), ["s.json"]);
}

#[test]
fn new_names_are_quoted_as_questions_show_them() {
    let flags = r#"explore --attributes '"5"" disk, old" ,3" tape,"new" tape' --state s.json"#;
    let first = Scratch::new().json(flags);
    assert_eq!(asked(&first)[1], ["5\" disk, old", "3\" tape", "\"new\" tape"]);
}

#[test]
fn names_stay_text() {
    let scratch = Scratch::new();
    scratch.refuses("explore --attributes a,,b --state s.json", "attribute 2 has no name");
    scratch
        .ok("explore --attributes 'a\u{1b}[2J,=b' --state s.json --no '=x\u{1b}[2J\ny' --has =b");
    for flags in
        ["", "--answers", "--format csv", "--answers --format csv", "--format json", "--yes"]
    {
        let text = scratch.ok(&format!("explore --state s.json {flags}"));
        assert!(!text.contains('\u{1b}') && !text.contains(",\"="), "{text}");
    }
}
