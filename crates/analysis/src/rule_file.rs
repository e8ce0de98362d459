//! Rules that were saved, or written by hand.

use std::sync::Arc;

use triadica_dyadic::AttributeSet;
use triadica_formats::{
    Command, SavedBase, SavedRules, Setting, Source, Warning, WarningKind, message,
};
use triadica_triadic::ConditionSet;

use crate::{
    bases::{Base, Bases, Heading, Kept, Novelty, Rules},
    error::{Error, OrStopped, Result},
    model::Model,
    progress::{Phase, Progress},
};

/// The implications in a file, to reason from without the objects. Clones share their data.
///
/// The file is what [`Bases`] wrote as JSON or JSON Lines, or text with a rule on each line.
///
/// ```
/// use triadica_analysis::{RuleFile, Source};
///
/// let rules = RuleFile::read(Source::bytes("road.txt", "rain -> wet\nwet, frost -> icy"))?;
/// assert!(rules.check(["rain", "frost"], ["icy"]).entailment()?.holds());
/// # Ok::<(), triadica_analysis::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct RuleFile {
    pub(crate) saved: Arc<SavedRules>,
    pub(crate) heading: Arc<Heading>,
}

impl RuleFile {
    /// Reads the rules.
    pub fn read(source: impl Into<Source>) -> Result<Self> {
        Self::read_with(source, None, &Progress::new())
    }

    /// As [`read`](Self::read), reporting to `progress`. A model supplies the attributes, of which the
    /// rules may use only some; a file that has others is refused.
    pub fn read_with(
        source: impl Into<Source>,
        model: Option<&Model>,
        progress: &Progress,
    ) -> Result<Self> {
        let meter = progress.enter(Phase::new("reading the rules"))?;
        let saved = SavedRules::read_watched(&source.into(), model.map(Model::names), &meter)?;
        Ok(Self { heading: Arc::new(Heading::of_file(&saved)), saved: Arc::new(saved) })
    }

    /// What was guessed in reading.
    pub fn warnings(&self) -> &[Warning] {
        self.saved.warnings()
    }

    /// What whoever reasons from these rules should know, if they were computed with a minimum support,
    /// or come from an exploration that is not complete.
    pub fn caveat(&self) -> Option<Warning> {
        let (file, support) = (self.saved.file(), self.saved.min_support());
        if self.saved.is_incomplete() {
            let message = format!(
                "{file} is partial: its exploration is not complete, so a rule may hold without following from it"
            );
            return Some(Warning::new(WarningKind::PartialRules, message));
        }
        (support > 0).then(|| {
            let message = message![
                format!("{file} is partial: it was computed with "),
                Setting::MinSupport,
                format!(" {support}, so a rarer rule may hold without following from it"),
            ];
            Warning::new(WarningKind::PartialRules, message)
        })
    }

    /// For each base in the file, the stem base with the same consequences.
    pub fn minimize(&self, progress: &Progress) -> Result<Bases> {
        let total = self.saved.bases().len();
        let meter = progress.enter(Phase::new("minimising").of_bases(Some(total)))?;
        let (file, counter) = (self.clone(), meter.clone());
        let bases = (0..total).map(move |place| {
            let base = file.saved.bases()[place].canonical_watched(&counter).or_stopped()?;
            counter.finish_base();
            let (heading, conditions) = (Arc::clone(&file.heading), base.conditions().clone());
            Ok(Base {
                heading,
                conditions,
                kept: Kept::Unknown,
                rules: Rules::Saved(base),
                novelty: Novelty::Unmarked,
                meter: counter.clone(),
            })
        });
        Ok(Bases::new(Arc::clone(&self.heading), meter, bases))
    }

    pub(crate) fn attributes_for(
        &self,
        names: &[String],
        setting: Setting,
    ) -> Result<AttributeSet> {
        self.saved.names().attribute_set(names).map_err(|error| {
            let advice = match self.saved.knows_all_attributes() {
                true => message![
                    "If it was saved from other attributes, run ",
                    Command::new("implications"),
                    " again.",
                ],
                false => message![
                    "It knows only the attributes in its rules; give the model too for the rest."
                ],
            };
            let start = message![setting, format!(": in {}, ", self.saved.file())];
            Error::from(error).within(|text| message![start, text, "\n", advice])
        })
    }

    pub(crate) fn conditions_for(
        &self,
        names: &[String],
        setting: Setting,
    ) -> Result<ConditionSet> {
        self.saved.names().condition_set(names).map_err(|error| {
            let start = message![setting, format!(": in {}: ", self.saved.file())];
            Error::from(error).within(|text| start.then(text))
        })
    }

    /// The base for these conditions, or the one that needs no choice.
    pub(crate) fn base_given(&self, names: Option<&[String]>) -> Result<&SavedBase> {
        Ok(match names {
            None => self.saved.default_base()?,
            Some(names) => self.saved.base_given(&self.conditions_for(names, Setting::Given)?)?,
        })
    }
}
