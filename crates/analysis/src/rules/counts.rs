//! The size of a list of rules.

use std::{fmt, io::Write};

use triadica_formats::{Setting, message};
use triadica_rules::{Rule, Total};

use super::list::AssociationRules;
use crate::{
    error::{Error, Result},
    phrases::{counted, grouped},
    print::{Record, Sealed, Style},
};

/// How many rules with a confidence there are. It displays as `392 rules, 27 exact`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RuleCounts {
    rules: u64,
    exact: u64,
    /// Whether these are only the best, and there may be more.
    pub(super) is_cut: bool,
}

impl RuleCounts {
    /// The number of rules.
    pub fn rules(&self) -> u64 {
        self.rules
    }

    /// The number of those that have no exception.
    pub fn exact(&self) -> u64 {
        self.exact
    }

    pub(crate) const NONE: Self = Self::new(0, 0);

    pub(crate) const fn new(rules: u64, exact: u64) -> Self {
        Self { rules, exact, is_cut: false }
    }

    pub(super) fn of(total: Total) -> Result<Self> {
        Self::new(total.rules(), total.exact()).unless_run_over()
    }

    /// For a sum, which stops at the largest number.
    pub(crate) fn unless_run_over(self) -> Result<Self> {
        if self.rules == u64::MAX {
            return Err(Error::unsupported(message![
                "there are over 10¹⁹ such rules, too many to count; raise ",
                Setting::MinSupport.advised(),
                ", set ",
                Setting::MaxPremise.advised(),
                ", or use ",
                Setting::Kind.set("productive"),
            ]));
        }
        Ok(self)
    }

    pub(crate) fn of_one(rule: &Rule) -> Self {
        Self::new(1, rule.counts().is_exact().into())
    }

    /// For a list that ends after `top` rules.
    pub(crate) fn of_best(rules: AssociationRules, top: usize) -> Result<Self> {
        let mut counts = Self::NONE;
        for rule in rules {
            counts.add(Self::of_one(&rule?.indexed));
        }
        Ok(Self { is_cut: counts.rules == top as u64, ..counts })
    }

    /// Saturates, since the counts of a share come from a file.
    pub(crate) fn add(&mut self, other: Self) {
        self.rules = self.rules.saturating_add(other.rules);
        self.exact = self.exact.saturating_add(other.exact);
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
