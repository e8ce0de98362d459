//! The size of a list of rules.

use std::{fmt, io::Write};

use triadica_formats::{Setting, message};
use triadica_rules::Total;

use crate::{
    error::Result,
    phrases::{counted, grouped},
    print::{Record, Sealed, Style},
};

/// How many rules with a confidence there are. It displays as `392 rules, 27 exact`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RuleCounts {
    pub(super) total: Total,
    /// Whether these are only the best, and there may be more.
    pub(super) is_cut: bool,
}

impl RuleCounts {
    /// The number of rules.
    pub fn rules(&self) -> u64 {
        self.total.rules()
    }

    /// The number of those that have no exception.
    pub fn exact(&self) -> u64 {
        self.total.exact()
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
        let mut line = message![self.to_string()];
        if self.is_cut {
            let (support, top) = (Setting::MinSupport.advised(), Setting::Top);
            line = message![
                line,
                ". These are only the best; ",
                support,
                " without ",
                top,
                " counts all."
            ];
        }
        record.field("exact", self.exact()).line(line).write(style, out)
    }
}
