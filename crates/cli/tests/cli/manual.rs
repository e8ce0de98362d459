//! Every command printed in the manual, or in `--help`, runs and prints what is shown.

use std::{env, fs, path::Path, process::Command};

use crate::scratch::{BINARY, Outcome, Scratch, repository};

/// Other programs in a transcript, such as `cargo`, are not run.
const PROGRAMS: [&str; 4] = ["triadica ", "cat ", "printf ", "echo "];

/// A command, and the lines shown under it.
type Step<'a> = (String, Vec<&'a str>);

#[test]
fn the_manual_tells_the_truth() {
    let docs = fs::read_dir(repository().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let pages = docs.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    let (mut commands_run, mut faults) = (0, Vec::new());
    for page in pages.chain([repository().join("README.md")]) {
        let scratch = Scratch::new();
        copy_folder(&repository().join("fixtures"), &scratch.path("fixtures"));
        for (command, shown) in steps(&fs::read_to_string(&page).unwrap()) {
            let Outcome { status, stdout, .. } = run_in_shell(&scratch, &command);
            let printed: Vec<_> = stdout.lines().map(str::trim_end).collect();
            // A command may fail only where the page shows that it does.
            let is_right = match shown.as_slice() {
                [] | ["..."] => status == 0,
                _ => {
                    fits(&shown, &printed)
                        && (status < 2
                            || shown
                                .iter()
                                .any(|l| l.starts_with("error:") || l.starts_with("stopped:")))
                }
            };
            if !is_right {
                faults.push(format!("{}\n$ {command}\n{stdout}[{status}]", page.display()));
            }
            commands_run += 1;
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
    assert!(commands_run > 20);
}

#[test]
fn every_command_has_examples_that_run() {
    let scratch = Scratch::new();
    let help = scratch.ok("--help");
    let listing = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let commands = listing.map_while(|line| line.split_whitespace().next());
    let commands: Vec<_> = commands.filter(|&command| command != "help").collect();
    assert!(commands.contains(&"implications"));
    let man_page = scratch.ok("man");
    for command in commands {
        assert!(man_page.contains(&format!("TRIADICA {}", command.to_uppercase())));
        let help = scratch.ok(&format!("{command} --help"));
        let examples: Vec<_> = help.lines().filter_map(|l| l.strip_prefix("  triadica ")).collect();
        assert!(examples.iter().any(|example| example.starts_with(command)), "{command}");
        examples.iter().for_each(|example| drop(scratch.ok(example)));
    }
    assert_eq!(scratch.ok("--version"), format!("triadica {}\n", env!("CARGO_PKG_VERSION")));
}

#[test]
fn dots_stand_for_any_lines() {
    assert!(fits(&["a", "...", "d"], &["a", "b", "c", "d"]) && fits(&["...", "a", "..."], &["a"]));
    assert!(!fits(&["a"], &["a", "b"]) && !fits(&["...", "a"], &["a", "b"]));
}

fn steps(page: &str) -> Vec<Step<'_>> {
    let mut steps: Vec<Step> = Vec::new();
    let mut lines = page.lines();
    while let Some(fence) = lines.find(|line| line.trim() == "```console") {
        let indent = fence.len() - fence.trim_start().len();
        for line in lines.by_ref().take_while(|line| line.trim() != "```") {
            let line = line.get(indent..).unwrap_or("").trim_end();
            match (line.strip_prefix("$ "), steps.last_mut()) {
                (Some(command), _) => steps.push((command.to_owned(), Vec::new())),
                (None, Some((command, _))) if command.ends_with('\\') => {
                    *command += &format!("\n{line}")
                }
                (None, Some((_, shown))) => shown.push(line),
                (None, None) => panic!("output without a command: {line}"),
            }
        }
    }
    for (_, shown) in &mut steps {
        while shown.pop_if(|line| line.is_empty()).is_some() {}
    }
    steps.retain(|(command, _)| PROGRAMS.iter().any(|program| command.starts_with(program)));
    steps
}

fn fits(shown: &[&str], printed: &[&str]) -> bool {
    match shown.split_first() {
        None => printed.is_empty(),
        Some((line, rest)) if line.trim() == "..." => {
            (0..=printed.len()).any(|skipped| fits(rest, &printed[skipped..]))
        }
        Some((line, rest)) => printed.first() == Some(line) && fits(rest, &printed[1..]),
    }
}

/// Standard error joins standard output, as on a terminal.
fn run_in_shell(scratch: &Scratch, command: &str) -> Outcome {
    let folder = Path::new(BINARY).parent().unwrap().display();
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!("exec 2>&1\n{command}")]).current_dir(scratch.path(""));
    shell.env("PATH", format!("{folder}:{}", env::var("PATH").unwrap())).env("NO_COLOR", "1");
    shell.output().unwrap().into()
}

fn copy_folder(from: &Path, to: &Path) {
    fs::create_dir(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        match entry.file_type().unwrap().is_dir() {
            true => copy_folder(&entry.path(), &to.join(entry.file_name())),
            false => drop(fs::copy(entry.path(), to.join(entry.file_name())).unwrap()),
        }
    }
}
