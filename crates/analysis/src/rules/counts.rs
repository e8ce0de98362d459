//! The size of a list of rules.

use std::{fmt, io::Write};

use triadica_rules::Total;

use crate::{
    error::Result,
    phrases::{counted, grouped},
    print::{Record, Sealed, Style},
};

/// How many rules with a confidence there are. It displays as `392 rules, 27 exact`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RuleCounts(pub(super) Total);

impl RuleCounts {
    /// The number of rules.
    pub fn rules(&self) -> u64 {
        self.0.rules()
    }

    /// The number of those that have no exception.
    pub fn exact(&self) -> u64 {
        self.0.exact()
    }
}

impl fmt::Display for RuleCounts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, {} exact", counted(self.rules(), "rule"), grouped(self.exact()))
    }
}

impl Sealed for RuleCounts {
    fn write_to(self, style: Style, out: &mut dyn Write) -> Result<()> {
        let record = Record::new("rules-summary").field("rules", self.rules());
        record.field("exact", self.exact()).line(self.to_string()).write(style, out)
    }
}
