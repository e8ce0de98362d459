//! Which rules are wanted.

use std::sync::Arc;

use triadica_dyadic::AttributeSet;
use triadica_formats::{Setting, message};
use triadica_implications::Shard;
use triadica_rules::{Kind, Ranking};

use super::{
    counts::RuleCounts,
    heading::{Heading, Settings, positions},
    job::{Job, Tables},
    list::AssociationRules,
    part::Part,
    thresholds::{Confidence, Lift},
};
use crate::{
    error::{About, Error, Result},
    model::{Model, owned},
    phrases::{advised, counted},
    probe::{MOST_LISTED, Probe},
    progress::{Phase, Progress},
    support::Support,
};

/// How many rules there are when neither their number nor a support is given: about one screen.
const DEFAULT_TOP: usize = 50;

/// A question for rules that hold for most objects. By default it gives the 50 productive rules of
/// highest leverage with a confidence of at least 50%.
///
/// ```
/// use triadica_analysis::Model;
///
/// for rule in Model::example("cafe")?.rules().conclusion(["jam"]).top(3).list()? {
///     let rule = rule?;
///     println!("{rule}: {} orders, {:.0}%", rule.support(), 100.0 * rule.confidence());
/// }
/// # Ok::<(), triadica_analysis::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct RulesQuestion {
    pub(crate) model: Model,
    kind: Kind,
    min_support: Option<Support>,
    min_confidence: Confidence,
    min_lift: Option<Lift>,
    top: Option<usize>,
    sort: Option<Ranking>,
    premise: Vec<String>,
    conclusion: Option<Vec<String>>,
    max_premise: Option<usize>,
    given: Option<Vec<String>>,
    progress: Progress,
}

impl Model {
    /// Asks for rules with a confidence.
    ///
    /// In a meta-model each rule comes once, with the conditions that all its attributes meet. In a
    /// triadic context each single condition has its own rules.
    pub fn rules(&self) -> RulesQuestion {
        RulesQuestion {
            model: self.clone(),
            kind: Kind::default(),
            min_support: None,
            min_confidence: Confidence::HALF,
            min_lift: None,
            top: None,
            sort: None,
            premise: Vec::new(),
            conclusion: None,
            max_premise: None,
            given: None,
            progress: Progress::new(),
        }
    }
}

impl RulesQuestion {
    /// Chooses among the rules of this kind.
    pub fn kind(self, kind: Kind) -> Self {
        Self { kind, ..self }
    }

    /// Only rules whose premise and conclusion this many objects have. Without [`top`](Self::top), the
    /// answer is then every such rule.
    pub fn min_support(self, min_support: impl Into<Support>) -> Self {
        Self { min_support: Some(min_support.into()), ..self }
    }

    /// Only rules with this confidence.
    pub fn min_confidence(self, min_confidence: Confidence) -> Self {
        Self { min_confidence, ..self }
    }

    /// Only rules with this lift.
    pub fn min_lift(self, min_lift: Lift) -> Self {
        Self { min_lift: Some(min_lift), ..self }
    }

    /// Only this many of the best.
    pub fn top(self, count: usize) -> Self {
        Self { top: Some(count), ..self }
    }

    /// Ranks by this measure. Lift and confidence need a [`min_support`](Self::min_support).
    pub fn sort(self, ranking: Ranking) -> Self {
        Self { sort: Some(ranking), ..self }
    }

    /// Only rules whose premise has all of these attributes.
    pub fn premise(self, attributes: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        Self { premise: owned(attributes), ..self }
    }

    /// Only rules whose conclusion is among these attributes.
    pub fn conclusion(self, attributes: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        Self { conclusion: Some(owned(attributes)), ..self }
    }

    /// Only rules whose premise has at most this many attributes.
    pub fn max_premise(self, count: usize) -> Self {
        Self { max_premise: Some(count), ..self }
    }

    /// Only the rules of what holds under all of these conditions at once.
    pub fn given(self, conditions: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        Self { given: Some(owned(conditions)), ..self }
    }

    /// Reports to this, and gives up when it is stopped.
    pub fn progress(self, progress: &Progress) -> Self {
        Self { progress: progress.clone(), ..self }
    }

    /// The rules, best first. With a minimum support, and neither `top` nor `sort`, they stream instead:
    /// conclusion by conclusion, the most common first.
    pub fn list(&self) -> Result<AssociationRules> {
        AssociationRules::new(self.job(MOST_LISTED)?)
    }

    /// Their number, for which none has to be kept.
    pub fn count(&self) -> Result<RuleCounts> {
        let job = self.job(u64::MAX)?;
        match job.heading.settings.top {
            Some(top) => RuleCounts::of_best(AssociationRules::new(job)?, top),
            None => RuleCounts::of(job.miner().count(&job.tables)?),
        }
    }

