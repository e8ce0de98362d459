//! `--shard` and `merge`.

use crate::scratch::{Scratch, TRIPLES, list};

/// Writes the shares, and lists their files in reverse.
fn shares(scratch: &Scratch, job: &str, count: usize) -> String {
    let write = |number| {
        scratch.ok(&format!("implications {job} --shard {number}/{count} -o {number}.json"));
        format!("{number}.json ")
    };
    (1..=count).rev().map(write).collect()
}

#[test]
fn merged_shares_are_the_single_run_byte_for_byte() {
    let scratch = Scratch::new().with("triples.csv", TRIPLES.replace(",a,", ",\"=a, \"\"b\"\"\","));
    for (job, count) in [
        ("--example dishes", 3),
        ("--example dishes --each-condition --min-support 3", 2),
        ("--example careers --expand", 1),
        ("--example dishes --summary", 2),
        ("--example dishes --each-condition", 2),
        ("--example dishes --min-support 5", 2),
        ("--example dishes --kind direct", 3),
        ("triples.csv", 5),
        ("triples.csv --kind direct --each-condition", 2),
    ] {
        let files = shares(&scratch, job, count);
        for flags in ["", "--all", "--format json", "--format jsonl", "--format csv"] {
            let single = scratch.ok(&format!("implications {job} {flags}"));
            assert_eq!(scratch.ok(&format!("merge {files} {flags}")), single, "{job} {flags}");
        }
    }
}

#[test]
fn shares_divide_the_classes() {
    let scratch = Scratch::new();
    let size = |k| {
        list(&scratch.json(&format!("implications --example careers --shard {k}/2"))["bases"]).len()
    };
    assert_eq!(size(1) + size(2), 8);
    assert!(size(1) > 0 && size(2) > 0);
}

#[test]
fn a_missing_or_repeated_share_is_refused() {
    let scratch = Scratch::new();
    shares(&scratch, "--example dishes", 3);
    scratch.refuses("merge 1.json 3.json", "--shard 2/3");
    scratch.refuses("merge 1.json 2.json 3.json 2.json", "share 2/3 is repeated");
}

#[test]
fn a_truncated_or_edited_share_is_refused() {
    let scratch = Scratch::new();
    let files = shares(&scratch, "--example dishes", 2);
    let whole = scratch.read("2.json");
    for length in [0, 1, whole.len() / 2, whole.find("],\"counts\"").unwrap(), whole.len() - 2] {
        scratch.write("2.json", &whole[..length]);
        scratch.refuses(&format!("merge {files}"), "2.json: the share is truncated");
    }
    scratch.write("2.json", whole.replacen("\"support\":4", "\"support\":5", 1));
    scratch.refuses(&format!("merge {files}"), "2.json: the share was changed");
}

#[test]
fn a_foreign_share_is_refused() {
    let scratch = Scratch::new();
    scratch.ok("implications --example dishes --shard 1/2 -o ours.json");
    for (other, words) in [
        ("--example careers --shard 2/2", "different models"),
        ("--example dishes --shard 2/2 --empty milk", "different models"),
        ("--example dishes --shard 2/2 --min-support 2", "different settings"),
        ("--example dishes --shard 2/2 --kind direct", "different settings"),
        ("--example dishes --shard 2/3", "3 shares"),
        ("--example dishes", "expected a share"),
    ] {
        scratch.ok(&format!("implications {other} -o theirs.json"));
        scratch.refuses("merge ours.json theirs.json", words);
    }
}

#[test]
fn a_damaged_share_is_refused_or_gives_the_same_result() {
    let scratch = Scratch::new().with("triples.csv", TRIPLES);
    let merge = format!("merge {} --format json", shares(&scratch, "triples.csv", 1));
    let (whole, expected) = (scratch.read("1.json").into_bytes(), scratch.ok(&merge));
    let mut state = 1_u64;
    let mut below = |bound: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % bound
    };
    for _ in 0..150 {
        let (mut bytes, at, from) = (whole.clone(), below(whole.len()), below(whole.len()));
        let span = |start: usize, length: usize| start..whole.len().min(start + length);
        match below(4) {
            0 => bytes[at] ^= 1 << below(8),
            1 => bytes[at] = whole[from],
            2 => drop(bytes.drain(span(at, 1 + below(20)))),
            _ => drop(bytes.splice(at..at, whole[span(from, 1 + below(20))].iter().copied())),
        }
        scratch.write("1.json", &bytes);
        let outcome = scratch.run(&merge);
        let is_refused = outcome.status == 2 && outcome.stdout.is_empty();
        let is_unharmed = outcome.status == 0 && outcome.stdout == expected;
        assert!(is_refused || is_unharmed, "{}: {outcome:?}", String::from_utf8_lossy(&bytes));
    }
}

#[test]
fn an_edited_job_is_refused() {
    let scratch = Scratch::new();
    shares(&scratch, "--example dishes --min-support 3", 1);
    scratch.write("1.json", scratch.read("1.json").replace("min_support\":3", "min_support\":0"));
    scratch.refuses("merge 1.json", "the share was changed");
}

#[test]
fn a_share_that_a_shell_saved_in_another_encoding_is_merged() {
    let scratch = Scratch::new()
        .with("k1.csv", ",crème,thé\ng,x,\nh,x,x\n")
        .with("k2.csv", ",b\ncrème,x\nthé,\n");
    let share = |number| {
        scratch.ok(&format!("implications k1.csv k2.csv --shard {number}/2")).replace('\n', "\r\n")
    };
    let utf_16 = format!("\u{feff}{}", share(1))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect::<Vec<_>>();
    scratch.write("one.json", utf_16);
    scratch.write("two.json", format!("\u{feff}{}", share(2)));
    assert_eq!(scratch.ok("merge one.json two.json"), scratch.ok("implications k1.csv k2.csv"));
}
