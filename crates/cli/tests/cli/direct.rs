//! `implications --kind direct`, saved and read again.

use crate::scratch::{Scratch, TRIPLES};

#[test]
fn a_saved_direct_base_minimises_to_the_stem_base() {
    let scratch = Scratch::new().with("triples.csv", TRIPLES);
    for job in [
        "--example dishes",
        "--example dishes --min-support 2",
        "--example dishes --side k1",
        "--example dishes --given vegan",
        "--example dishes --each-condition",
        "--example dishes --under-each gluten-free,egg-free",
        "triples.csv",
    ] {
        let stem = scratch.json(&format!("implications {job}"));
        assert_eq!(stem["base_kind"], "stem");
        assert_eq!(
            scratch.json(&format!("implications {job} --kind direct"))["base_kind"],
            "direct"
        );
        for file in ["direct.json", "direct.jsonl"] {
            scratch.ok(&format!("implications {job} --kind direct -o {file}"));
            assert_eq!(scratch.json(&format!("minimize {file}")), stem, "{job}");
        }
    }
}

#[test]
fn a_saved_direct_base_answers_as_the_stem_base_does() {
    let scratch = Scratch::new();
    scratch.ok("implications --example dishes -o stem.json");
    scratch.ok("implications --example dishes --kind direct -o direct.json");
    for (question, key) in [
        ("check --if flour,sugar --then butter --given egg-free", "holds"),
        ("derive --attributes flour,sugar", "closure"),
        ("derive --attributes milk --given egg-free", "closure"),
    ] {
        let answer = |file| scratch.json(&format!("{question} --base {file}"))[key].take();
        assert!(!answer("stem.json").is_null(), "{question}");
        assert_eq!(answer("direct.json"), answer("stem.json"), "{question}");
    }
}
