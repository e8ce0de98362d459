//! Reading a state, and refusing one that is damaged.

use std::collections::HashMap;

use serde::Deserialize;
use triadica_dyadic::{AttributeSet, ContextBuilder, DenseSet, Index};
use triadica_formats::{ModelKind, Names, Setting, message};
use triadica_implications::{
    Implication,
    exploration::{Answer, Example, Origin, Question, Refusal},
};
use triadica_triadic::ConditionSet;

use super::{List, Name, SCHEMA, SavedAnswer, SavedObject, SavedRule, Verdict};
use crate::{
    error::{Error, Result},
    explore::{Exploration, start::model_of},
    model::Model,
    phrases::{harmless, shown},
};

#[derive(Deserialize)]
struct Label {
    schema: Option<String>,
}

#[derive(Deserialize)]
#[serde(bound(deserialize = "'de: 'a"))]
struct Document<'a> {
    kind: ModelKind,
    attributes: Vec<String>,
    conditions: Vec<String>,
    /// In a meta-model, the conditions of each attribute.
    #[serde(default)]
    k2: Vec<List<'a>>,
    objects: Vec<SavedObject<'a>>,
    background: Vec<SavedRule<'a>>,
    answers: Vec<SavedAnswer<'a>>,
}

/// From the names of a document to indices.
struct Reader<'a> {
    attributes: HashMap<&'a str, usize>,
    conditions: HashMap<&'a str, usize>,
    has_layers: bool,
}

impl Exploration {
    /// Goes on from what [`write_state`](Self::write_state) wrote. Messages call the bytes `file`.
    ///
    /// ```
    /// use triadica_analysis::{Exploration, Model, Reply};
    ///
    /// let (mut exploration, mut state) = (Model::example("dishes")?.explore(), Vec::new());
    /// exploration.answer(&Reply::yes())?;
    /// exploration.write_state(&mut state)?;
    /// assert_eq!(Exploration::resume("state", &state)?.question()?, exploration.question()?);
    /// # Ok::<(), triadica_analysis::Error>(())
    /// ```
    pub fn resume(file: &str, state: &[u8]) -> Result<Self> {
        let read = || {
            check_schema(state)?;
            let document = serde_json::from_slice::<Document>(state).map_err(unreadable);
            document.and_then(|document| document.exploration()).map_err(damaged)
        };
        read().map_err(|error| error.in_file(file))
    }
}

fn check_schema(state: &[u8]) -> Result<()> {
    let schema = match serde_json::from_slice::<Label>(state) {
        Ok(label) => label.schema.unwrap_or_default(),
        Err(error) if state.trim_ascii_start().starts_with(b"{") => {
            return Err(damaged(unreadable(error)));
        }
        Err(_) => String::new(),
    };
    match schema.strip_prefix(&format!("triadica/{SCHEMA}/")) {
        Some("1") => Ok(()),
        Some(version) => Err(Error::unsupported(format!(
            "the state has version {}, and this release reads version 1; it needs a later triadica",
            harmless(version)
        ))),
        None => Err(Error::malformed(message![
            if state.is_empty() { "it is empty, and so " } else { "it is " },
            "not the state of an exploration; to start one, give ",
            Setting::State.advised(),
            " the name of a file that does not exist yet",
        ])),
    }
}

fn unreadable(error: serde_json::Error) -> Error {
    Error::malformed(harmless(&error.to_string()).into_owned())
}

fn damaged(cause: Error) -> Error {
    Error::malformed(format!("the state is damaged: {cause}"))
}

