//! Which of a file's bases answers a question.

use triadica_triadic::ConditionSet;

use super::{base::SavedBase, origin::Scope, saved::SavedRules};
use crate::{
    diagnostics::{Command, Error, Message, Result, Setting, listed},
    message,
    model::ModelKind,
};

impl SavedRules {
    /// The file's only base, or else the one that holds given no condition.
    pub fn default_base(&self) -> Result<&SavedBase> {
        let base = match self.bases.as_slice() {
            [only] => Some(only),
            bases if self.has_classes_of_meta_model() => {
                bases.iter().min_by_key(|base| base.conditions.len())
            }
            bases => bases.iter().find(|base| base.conditions.is_empty()),
        };
        base.ok_or_else(|| {
            self.lacks("without conditions", message!["choose one with ", Setting::Given.advised()])
        })
    }

    /// The base of the conditional context of `conditions`.
    pub fn base_given(&self, conditions: &ConditionSet) -> Result<&SavedBase> {
        let fits = |base: &&SavedBase| match self.scope() {
            Some(Scope::UnderEach) => base.conditions == *conditions && conditions.len() == 1,
            _ if base.conditions == *conditions => true,
            _ if self.has_classes_of_meta_model() => conditions.is_subset(&base.conditions),
            Some(Scope::Given) => false,
            // A lone base that does not say how it was computed may be that of one `--given`.
            None if self.bases.len() == 1 => false,
            _ => !conditions.is_empty() && conditions.is_subset(&base.conditions),
        };
        // A class is named by its largest member, which is the least such name above `conditions`.
        self.bases.iter().filter(fits).min_by_key(|base| base.conditions.len()).ok_or_else(|| {
            let which = match listed(self.names.of_conditions(conditions)) {
                names if names.is_empty() => "without conditions".to_owned(),
                names => format!("given {names}"),
            };
            let advice = message![
                run(),
                " with that ",
                Setting::Given.advised(),
                ", or with no choice of conditions"
            ];
            self.lacks(&which, advice)
        })
    }

    /// The bases that must all entail a rule for it to hold under each of `conditions`.
    pub fn bases_under_each(&self, conditions: &ConditionSet) -> Result<Vec<&SavedBase>> {
        if self.scope() == Some(Scope::UnderEach) {
            let is_ours = |base: &SavedBase| base.conditions == *conditions;
            if self.bases.is_empty() || !self.bases.iter().all(is_ours) {
                let advice = message![
                    run(),
                    " with this ",
                    Setting::UnderEach.advised(),
                    ", or with ",
                    Setting::EachCondition.advised()
                ];
                return Err(self.lacks("under each of these conditions", advice));
            }
            return Ok(self.bases.iter().collect());
        }
        let singles = conditions.iter().map(|one| self.base_given(&ConditionSet::from_iter([one])));
        let mut bases = singles.collect::<Result<Vec<_>>>()?;
        bases.sort_by_key(|&base| &base.conditions);
        bases.dedup_by_key(|&mut base| &base.conditions);
        Ok(bases)
    }

    fn has_classes_of_meta_model(&self) -> bool {
        self.kind() == Some(ModelKind::MetaModel) && self.scope() == Some(Scope::Classes)
    }

    fn lacks(&self, which: &str, advice: Message) -> Error {
        let error = Error::unsupported(format!("the file has no base {which}"));
        error.with_advice(advice).in_file(&self.file)
    }
}

fn run() -> Message {
    message!["run ", Command::new("implications")]
}
