//! Stopping jobs that would never end.

use std::{
    io::{BufRead, BufReader, Read},
    process::{Command, Stdio},
};

use crate::scratch::{BINARY, Outcome, Scratch, contranominal};

fn endless() -> Scratch {
    Scratch::new()
        .with("k1.csv", contranominal(40, "g", "m"))
        .with("k2.csv", contranominal(40, "m", "b"))
        .with("out", "old")
}

#[track_caller]
fn assert_nothing_was_written(scratch: &Scratch) {
    assert_eq!(scratch.files(), ["k1.csv", "k2.csv", "out"]);
    assert_eq!(scratch.read("out"), "old");
}

#[test]
fn the_time_limit_stops_every_long_command() {
    let scratch = endless();
    for command in [
        "concepts k1.csv",
        "concepts k1.csv --summary",
        "concepts k1.csv --order",
        "concepts k1.csv k2.csv",
        "concepts k1.csv k2.csv --recover k1",
        "implications k1.csv --algorithm next-closure",
        "implications k1.csv k2.csv --summary",
        "implications k1.csv k2.csv --shard 1/2",
        "info k1.csv k2.csv --all",
        "rules k1.csv --kind all --min-support 1 --summary",
        "rules k1.csv --kind luxenburger --min-support 1",
    ] {
        let outcome = scratch.run(&format!("{command} --time-limit 200ms -o out"));
        assert_eq!(outcome.status, 3, "{command}: {outcome:?}");
        assert!(outcome.stderr.contains("the time limit of 200ms while"), "{outcome:?}");
        assert_nothing_was_written(&scratch);
    }
}

/// The flag with its value.
#[track_caller]
fn hinted(outcome: &Outcome) -> &str {
    assert_eq!(outcome.status, 3, "{outcome:?}");
    let hint = outcome.stderr.split_once("hint: with ").and_then(|(_, rest)| rest.split_once(','));
    hint.unwrap_or_else(|| panic!("{outcome:?}")).0
}

#[test]
fn following_the_hint_at_a_limit_finishes() {
    let scratch = endless();
    for (job, limit) in [
        ("concepts k1.csv --summary --threads 1", "--time-limit 1s"),
        ("concepts k1.csv --order --summary", "--memory-limit 60M"),
        ("implications k1.csv --algorithm next-closure", "--time-limit 1s"),
        ("rules k1.csv --kind all --sort lift --top 3", "--min-support 1 --time-limit 1s"),
    ] {
        let stopped = scratch.run(&format!("{job} {limit}"));
        scratch.ok(&format!("{job} {}", hinted(&stopped)));
    }
}

#[test]
fn there_is_no_hint_where_no_support_helps() {
    // However high the support, there are 2^40 classes.
    let outcome = endless().run("implications k1.csv k2.csv --summary --time-limit 300ms");
    assert!(outcome.status == 3 && !outcome.stderr.contains("hint"), "{outcome:?}");
}

#[test]
fn the_time_limit_stops_a_wait_for_input_or_for_a_reader() {
    for command in ["info -", "concepts k1.csv"] {
        let scratch = endless();
        let mut command = scratch.command(&format!("{command} --time-limit 300ms"));
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
        let mut child = command.spawn().unwrap();
        let _open_input = child.stdin.take();
        assert_eq!(child.wait().unwrap().code(), Some(3));
    }
}

#[test]
fn the_memory_limit_stops_a_lattice_that_grows() {
    let scratch = endless();
    let outcome =
        scratch.run("concepts k1.csv --order --memory-limit 30M --time-limit 100s -o out");
    assert_eq!(outcome.status, 3);
    assert!(outcome.stderr.contains("the memory limit of 30.00 MiB"), "{outcome:?}");
    assert_nothing_was_written(&scratch);
}

#[test]
fn listing_concepts_holds_memory_flat() {
    let scratch = endless();
    let mut command = scratch.command("concepts k1.csv --format json --memory-limit 40M");
    let mut child = command.stdout(Stdio::piped()).spawn().unwrap();
    let wanted = 50 << 20;
    let read = std::io::copy(&mut child.stdout.take().unwrap().take(wanted), &mut std::io::sink());
    assert_eq!(read.unwrap(), wanted);
    assert!(child.wait().unwrap().success());
}

/// An endless job, started through `env` with this setting for its signals.
#[cfg(target_os = "linux")]
fn under_env(scratch: &Scratch, setting: &str, time_limit: &str) -> Command {
    let mut command = Command::new("env");
    command.args([setting, BINARY, "concepts", "k1.csv", "--summary", "-v", "-o", "out"]);
    command.args(["--time-limit", time_limit]).current_dir(scratch.path("."));
    command
}

#[test]
#[cfg(target_os = "linux")]
fn a_signal_that_the_parent_ignores_stays_ignored() {
    let scratch = endless();
    let mut command = under_env(&scratch, "--ignore-signal=INT,HUP", "100s");
    let mut child = command.stderr(Stdio::piped()).spawn().unwrap();
    let mut log = BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap);
    assert!(log.any(|line| line.contains("counting concepts")));
    let kill = format!("kill -INT {0}; kill -HUP {0}; sleep 0.3; kill -TERM {0}", child.id());
    assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    assert_eq!(child.wait().unwrap().code(), Some(143));
}

#[test]
#[cfg(target_os = "linux")]
fn a_signal_stops_the_run_and_says_how_far_it_got() {
    for (signal, status) in [("INT", 130), ("TERM", 143), ("HUP", 129)] {
        let scratch = endless();
        // The tests themselves may run with a signal ignored, which a child would inherit.
        let mut command = under_env(&scratch, "--default-signal", "100s");
        let mut child = command.stderr(Stdio::piped()).spawn().unwrap();
        let mut log = BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap);
        assert!(log.any(|line| line.contains("counting concepts")));
        let kill = format!("kill -{signal} {}", child.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());

        let message: String = log.collect();
        assert_eq!(Outcome::from(child.wait_with_output().unwrap()).status, status);
        assert!(message.contains("so far") && message.contains("--min-support"), "{message}");
        assert!(!message.contains("hint"), "{message}");
        assert_nothing_was_written(&scratch);
    }
}
