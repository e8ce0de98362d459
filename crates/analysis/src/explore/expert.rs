//! A table that answers every question.

use std::cmp::Reverse;

use triadica_dyadic::Object;
use triadica_formats::Warning;
use triadica_implications::exploration::{Answer, Example, Question};
use triadica_triadic::ConditionSet;

use super::{domain::Domain, exploration::Exploration};
use crate::{
    error::{Error, Result},
    model::Model,
    progress::Meter,
};

/// A model that stands for the whole domain of an [`Exploration`], and answers its questions.
///
/// ```
/// use triadica_analysis::{Exploration, Model, Side};
///
/// let dishes = Model::example("dishes")?.side(Side::K1)?;
/// let mut exploration = Exploration::of_attributes(dishes.attributes())?;
/// exploration.consult(&dishes)?.answer_all()?;
/// assert_eq!(exploration.bases()?.counts()?.implications(), dishes.implications().base()?.counts().implications());
/// # Ok::<(), triadica_analysis::Error>(())
/// ```
#[derive(Debug)]
pub struct Expert<'a> {
    exploration: &'a mut Exploration,
    domain: Domain,
    warnings: Vec<Warning>,
    meter: Meter,
}

impl Exploration {
    /// Lets a model answer. It needs all the attributes and conditions, in any order, and must agree
    /// with the examples and the rules so far. Questions that were left open are put to it too.
    pub fn consult(&mut self, expert: &Model) -> Result<Expert<'_>> {
        let in_file = |error: Error| match expert.sources().first() {
            Some(source) => error.in_file(source.file()),
            None => error,
        };
        let (domain, warnings) = Domain::new(expert, self).map_err(in_file)?;
        domain.check_agrees_with(self).map_err(in_file)?;
        if self.machine.answers().iter().any(Answer::is_unknown) {
            let answers = self.machine.answers().iter().cloned().zip(self.counterexamples.clone());
            let (answers, names) = answers.filter(|(answer, _)| !answer.is_unknown()).unzip();
            let machine = self.machine.with(self.machine.background().to_vec(), answers);
            self.machine = machine.map_err(|it| self.refused(it, None, None))?;
            self.set_counterexamples(names);
        }
        let meter = self.enter("consulting the expert")?;
        Ok(Expert { exploration: self, domain, warnings, meter })
    }
}

impl Expert<'_> {
    /// What of the model plays no part.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// The exploration as it stands, for a front that saves it on the way.
    pub fn exploration(&self) -> &Exploration {
        self.exploration
    }

    /// Answers the present question, and says whether there was one.
    pub fn answer_one(&mut self) -> Result<bool> {
        let Some(question) = self.exploration.machine.question(&self.meter)? else {
            return Ok(false);
        };
        let (rule, domain) = (question.implication(), &self.domain);
        let asked = question.conditions().iter();
        let found: Vec<_> =
            asked.map(|layer| (layer, domain.counterexample(rule, layer))).collect();
        let holding = found.iter().filter(|it| it.1.is_none()).map(|it| it.0).collect();
        // An object that refutes it under more conditions spares more questions.
        let reach = |&object: &Object| {
            let rows = found.iter().map(|it| domain.layers[it.0.index()].row(object));
            rows.filter(|row| !rule.is_respected_by(&row.iter().copied().collect())).count()
        };
        let firsts = found.iter().filter_map(|it| it.1);
        match firsts.min_by_key(|object| Reverse(reach(object))) {
            Some(object) => self.refute(question, object, holding)?,
            None => self.exploration.record(Answer::yes(question), None)?,
        }
        Ok(true)
    }

    /// Answers until no question is left.
    pub fn answer_all(mut self) -> Result<()> {
        while self.answer_one()? {}
        Ok(())
    }

    fn refute(&mut self, question: Question, object: Object, holding: ConditionSet) -> Result<()> {
        let rows = self.domain.layers.iter().map(|it| it.row(object).iter().copied().collect());
        let (example, own) =
            (Example::complete(rows), &self.domain.model.objects()[object.index()]);
        let mut names = (1..).map(|n| if n == 1 { own.clone() } else { format!("{own} ({n})") });
        let name = names.find(|name| self.exploration.merged(name, example.clone()).is_ok());
        self.exploration.record(Answer::no(question, example).holding_under(holding), name)
    }
}
