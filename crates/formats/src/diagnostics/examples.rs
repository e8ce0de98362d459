//! The cells that one message is about.

use std::fmt;

const MOST_SHOWN: usize = 3;

/// Counts all the cells, and describes the first few.
#[derive(Clone, Default)]
pub(crate) struct Examples {
    shown: Vec<String>,
    count: usize,
}

impl Examples {
    pub(crate) fn add(&mut self, describe: impl FnOnce() -> String) {
        self.count += 1;
        if self.shown.len() < MOST_SHOWN {
            self.shown.push(describe());
        }
    }

    pub(crate) fn count(&self) -> usize {
        self.count
    }
}

impl fmt::Display for Examples {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.shown.join(", "))?;
        match self.count - self.shown.len() {
            0 => Ok(()),
            rest => write!(f, " and {rest} more"),
        }
    }
}
