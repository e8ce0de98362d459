//! No flag is accepted and ignored without a word.

use crate::scratch::Scratch;

fn files() -> Scratch {
    Scratch::new()
        .with("rules.txt", "a -> b")
        .with("table.csv", ",a,b\ng,x,x\n")
        .with("table.cxt", "B\n\n1\n2\n\ng\na\nb\nXX\n")
}

#[test]
fn a_flag_without_effect_gets_a_warning_and_changes_nothing() {
    let scratch = files();
    for (command, flags, words) in [
        ("derive --base rules.txt --attributes a", "--reduce", "--reduce has no effect"),
        (
            "check --base rules.txt --if a --then b",
            "--drop a --scale nominal",
            "--drop and --scale have",
        ),
        ("check table.csv --base rules.txt --if a --then b", "--empty a", "--empty has"),
        ("implications table.csv --summary", "--all --expand", "--all and --expand have"),
        ("minimize rules.txt --format json", "--all", "--all has"),
        ("concepts --example careers --recover k1", "--pad k1", "--pad has"),
        ("concepts table.cxt", "--sheet 1 --no-header", "--sheet and --no-header have"),
        ("concepts table.cxt", "--separator tab", "--separator has"),
        ("concepts table.csv", "--trim", "--trim has"),
    ] {
        let (plain, flagged) = (scratch.run(command), scratch.run(&format!("{command} {flags}")));
        assert_eq!((plain.status, flagged.status, plain.stderr.as_str()), (0, 0, ""), "{command}");
        assert_eq!(plain.stdout, flagged.stdout, "{command}");
        assert!(flagged.stderr.contains(words), "{command}: {flagged:?}");
    }
}

#[test]
fn a_flag_that_concerns_one_of_two_files_is_in_use() {
    let scratch = files().with("k2.csv", ";c\na;x\nb;\n");
    let outcome = scratch.run("concepts table.cxt k2.csv --separator ';' --header");
    assert_eq!((outcome.status, outcome.stderr.as_str()), (0, ""));
}
