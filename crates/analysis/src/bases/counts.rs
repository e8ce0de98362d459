//! The size of a result.

use std::{fmt, io::Write};

use serde::{Deserialize, Serialize};

use crate::{
    error::Result,
    phrases::{counted, grouped},
    print::{Record, Sealed, Style},
};

/// How many bases and implications there are. It displays as `2 bases, 9 implications, 5 supported`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct BaseCounts {
    pub(super) bases: u64,
    pub(super) implications: u64,
    pub(super) supported: u64,
}

impl BaseCounts {
    /// The number of bases.
    pub fn bases(&self) -> u64 {
        self.bases
    }

    /// The number of implications in all of them.
    pub fn implications(&self) -> u64 {
        self.implications
    }

    /// The number of those whose premise is not known to be impossible.
    pub fn supported(&self) -> u64 {
        self.supported
    }

    /// Saturates, since the counts of a share come from a file.
    pub(crate) fn add(&mut self, other: Self) {
        self.bases = self.bases.saturating_add(other.bases);
        self.implications = self.implications.saturating_add(other.implications);
        self.supported = self.supported.saturating_add(other.supported);
    }
}

impl fmt::Display for BaseCounts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (bases, rules) =
            (counted(self.bases, "base"), counted(self.implications, "implication"));
        write!(f, "{bases}, {rules}, {} supported", grouped(self.supported))
    }
}

impl Sealed for BaseCounts {
    fn write_to(self, style: Style, out: &mut dyn Write) -> Result<()> {
        Record::new("implications-summary")
            .field("bases", self.bases)
            .field("implications", self.implications)
            .field("supported", self.supported)
            .line(self.to_string())
            .write(style, out)
    }
}
