//! An exploration with its names, and the steps that change it.

use std::collections::HashMap;

use triadica_formats::{ModelKind, Setting, message};
use triadica_implications::exploration::{Answer, Example, Exploration as Machine, Question};
use triadica_triadic::ConditionSet;

use super::{history::PastAnswer, question::OpenQuestion, reply::Reply};
use crate::{
    error::{Error, Result},
    model::Model,
    phrases::{advised, counted},
    progress::{Meter, Phase, Progress},
};

/// Finds the rules of a whole domain, by asking an expert about those that the examples suggest.
///
/// It does no input or output of its own. A front asks for the [`question`](Self::question), brings
/// an [`answer`](Self::answer), and keeps [`write_state`](Self::write_state) wherever it likes.
/// A step that fails changes nothing.
///
/// ```
/// use triadica_analysis::{Counterexample, Exploration, Reply};
///
/// let mut exploration = Exploration::of_attributes(["fur", "milk"])?;
/// let question = exploration.question()?.expect("a question");
/// assert_eq!(question.to_string(), "Does everything have fur and milk?");
/// exploration.answer(&Reply::no(Counterexample::new("cod")))?;
/// exploration.answer(&Reply::no(Counterexample::new("whale").has(["milk"])))?;
/// exploration.answer(&Reply::yes())?; // Does everything with fur also have milk?
/// assert!(exploration.standing()?.is_complete());
/// # Ok::<(), triadica_analysis::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Exploration {
    pub(super) start: Model,
    pub(super) machine: Machine,
    /// The name of each answer's counterexample.
    pub(super) counterexamples: Vec<Option<String>>,
    /// For each name, the last example that bears it: its place, and whether it was given vaguely.
    pub(super) bearers: HashMap<String, (usize, bool)>,
    example_count: usize,
    pub(super) progress: Progress,
}

impl Model {
    /// Starts an exploration from this model's objects.
    ///
    /// In a meta-model, K1 is explored and K2 is taken as known.
    pub fn explore(&self) -> Exploration {
        let mut exploration = Exploration {
            start: self.clone(),
            machine: Machine::new(self.indexed()),
            counterexamples: Vec::new(),
            bearers: HashMap::new(),
            example_count: 0,
            progress: Progress::new(),
        };
        exploration.set_counterexamples(Vec::new());
        exploration
    }
}

impl Exploration {
    /// Reports to this, and gives up a search when it is stopped. With another, it can go on.
    #[must_use]
    pub fn progress(self, progress: &Progress) -> Self {
        Self { progress: progress.clone(), ..self }
    }

    /// The model that it started from.
    pub fn start(&self) -> &Model {
        &self.start
    }

    /// The question to answer now, unless none is left.
    pub fn question(&mut self) -> Result<Option<OpenQuestion>> {
        let number = self.counterexamples.len() + 1;
        Ok(self.next()?.map(|question| self.named(&question, number)))
    }

    /// Answers the present question.
    ///
    /// A counterexample must refute it and obey every known rule. If not, the error names the
    /// attribute or the rule.
    pub fn answer(&mut self, reply: &Reply) -> Result<PastAnswer> {
        let (answer, name) = reply.resolve(self.next()?, self)?;
        self.record(answer, name)?;
        Ok(self.past(self.counterexamples.len() - 1))
    }

    /// Takes back the answer with this number, counted from 1, or else the last. The later ones are
    /// kept and not asked again, and their numbers move down by one.
    pub fn undo(&mut self, number: Option<usize>) -> Result<PastAnswer> {
        let count = self.counterexamples.len();
        let place = number.unwrap_or(count).wrapping_sub(1);
        let missing = || match count {
            0 => Error::invalid("there is no answer to take back"),
            _ => Error::invalid(message![
                format!("there is no answer {} among ", place.wrapping_add(1)),
                format!("the {} so far; ", counted(count, "answer")),
                Setting::Answers.advised(),
                " lists them",
            ]),
        };
        let past = (place < count).then(|| self.past(place)).ok_or_else(missing)?;
        self.machine.take_back(place).ok_or_else(missing)?;
        let mut names = self.counterexamples.clone();
        names.remove(place);
        self.set_counterexamples(names);
        Ok(past)
    }

    pub(super) fn next(&mut self) -> Result<Option<Question>> {
        let meter = self.enter("looking for the next question")?;
        Ok(self.machine.question(&meter)?)
    }

    pub(super) fn enter(&self, activity: &'static str) -> Result<Meter> {
        let phase = Phase::new(activity).counting("closed set");
        self.progress.enter(phase.smaller_with(advised([Setting::Drop, Setting::Background])))
    }

    pub(super) fn record(&mut self, answer: Answer, name: Option<String>) -> Result<()> {
        let (question, new) = (answer.question().clone(), name.as_deref());
        let is_vague = answer.counterexample().is_some_and(Example::is_partial);
        self.machine.answer(answer).map_err(|it| self.refused(it, Some(&question), new))?;
        self.push_counterexample(name, is_vague);
        Ok(())
    }

    /// Gives the name for the first of the machine's answers that has none yet.
    pub(super) fn push_counterexample(&mut self, name: Option<String>, is_vague: bool) {
        if let Some(name) = &name {
            self.bearers.insert(name.clone(), (self.example_count, is_vague));
            self.example_count += 1;
        }
        self.counterexamples.push(name);
    }

    /// Gives the names for a machine whose answers were replaced.
    pub(super) fn set_counterexamples(&mut self, names: Vec<Option<String>>) {
        self.counterexamples = names;
        let objects = self.given_objects();
        self.bearers = objects.map(|it| (it.name.to_owned(), (it.place, it.is_vague()))).collect();
        self.example_count = self.given_objects().count();
    }

    /// Whether the questions are asked under conditions. In a meta-model they are about K1 alone.
    pub(super) fn has_layers(&self) -> bool {
        self.start.kind() == ModelKind::Triadic
    }

    /// The conditions as the machine counts them.
    pub(super) fn layers(&self) -> ConditionSet {
        ConditionSet::full(if self.has_layers() { self.start.conditions().len() } else { 1 })
    }

    pub(super) fn names_of_layers(&self, layers: &ConditionSet) -> Vec<&str> {
        if self.has_layers() { self.start.names().of_conditions(layers) } else { Vec::new() }
    }

    /// The layers of the conditions that a user named for a setting.
    pub(super) fn layers_for(&self, names: &[String], setting: Setting) -> Result<ConditionSet> {
        if self.start.kind() == ModelKind::MetaModel {
            let reason =
                " names conditions, but in a meta-model only K1 is explored; leave them out";
            return Err(Error::unsupported(message![setting, reason]));
        }
        self.start.conditions_for(names, setting)
    }
}
