//! The lines after the last base: what was left out, where else to look, and the counts.

use std::io::{self, Write};

use triadica_formats::{Command, Scope, Setting, message};

use crate::{
    bases::{Base, BaseCounts, Heading},
    phrases::{counted, grouped},
    print::{Out, Style},
};

/// In a table with fewer objects, an exception is too large a share to be passed over.
const FEWEST_OBJECTS_FOR_EXCEPTIONS: usize = 30;

/// Exact rules are few if no base has this many, and weak if none covers this share of the objects.
const ENOUGH_RULES: u64 = 3;
const ENOUGH_PERCENT: usize = 5;

pub(super) struct Footer<'a> {
    heading: &'a Heading,
    style: Style<'a>,
    counts: BaseCounts,
    /// The classes, or the single conditions, that have no supported rule.
    folded: usize,
    /// The bases for which there was no room.
    cut: BaseCounts,
    most_supported_rules: u64,
    /// The highest support of a rule with a premise. It is followed only until it is enough.
    strongest: usize,
}

impl<'a> Footer<'a> {
    pub(super) fn new(heading: &'a Heading, style: Style<'a>) -> Self {
        let (counts, cut) = Default::default();
        Self { heading, style, counts, folded: 0, cut, most_supported_rules: 0, strongest: 0 }
    }

    /// Takes note of a base, whether it is listed or not.
    pub(super) fn count(&mut self, base: &Base) {
        self.counts.add(base.counts());
        self.most_supported_rules = self.most_supported_rules.max(base.counts().supported());
        if self.is_weak() {
            let telling = base.rules.supported().filter(|it| !it.implication.premise().is_empty());
            self.strongest = telling.filter_map(|it| it.support).fold(self.strongest, usize::max);
        }
    }

    pub(super) fn fold(&mut self, base: &Base) {
        self.folded += if self.is_of_single_conditions() { base.conditions.len() } else { 1 };
    }

    pub(super) fn cut(&mut self, base: &Base) {
        self.cut.add(base.counts());
    }

    pub(super) fn write(&self, out: &mut Out) -> io::Result<()> {
        let remarks = [self.about_cut(), self.about_folded(), self.about_exceptions()];
        let remarks: Vec<_> = remarks.into_iter().flatten().collect();
        if !remarks.is_empty() {
            writeln!(out, "\n{}", remarks.join("\n"))?;
        }
        if self.heading.object_count.is_some() {
            writeln!(out, "\n{}", self.counts)?;
        }
        Ok(())
    }

    fn about_cut(&self) -> Option<String> {
        let (bases, rules) = (self.cut.bases(), self.cut.supported());
        (bases > 0).then(|| {
            self.style.worded(&message![
                format!("… {} with {} (", counted(bases, "more base"), counted(rules, "rule")),
                Setting::All.advised(),
                " lists them; ",
                Setting::Given.advised(),
                " picks one)",
            ])
        })
    }

    fn about_folded(&self) -> Option<String> {
        let which = match (self.folded, self.is_of_single_conditions()) {
            (0, _) => return None,
            (count, true) => counted(count, "condition"),
            (count, false) => counted(count, "set") + " of conditions",
        };
        let why =
            if self.heading.min_support > 0 { "of that support" } else { "that covers an object" };
        let start = format!("… {which} with no rule {why} (");
        Some(self.style.worded(&message![start, Setting::All.advised(), " lists them)"]))
    }

    fn about_exceptions(&self) -> Option<String> {
        let objects = self.heading.object_count.filter(|_| self.heading.complete.is_none())?;
        let finding = if objects < FEWEST_OBJECTS_FOR_EXCEPTIONS {
            return None;
        } else if self.most_supported_rules == 0 {
            "No exact rule was found".to_owned()
        } else if self.strongest > 0 && self.is_weak() {
            let strongest = grouped(self.strongest as u64);
            format!("These exact rules cover at most {strongest} of {}", counted(objects, "object"))
        } else if self.most_supported_rules < ENOUGH_RULES || self.is_weak() {
            "Few rules are exact".to_owned()
        } else {
            return None;
        };
        let advice =
            message![finding, "; ", Command::new("rules"), " finds rules with exceptions."];
        Some(self.style.worded(&advice))
    }

    fn is_weak(&self) -> bool {
        let objects = self.heading.object_count.unwrap_or(0);
        self.strongest < objects.div_ceil(100 / ENOUGH_PERCENT)
    }

    fn is_of_single_conditions(&self) -> bool {
        self.heading.scope == Some(Scope::EachCondition)
    }
}
