//! Output files, devices and pipes.

use std::{
    fs::{self, File, Permissions},
    io::Read,
    os::unix::fs::{FileTypeExt, PermissionsExt, symlink},
    process::Stdio,
};

use crate::scratch::{Outcome, Scratch, contranominal};

const COMMAND: &str = "concepts --example careers --summary";
const RESULT: &str = "6 triconcepts\n";

#[test]
fn a_failed_run_leaves_the_old_file_and_no_other() {
    let scratch = Scratch::new().with("out.txt", "old");
    scratch.refuses(&format!("{COMMAND} --drop nobody -o out.txt"), "nobody");
    assert_eq!((scratch.read("out.txt"), scratch.files()), ("old".into(), vec!["out.txt".into()]));
}

#[test]
fn a_replaced_file_keeps_its_permissions_and_a_new_one_gets_the_usual() {
    let scratch = Scratch::new().with("private.txt", "old").with("usual.txt", "");
    let mode = |name| fs::metadata(scratch.path(name)).unwrap().permissions().mode() & 0o777;
    fs::set_permissions(scratch.path("private.txt"), Permissions::from_mode(0o640)).unwrap();
    scratch.ok(&format!("{COMMAND} -o private.txt"));
    scratch.ok(&format!("{COMMAND} -o new.txt"));
    assert_eq!(scratch.read("private.txt"), RESULT);
    assert_eq!((mode("private.txt"), mode("new.txt")), (0o640, mode("usual.txt")));
}

#[test]
fn a_link_stays_a_link() {
    let scratch = Scratch::new().with("old.txt", "old");
    for (link, target) in [("first", "old.txt"), ("second", "new.txt")] {
        symlink(target, scratch.path(link)).unwrap();
        scratch.ok(&format!("{COMMAND} -o {link}"));
        assert!(scratch.path(link).is_symlink());
        assert_eq!(scratch.read(target), RESULT);
    }
    symlink("circle", scratch.path("circle")).unwrap();
    scratch.refuses(&format!("{COMMAND} -o circle"), "circle");
}

#[test]
fn a_named_pipe_is_written_and_not_replaced() {
    let scratch = Scratch::new();
    let pipe = scratch.path("pipe");
    assert!(std::process::Command::new("mkfifo").arg(&pipe).status().unwrap().success());
    // Opened for writing too, this does not wait for the other end.
    let mut reader = File::options().read(true).write(true).open(&pipe).unwrap();
    scratch.ok(&format!("{COMMAND} -o pipe"));
    assert!(fs::metadata(&pipe).unwrap().file_type().is_fifo());
    let mut bytes = [0; RESULT.len()];
    reader.read_exact(&mut bytes).unwrap();
    assert_eq!(bytes, RESULT.as_bytes());
}

#[test]
fn standard_output_by_name_keeps_appending() {
    let scratch = Scratch::new().with("log", "before\n");
    let log = File::options().append(true).open(scratch.path("log")).unwrap();
    let mut command = scratch.command(&format!("{COMMAND} -o /dev/stdout"));
    assert!(command.stdout(log).status().unwrap().success());
    assert_eq!(scratch.read("log"), format!("before\n{RESULT}"));
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let scratch = Scratch::new().with("k.csv", contranominal(40, "g", "m"));
    for format in ["text", "json", "jsonl", "csv"] {
        let mut command =
            scratch.command(&format!("concepts k.csv --time-limit 60s --format {format}"));
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0; 100]).unwrap();
        let outcome = Outcome::from(child.wait_with_output().unwrap());
        assert_eq!((outcome.status, outcome.stderr.as_str()), (0, ""));
    }
}

#[test]
fn an_edited_example_is_never_overwritten() {
    let scratch = Scratch::new();
    scratch.ok("example dishes -o .");
    scratch.ok("example dishes -o .");
    scratch.write("dishes.k2.csv", "edited");
    scratch.refuses("example dishes -o .", "dishes.k2.csv exists and differs");
    assert_eq!(scratch.read("dishes.k2.csv"), "edited");
}

#[test]
fn a_report_is_not_written_under_another_extension() {
    let scratch = Scratch::new();
    scratch.refuses("report --example dishes -o o.pdf", "-o o.html");
    assert!(scratch.files().is_empty());
}
