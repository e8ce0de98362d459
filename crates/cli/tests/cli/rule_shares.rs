//! `rules --shard` and `merge`.

use crate::scratch::{Scratch, TRIPLES, contranominal, list};

const CAFE: &str = "--example cafe --min-support 5";

/// Writes the shares, and lists their files in reverse.
fn shares(scratch: &Scratch, job: &str, count: usize) -> String {
    let write = |number| {
        scratch.ok(&format!("rules {job} --shard {number}/{count} -o {number}.json"));
        format!("{number}.json ")
    };
    (1..=count).rev().map(write).collect()
}

#[test]
fn merged_shares_are_the_single_run_byte_for_byte() {
    let scratch = Scratch::new()
        .with("triples.csv", TRIPLES.replace(",a,", ",\"=a, \"\"b\"\"\","))
        .with("dense.csv", contranominal(10, "g", "m"));
    for (job, count) in [
        (CAFE, 3),
        ("--example cafe --min-support 2% --sort lift --min-lift 1.1 --min-confidence 7%", 2),
        ("--example cafe --min-support 2 --top 7", 3),
        ("--example cafe --min-support 2 --top 7 --sort confidence --summary", 2),
        ("--example cafe --min-support 5 --summary", 2),
        ("--example cafe --min-support 2 --given vegan --max-premise 1", 2),
        ("--example cafe --min-support 2 --if tea --then jam,scone,coffee", 4),
        ("--example cafe --min-support 2 --side rolled-up", 2),
        ("triples.csv --min-support 1 --kind all", 3),
        ("triples.csv --min-support 1 --top 3", 2),
        ("triples.csv --min-support 1 --sort support", 7),
        // Each share has several batches.
        ("dense.csv --min-support 1 --kind all", 2),
    ] {
        let files = shares(&scratch, job, count);
        let summary = (!job.ends_with("--summary")).then_some("--summary");
        for flags in
            ["", "--format json", "--format jsonl", "--format csv"].into_iter().chain(summary)
        {
            let single = scratch.ok(&format!("rules {job} {flags}"));
            assert_eq!(scratch.ok(&format!("merge {files} {flags}")), single, "{job} {flags}");
        }
    }
}

#[test]
fn an_empty_result_has_the_advice_of_the_single_run() {
    let scratch = Scratch::new().with("table.csv", ",a,b,c\ng,x,x,\nh,,x,\n");
    for (job, words) in [
        ("--example cafe --min-support 20 --min-confidence 100%", "Lower the confidence"),
        ("--example cafe --min-support 20 --min-lift 50", "Lower the lift"),
        ("--example cafe --min-support 20 --min-lift 50 --min-confidence 100%", "Lower both"),
        ("--example cafe --min-support 100%", "leave it out"),
        ("table.csv --min-support 1 --if a", "A smaller premise"),
        ("table.csv --min-support 1 --if c", "no object has c"),
    ] {
        let merged = scratch.ok(&format!("merge {}", shares(&scratch, job, 3)));
        assert_eq!(merged, scratch.ok(&format!("rules {job}")), "{job}");
        assert!(merged.contains(words), "{job}: {merged}");
    }
}

#[test]
fn equal_conclusions_are_dealt_evenly() {
    let scratch = Scratch::new().with("dense.csv", contranominal(6, "g", "m"));
    for number in 1..=3 {
        let job = "dense.csv --min-support 1 --kind all --min-confidence 0 --summary";
        let share = scratch.json(&format!("rules {job} --shard {number}/3"));
        assert_eq!(share["counts"]["rules"], 2 * 31);
        assert!(list(&share["batches"]).is_empty());
    }
}

#[test]
fn what_cannot_be_divided_says_why() {
    let scratch = Scratch::new();
    scratch.refuses("rules --example cafe --shard 1/2", "--shard needs a support");
    scratch.refuses(&format!("rules {CAFE} --kind luxenburger --shard 1/2"), "one lattice");
    scratch.refuses(&format!("rules {CAFE} --shard 1/2 -o share.csv"), "always JSON");
    let merge = format!("merge {} --expand", shares(&scratch, CAFE, 1));
    assert!(scratch.run(&merge).stderr.contains("--expand has no effect"));
}

#[test]
fn a_missing_repeated_truncated_or_edited_share_is_refused() {
    let scratch = Scratch::new();
    let merge = format!("merge {} --format csv", shares(&scratch, CAFE, 2));
    scratch.refuses("merge 1.json", "--shard 2/2");
    scratch.refuses("merge 1.json 2.json 1.json", "share 1/2 is repeated");
    let whole = scratch.read("2.json");
    for length in [whole.len() / 2, whole.find("],\"counts\"").unwrap(), whole.len() - 2] {
        scratch.write("2.json", &whole[..length]);
        scratch.refuses(&merge, "2.json: the share is truncated");
    }
    for edited in [
        whole.replacen("],[0,", "],[0,1", 1),
        whole.replacen("\"rules\":", "\"rules\":1", 1),
        whole.replacen("coffee", "toffee", 1),
        scratch.read("1.json").replacen("\"share\":1", "\"share\":2", 1),
    ] {
        scratch.write("2.json", edited);
        scratch.refuses(&merge, "2.json: the share was changed");
    }
}

#[test]
fn a_foreign_share_is_refused() {
    let scratch = Scratch::new();
    scratch.ok(&format!("rules {CAFE} --shard 1/2 -o ours.json"));
    for (other, words) in [
        ("rules --example dishes --min-support 5 --shard 2/2", "different models"),
        ("rules --example cafe --min-support 5 --empty tea --shard 2/2", "different models"),
        ("rules --example cafe --min-support 6 --shard 2/2", "different settings"),
        ("rules --example cafe --min-support 5 --then tea --shard 2/2", "different settings"),
        ("rules --example cafe --min-support 5 --summary --shard 2/2", "different settings"),
        ("rules --example cafe --min-support 5 --shard 2/3", "3 shares"),
        ("rules --example cafe --min-support 5", "expected a share"),
        ("implications --example cafe --min-support 5 --shard 2/2", "one holds implications"),
    ] {
        scratch.ok(&format!("{other} -o theirs.json"));
        scratch.refuses("merge ours.json theirs.json", words);
    }
}