impl Document<'_> {
    fn exploration(&self) -> Result<Exploration> {
        let [attributes, conditions] = [&self.attributes, &self.conditions]
            .map(|names| names.iter().map(String::as_str).zip(0..).collect());
        let reader = Reader { attributes, conditions, has_layers: self.kind == ModelKind::Triadic };
        let mut exploration = self.start(&reader)?.explore();
        let background = self.background.iter().map(|it| reader.rule(it)).collect::<Result<_>>()?;
        let (mut answers, mut names) = (Vec::new(), Vec::new());
        for (saved, number) in self.answers.iter().zip(1..) {
            let at =
                |error: Error| error.within(|text| message![format!("answer {number}: "), text]);
            let (answer, name) = reader.answer(saved).map_err(at)?;
            answers.push(answer);
            names.push(name);
        }
        let machine = exploration.machine.with(background, answers);
        exploration.machine = machine.map_err(|refusal| self.contradiction(refusal))?;
        for (place, name) in names.into_iter().enumerate() {
            let example = exploration.machine.answers()[place].counterexample();
            // A namesake hides the earlier example, so it must tell all that that one told.
            if let Some((name, example)) = name.as_ref().zip(example)
                && exploration.merged(name, example.clone()).ok().as_ref() != Some(example)
            {
                let (number, name) = (place + 1, shown(name));
                return Err(Error::malformed(format!("answer {number}: the name {name} is taken")));
            }
            let is_vague = example.is_some_and(Example::is_partial);
            exploration.push_counterexample(name, is_vague);
        }
        Ok(exploration)
    }

    fn contradiction(&self, refusal: Refusal) -> Error {
        let Refusal::Breaks { example, origin, .. } = refusal else {
            return Error::malformed(refusal.to_string());
        };
        let added = self.answers.iter().filter_map(|answer| answer.counterexample.as_ref());
        let name = self.objects.iter().chain(added).nth(example).map_or("", |it| &it.name.0);
        Error::malformed(match origin {
            Origin::Answer(place) => {
                format!("{} breaks the rule of answer {}", shown(name), place + 1)
            }
            _ => format!("{} breaks a background rule", shown(name)),
        })
    }

    fn start(&self, reader: &Reader) -> Result<Model> {
        let examples: Vec<_> =
            self.objects.iter().map(|it| reader.example(it)).collect::<Result<_>>()?;
        if examples.iter().any(Example::is_partial) {
            return Err(Error::malformed("an object of the start has unknown attributes"));
        }
        let mut k2 = ContextBuilder::new(self.conditions.len());
        for row in &self.k2 {
            k2.push_row(set(&reader.conditions, row)?.iter());
        }
        let k2 = (self.kind == ModelKind::MetaModel).then(|| k2.build());
        let names = Names::new(self.objects.iter().map(|it| &*it.name.0), &self.attributes);
        model_of(&examples, names.with_conditions(&self.conditions), reader.has_layers, k2)
    }
}

impl Reader<'_> {
    fn layers(&self, conditions: &List) -> Result<ConditionSet> {
        if self.has_layers { set(&self.conditions, conditions) } else { Ok(ConditionSet::full(1)) }
    }

    fn rule(&self, saved: &SavedRule) -> Result<(Implication, ConditionSet)> {
        let conclusion = match &saved.conclusion {
            Some(names) => set(&self.attributes, names)?,
            None => AttributeSet::full(self.attributes.len()),
        };
        let rule = Implication::new(set(&self.attributes, &saved.premise)?, conclusion);
        Ok((rule, self.layers(&saved.conditions)?))
    }

    fn example(&self, saved: &SavedObject) -> Result<Example> {
        let count = if self.has_layers { self.conditions.len() } else { 1 };
        if saved.has.len() != count || ![0, count].contains(&saved.unknown.len()) {
            return Err(Error::malformed(format!(
                "{} has the wrong number of rows",
                shown(&saved.name.0)
            )));
        }
        let row = |c: usize| {
            let unknown = saved.unknown.get(c).map_or(&[][..], Vec::as_slice);
            Ok((set(&self.attributes, &saved.has[c])?, set(&self.attributes, unknown)?))
        };
        Ok(Example::partial((0..count).map(row).collect::<Result<Vec<_>>>()?))
    }

    fn answer(&self, saved: &SavedAnswer) -> Result<(Answer, Option<String>)> {
        let (rule, conditions) = self.rule(&saved.question)?;
        let question = Question::new(rule, conditions);
        let name = saved.counterexample.as_ref().and_then(|it| Exploration::tidied(&it.name.0));
        let confirmed = match saved.answer {
            Verdict::No if !self.has_layers => ConditionSet::new(),
            _ => self.layers(&saved.holds_under)?,
        };
        let answer = match (saved.answer, &saved.counterexample) {
            (Verdict::Skip, None) => Answer::unknown(question),
            (Verdict::Yes, None) if !confirmed.is_empty() => {
                Answer::yes(question).holding_under(confirmed)
            }
            (Verdict::No, Some(object)) if name.is_some() => {
                Answer::no(question, self.example(object)?).holding_under(confirmed)
            }
            _ => return Err(Error::malformed("its parts do not fit together")),
        };
        Ok((answer, name))
    }
}

fn set<I: Index>(places: &HashMap<&str, usize>, names: &[Name]) -> Result<DenseSet<I>> {
    let index = |Name(name): &Name| {
        let unknown =
            || Error::malformed(format!("{} is not among the names at its top", shown(name)));
        places.get(&**name).map(|&place| I::from_position(place)).ok_or_else(unknown)
    };
    names.iter().map(index).collect()
}
