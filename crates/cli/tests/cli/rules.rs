//! `rules`, and the confidence of `check`.

use serde_json::{Value, json};

use crate::scratch::{Scratch, TRIPLES, list, strings};

/// Of 10 objects, 4 have a, 5 have b, and 3 have both.
fn shop() -> Scratch {
    let rows = ["x,x", "x,x", "x,x", "x,", ",x", ",x", ",", ",", ",", ","];
    let rows = rows.iter().enumerate().map(|(number, row)| format!("g{number},{row}\n"));
    Scratch::new()
        .with("k1.csv", format!(",a,b\n{}", rows.collect::<String>()))
        .with("k2.csv", ",both,first\na,x,x\nb,x,\n")
        .with("triples.csv", TRIPLES)
}

/// Each rule as `premise>conclusion@conditions`.
fn sketch(answer: &Value) -> Vec<String> {
    let one = |rule: &Value| {
        let [a, b, c] =
            ["premise", "conclusion", "conditions"].map(|key| strings(&rule[key]).join("+"));
        format!("{a}>{b}@{c}")
    };
    list(&answer["rules"]).iter().map(one).collect()
}

#[test]
fn the_measures_follow_their_definitions() {
    let answer = shop().json("rules k1.csv k2.csv");
    assert_eq!(sketch(&answer), ["a>b@both", "b>a@both", ">b@both"]);
    let expected = json!({
        "premise": ["a"], "conclusion": ["b"], "conditions": ["both"], "support": 3,
        "premise_support": 4, "confidence": 0.75, "lift": 1.5, "leverage": 0.1,
    });
    assert_eq!(answer["rules"][0], expected);
    assert_eq!(
        shop().ok("rules k1.csv --top 1 --format csv"),
        "premise,conclusion,conditions,support,premise_support,confidence,lift,leverage\n\
         \"a\",\"b\",\"\",3,4,0.75,1.5,0.1\n"
    );
    assert!(shop().ok("rules k1.csv").contains("      3         75%  1.5×   +1.0  a → b\n"));
}

#[test]
fn thresholds_are_inclusive_and_exact() {
    let count =
        |flags: &str| shop().json(&format!("rules k1.csv --summary {flags}"))["rules"].clone();
    assert_eq!([count("--min-confidence 0.6"), count("--min-confidence 60.001%")], [2, 1]);
    assert_eq!([count("--min-lift 1.5"), count("--min-lift 1.501")], [2, 0]);
    assert_eq!([count("--min-support 30%"), count("--min-support 31%")], [3, 1]);
}

#[test]
fn conditions_choose_the_table() {
    let scratch = shop();
    let rules = |flags: &str| sketch(&scratch.json(&format!("rules {flags} --min-confidence 0")));
    assert_eq!(rules("k1.csv k2.csv --given first"), [">a@both+first"]);
    assert_eq!(rules("k1.csv k2.csv --side rolled-up --if first"), ["first>both@"]);
    assert_eq!(rules("triples.csv --then a"), [">a@day", ">a@night"]);
    assert_eq!(rules("triples.csv --given day,night"), [">a@day+night"]);
}

#[test]
fn the_default_is_the_start_of_the_whole_ranking_on_any_threads() {
    let scratch = Scratch::new();
    let whole = sketch(&scratch.json("rules --example cafe --min-support 1 --sort leverage"));
    for threads in [1, 3] {
        assert_eq!(
            sketch(&scratch.json(&format!("rules --example cafe -j {threads}"))),
            whole[..50]
        );
    }
    let mut streamed = sketch(&scratch.json("rules --example cafe --min-support 1"));
    assert_ne!(streamed, whole);
    streamed.sort_by_key(|rule| whole.iter().position(|other| other == rule));
    assert_eq!(streamed, whole);
}

#[test]
fn the_cafe_has_rules_that_implications_miss() {
    let scratch = Scratch::new();
    let exact = scratch.json("implications --example cafe --min-support 10 --summary");
    let strong =
        scratch.json("rules --example cafe --min-support 30 --min-confidence 80% --summary");
    assert!(exact["implications"] == 0 && strong["rules"].as_u64() > Some(5));
}

#[test]
fn the_advice_after_an_empty_result_brings_a_rule() {
    let scratch = shop();
    for (flags, advised) in
        [("--min-confidence 90%", "--min-confidence 75%"), ("--min-lift 2", "--min-lift 1.5")]
    {
        let text = scratch.ok(&format!("rules k1.csv {flags}"));
        assert!(text.contains("There are no") && text.contains(advised), "{text}");
        assert!(!sketch(&scratch.json(&format!("rules k1.csv {advised}"))).is_empty());
    }
    for (flags, words) in [
        ("--min-support 4 --min-confidence 70%", "Lower --min-support"),
        ("--min-confidence 90% --min-lift 2", "Lower both"),
        ("--summary --top 1", "only the best"),
    ] {
        assert!(scratch.ok(&format!("rules k1.csv {flags}")).contains(words), "{flags}");
    }
}

