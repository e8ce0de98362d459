//! A folder to run commands in.

use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
};

use serde_json::Value;
use tempfile::TempDir;

pub(crate) const BINARY: &str = env!("CARGO_BIN_EXE_triadica");

/// Under day, g1 and g2 have a; under night, g1 has a and b, and g2 has b.
pub(crate) const TRIPLES: &str = "object,attribute,condition\ng1,a,day\ng2,a,day\ng2,c,day\ng1,a,night\ng1,b,night\ng2,b,night\n";

pub(crate) struct Scratch(TempDir);

#[derive(Debug)]
pub(crate) struct Outcome {
    pub(crate) status: i32,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Scratch {
    pub(crate) fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub(crate) fn with(self, name: &str, content: impl AsRef<[u8]>) -> Self {
        self.write(name, content);
        self
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub(crate) fn files(&self) -> Vec<String> {
        let entries = fs::read_dir(self.0.path()).unwrap();
        let mut names: Vec<_> =
            entries.map(|e| e.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    pub(crate) fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(BINARY);
        command.args(shlex::split(arguments).unwrap()).current_dir(self.0.path());
        command.env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
        command
    }

    pub(crate) fn run(&self, arguments: &str) -> Outcome {
        self.command(arguments).output().unwrap().into()
    }

    /// The output of a command that must succeed.
    #[track_caller]
    pub(crate) fn ok(&self, arguments: &str) -> String {
        let outcome = self.run(arguments);
        assert_eq!(outcome.status, 0, "{arguments}: {outcome:?}");
        outcome.stdout
    }

    #[track_caller]
    pub(crate) fn json(&self, arguments: &str) -> Value {
        let outcome = self.run(&format!("{arguments} --format json"));
        assert!(outcome.status < 2, "{arguments}: {outcome:?}");
        serde_json::from_str(&outcome.stdout).unwrap()
    }

    /// The command must print nothing, and exit with 2 and a message that holds `words`.
    #[track_caller]
    pub(crate) fn refuses(&self, arguments: &str, words: &str) {
        let outcome = self.run(arguments);
        let is_refused = outcome.status == 2 && outcome.stdout.is_empty();
        assert!(is_refused && outcome.stderr.contains(words), "{arguments}: {outcome:?}");
    }
}

impl From<std::process::Output> for Outcome {
    fn from(output: std::process::Output) -> Self {
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|b| String::from_utf8(b).unwrap());
        Self { status: output.status.code().unwrap_or(-1), stdout, stderr }
    }
}

pub(crate) fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

/// A cross table with every cross but the diagonal. It has 2^size concepts.
pub(crate) fn contranominal(size: usize, row_prefix: &str, column_prefix: &str) -> String {
    let mut table: String = (0..size).map(|column| format!(",{column_prefix}{column}")).collect();
    for row in 0..size {
        table += &format!("\n{row_prefix}{row}");
        table.extend((0..size).map(|column| if column == row { ",0" } else { ",1" }));
    }
    table + "\n"
}

pub(crate) fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

pub(crate) fn strings(value: &Value) -> Vec<&str> {
    list(value).iter().map(|name| name.as_str().unwrap()).collect()
}
