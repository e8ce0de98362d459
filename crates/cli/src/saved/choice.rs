//! Which of a file's bases answers a question.

use anyhow::{Context, Result, ensure};
use triadica_triadic::ConditionSet;

use super::{Saved, SavedBase};
use crate::{
    print::text::listed,
    result::{Kind, Scope},
};

impl Saved {
    /// The base for the values of `--given`, of which there may be none.
    pub(crate) fn base_for(&self, given: &[String]) -> Result<&SavedBase> {
        if !given.is_empty() {
            return self.base_given(&self.condition_set(given, "--given")?);
        }
        let is_meta_model = self.heading.kind == Some(Kind::MetaModel);
        let base = match self.bases.as_slice() {
            [only] => Some(only),
            _ if is_meta_model && self.heading.scope == Some(Scope::Classes) => {
                self.bases.iter().min_by_key(|base| base.conditions.len())
            }
            bases => bases.iter().find(|base| base.conditions.is_empty()),
        };
        base.with_context(|| {
            format!("{} has no base without conditions; choose one with --given", self.file)
        })
    }

    /// The base of the conditional context of `conditions`.
    pub(crate) fn base_given(&self, conditions: &ConditionSet) -> Result<&SavedBase> {
        let is_meta_model = self.heading.kind == Some(Kind::MetaModel);
        let fits = |base: &&SavedBase| match self.heading.scope {
            Some(Scope::UnderEach) => base.conditions == *conditions && conditions.len() == 1,
            _ if base.conditions == *conditions => true,
            Some(Scope::Classes) if is_meta_model => conditions.is_subset(&base.conditions),
            Some(Scope::Given) => false,
            // A lone base that does not say how it was computed may be that of one `--given`.
            None if self.bases.len() == 1 => false,
            _ => !conditions.is_empty() && conditions.is_subset(&base.conditions),
        };
        // A class is named by its largest member, which is the least such name above `conditions`.
        self.bases.iter().filter(fits).min_by_key(|base| base.conditions.len()).with_context(|| {
            format!(
                "{} has no base given {}; run `triadica implications` with that --given, or with \
                 no choice of conditions",
                self.file,
                listed(&self.heading.conditions, conditions.iter())
            )
        })
    }

    /// The bases that must all entail a rule for it to hold under each of `conditions`.
    pub(crate) fn bases_under_each(&self, conditions: &ConditionSet) -> Result<Vec<&SavedBase>> {
        if self.heading.scope == Some(Scope::UnderEach) {
            ensure!(
                self.bases.iter().all(|base| base.conditions == *conditions),
                "{} was computed under other conditions; run `triadica implications` with this \
                 --under-each, or with --each-condition",
                self.file
            );
            return Ok(self.bases.iter().collect());
        }
        let singles = conditions.iter().map(|one| self.base_given(&ConditionSet::from_iter([one])));
        let mut bases = singles.collect::<Result<Vec<_>>>()?;
        bases.sort_by_key(|base| base.conditions.clone());
        bases.dedup_by_key(|base| base.conditions.clone());
        Ok(bases)
    }
}