    /// The conclusions of one share.
    pub(crate) fn part(&self, shard: Shard, is_summary: bool) -> Result<Part> {
        if self.kind == Kind::Luxenburger {
            return Err(Error::unsupported(message![
                Setting::Shard,
                " divides the conclusions, but the Luxenburger base comes from one lattice; run it \
                 whole, or use ",
                Setting::Kind.set("productive"),
            ]));
        }
        if self.min_support.is_none() {
            return Err(Error::invalid(message![
                Setting::Shard,
                " needs a support, as in ",
                Setting::MinSupport.set("1%"),
                "; without one, only the best rules so far bound the search, and a share does not \
                 know those of the others",
            ]));
        }
        Part::new(self.job(if is_summary { u64::MAX } else { MOST_LISTED })?, shard)
    }

    /// A trial with more than `most_feasible` rules fails.
    fn job(&self, most_feasible: u64) -> Result<Job> {
        let names = self.model.names();
        let premise = names.attribute_set(&self.premise).about(Setting::If)?;
        let conclusion = self.conclusion.as_ref().map(|typed| names.attribute_set(typed));
        let conclusion = conclusion.transpose().about(Setting::Then)?;
        let given =
            self.given.as_ref().map(|typed| self.model.conditions_for(typed, Setting::Given));
        let given = given.transpose()?;
        self.check_filters(&premise, conclusion.as_ref())?;
        let (min_support, top) = (self.support()?, self.count_wanted()?);

        // The lattice is built whole, so no filter makes that smaller.
        let (unit, smaller) = match self.kind {
            Kind::Luxenburger => ("concept", vec![Setting::MinSupport, Setting::Top]),
            _ => (
                "premise",
                vec![Setting::MinSupport, Setting::MaxPremise, Setting::Then, Setting::Top],
            ),
        };
        let phase = Phase::new("searching for rules").counting(unit);
        let progress = self.progress.probed_by(self.probe(min_support, most_feasible));
        let meter = progress.enter(phase.smaller_with(advised(smaller)))?;
        let settings = Settings {
            kind: self.kind,
            min_support,
            min_confidence: self.min_confidence,
            min_lift: self.min_lift,
            top,
            sort: self.sort.or(top.map(|_| Ranking::default())),
            premise: positions(premise.iter()),
            conclusion: conclusion.map(|set| positions(set.iter())),
            max_premise: self.max_premise,
            given: given.as_ref().map(|set| positions(set.iter())),
        };
        let tables = Tables::of(&self.model, given);
        let heading = Arc::new(Heading::new(&self.model, &tables, settings));
        Ok(Job { heading, tables: tables.contexts, meter })
    }

    fn probe(&self, min_support: usize, most_feasible: u64) -> Probe {
        let question = self.clone().progress(&Progress::new());
        Probe::new(&self.model, min_support, move |support, progress| {
            let counts = question.clone().min_support(support).progress(progress).count()?;
            Ok(counts.rules() <= most_feasible)
        })
    }

    fn support(&self) -> Result<usize> {
        let objects = self.model.objects().len();
        let support = self.min_support.map_or(1, |support| support.among(objects)).max(1);
        if support == 1 || support <= objects {
            return Ok(support);
        }
        let cause = format!(" is more than the model's {}; ", counted(objects, "object"));
        let advice = match support {
            ..=100 => {
                message!["for a percentage, give ", Setting::MinSupport.set(format!("{support}%"))]
            }
            _ => message!["lower it"],
        };
        Err(Error::invalid(message![Setting::MinSupport.set(support), cause, advice]))
    }

    fn count_wanted(&self) -> Result<Option<usize>> {
        if self.top == Some(0) {
            return Err(Error::invalid(message![
                Setting::Top.set(0),
                " asks for no rule; give 1 or more"
            ]));
        }
        if self.min_support.is_some() {
            return Ok(self.top);
        }
        if self.sort.is_some_and(|ranking| !ranking.bounds_support()) {
            return Err(Error::invalid(message![
                "by lift or confidence, the best rules are those that a single object meets by chance; \
                 say how many objects a rule needs, as in ",
                Setting::MinSupport.set("1%"),
            ]));
        }
        Ok(Some(self.top.unwrap_or(DEFAULT_TOP)))
    }

    /// Filters that contradict each other would look like data without rules.
    fn check_filters(
        &self,
        premise: &AttributeSet,
        conclusion: Option<&AttributeSet>,
    ) -> Result<()> {
        let contradiction = if self.max_premise.is_some_and(|most| most < premise.len()) {
            message![Setting::If, " names more attributes than ", Setting::MaxPremise, " allows"]
        } else if conclusion.is_some_and(|allowed| allowed.is_subset(premise)) {
            message![
                Setting::Then,
                " names no attribute outside ",
                Setting::If,
                ", so no rule is left"
            ]
        } else {
            return Ok(());
        };
        Err(Error::invalid(contradiction))
    }
}
