//! Rules that are known beforehand.

use std::collections::HashSet;

use triadica_formats::{ErrorKind, Scope, Source, Warning};
use triadica_implications::{Implication, ImplicationSet};
use triadica_triadic::ConditionSet;

use super::{exploration::Exploration, start::only_in};
use crate::{
    error::{Error, Result},
    rule_file::RuleFile,
};

impl Exploration {
    /// Takes the rules in a file as known, so that nothing is asked that follows from them. The file
    /// is what a [`RuleFile`] reads. An example that breaks a rule is an error, which names both.
    ///
    /// In a triadic context, rules without conditions hold under each, and the bases of single
    /// conditions under theirs.
    ///
    /// ```
    /// use triadica_analysis::{Exploration, Source};
    ///
    /// let mut exploration = Exploration::of_attributes(["fur", "milk"])?;
    /// exploration.assume(Source::bytes("known.txt", "-> milk"))?;
    /// assert_eq!(exploration.question()?.expect("a question").claim().conclusion(), ["fur"]);
    /// # Ok::<(), triadica_analysis::Error>(())
    /// ```
    pub fn assume(&mut self, rules: impl Into<Source>) -> Result<Vec<Warning>> {
        let rules = RuleFile::read_with(rules, Some(&self.start), &self.progress)?;
        let mut background = self.machine.background().to_vec();
        let mut seen: HashSet<_> = background.iter().cloned().collect();
        for (base, under) in self.bases_in(&rules)? {
            let each =
                base.implications().iter().map(|rule: &Implication| (rule.clone(), under.clone()));
            background.extend(each.filter(|rule| seen.insert(rule.clone())));
        }
        if background.len() > self.machine.background().len() {
            let machine = self.machine.with(background, self.machine.answers().to_vec());
            self.machine =
                machine.map_err(|it| self.refused(it, None, None).in_file(rules.saved.file()))?;
        }
        Ok(rules.warnings().to_vec())
    }

    /// The lists of rules that hold under layers of this exploration.
    fn bases_in<'a>(&self, rules: &'a RuleFile) -> Result<Vec<(&'a ImplicationSet, ConditionSet)>> {
        let saved = &*rules.saved;
        let fault = |kind, text: String| Err(Error::new(kind, text).in_file(saved.file()));
        if saved.bases().iter().all(|base| base.conditions().is_empty()) {
            return Ok(saved.bases().iter().map(|it| (it.implications(), self.layers())).collect());
        }
        if !self.has_layers() {
            // The first class of a meta-model is K1, even if every attribute has some condition.
            let is_of_k1 = saved.scope() == Some(Scope::Classes);
            let base =
                saved.default_base().ok().filter(|it| is_of_k1 || it.conditions().is_empty());
            return match base {
                Some(base) => Ok(vec![(base.implications(), self.layers())]),
                None => fault(ErrorKind::Unsupported, ONLY_CONDITIONAL.to_owned()),
            };
        }
        if let Some(names) = only_in(saved.names().conditions(), self.start.conditions()) {
            return fault(
                ErrorKind::UnknownName,
                format!("the exploration has no condition {names}"),
            );
        }
        let mut found = Vec::new();
        if saved.scope() == Some(Scope::UnderEach) {
            found.extend(
                saved.bases().iter().map(|it| (it.implications(), it.conditions().clone())),
            );
        } else {
            let singles =
                self.layers().iter().map(|it| ConditionSet::from_iter([it])).collect::<Vec<_>>();
            let given = |one| Some((saved.base_given(&one).ok()?.implications(), one));
            found.extend(singles.into_iter().filter_map(given));
        }
        if found.is_empty() {
            fault(ErrorKind::Unsupported, ONLY_JOINT.to_owned())
        } else {
            Ok(found)
        }
    }
}

const ONLY_CONDITIONAL: &str =
    "its rules hold only under conditions, and this exploration needs rules that hold without";

const ONLY_JOINT: &str = "its rules hold under several conditions at once, and this exploration \
                          needs rules that hold under single ones";