#[test]
fn text_says_when_a_rule_is_only_unproductive_or_only_vacuous() {
    let scratch = shop().with("idle.csv", ",a,b\ng,x,x\nh,x,\n");
    assert!(scratch.ok("rules idle.csv --if b").contains("--kind all"));
    assert_eq!(sketch(&scratch.json("rules idle.csv --if b --kind all")), ["b>a@"]);
    assert!(
        scratch
            .ok("rules k1.csv k2.csv --given first --then b --min-support 2")
            .contains("no object has b")
    );
    let text = scratch.ok("check k1.csv k2.csv --if b --then a --where");
    assert!(
        text.starts_with("b → a holds under 1 of 2 conditions, but only where no object has"),
        "{text}"
    );
}

#[test]
fn a_threshold_out_of_range_is_explained() {
    let scratch = shop();
    for (flags, words) in [
        ("--min-confidence 80", "write 80%"),
        ("--min-confidence 120%", "from 0% to 100%"),
        ("--min-confidence -0.1", "from 0% to 100%"),
        ("--min-confidence NaN", "from 0% to 100%"),
        ("--min-lift 150%", "such as 1.5"),
        ("--min-support 80", "give --min-support 80%"),
        ("--min-support 0.1", "such as 2.5%"),
        ("--top 0", "1 or more"),
        ("--sort lift", "--min-support"),
        ("--if a --then a", "no attribute outside --if"),
        ("--if a,b --max-premise 1", "more attributes than --max-premise"),
        ("--given both", "needs conditions"),
    ] {
        scratch.refuses(&format!("rules k1.csv {flags}"), words);
    }
}

#[test]
fn check_gives_the_confidence_overall_and_under_each_condition() {
    let answer = shop().json("check k1.csv --if a --then b");
    let counts = ["support", "premise_support", "rule_support"].map(|key| answer[key].clone());
    assert_eq!((counts, answer["confidence"].as_f64()), ([4, 4, 3].map(Value::from), Some(0.75)));
    assert_eq!(
        shop().json("check k1.csv k2.csv --if b --then a --where")["each"],
        json!([
            {"condition": "both", "support": 3, "premise_support": 5, "confidence": 0.6},
            {"condition": "first", "support": 0, "premise_support": 0, "confidence": null},
        ])
    );
}

/// In one basket of n items, each follows from any of the 2ⁿ⁻¹ sets of the others.
#[test]
fn a_vast_number_of_rules_is_counted_exactly_or_refused() {
    let basket = |items: usize| (0..items).map(|item| format!("{item} ")).collect::<String>();
    let scratch = Scratch::new().with("40.dat", basket(40)).with("70.dat", basket(70));
    let count = |file| format!("rules {file} --kind all --min-support 1 --summary");
    assert_eq!(scratch.json(&count("40.dat"))["rules"], 40_u64 << 39);
    scratch.refuses(&count("70.dat"), "too many to count");
    assert_eq!(scratch.json(&format!("{} --then 0", count("40.dat")))["rules"], 1_u64 << 39);

    // Each half of 60 · 2⁵⁹ can be counted, but not their sum.
    let scratch = scratch.with("60.dat", basket(60));
    for share in 1..=2 {
        scratch.ok(&format!("{} --shard {share}/2 -o {share}.json", count("60.dat")));
    }
    scratch.refuses("merge 1.json 2.json --summary", "too many to count");
}

#[test]
fn an_empty_list_of_data_has_the_hint_on_standard_error() {
    let (scratch, command) = (shop(), "rules k1.csv --min-support 2 --min-confidence 90%");
    let text = scratch.run(command);
    let warning = format!("warning: there are no rules. {}\n", text.stdout.lines().last().unwrap());
    assert!(text.stderr.is_empty() && warning.contains("--min-confidence 75%"), "{text:?}");
    scratch.ok(&format!("{command} --shard 1/1 -o share"));
    for format in ["csv", "json", "jsonl"] {
        for command in [command, "merge share"] {
            let [loud, quiet] =
                ["", "-q"].map(|flag| scratch.run(&format!("{command} --format {format} {flag}")));
            assert_eq!([&loud.stderr, &quiet.stderr], [&warning, ""], "{command} as {format}");
            assert_eq!(loud.stdout, quiet.stdout);
        }
        assert_eq!(scratch.run(&format!("rules k1.csv --format {format}")).stderr, "");
    }
}
