//! A new object, by name.

use triadica_dyadic::AttributeSet;
use triadica_formats::{Names, Setting, message};
use triadica_implications::exploration::{Example, Question};
use triadica_triadic::ConditionSet;

use super::exploration::Exploration;
use crate::{
    error::{About, Error, Result},
    model::owned,
    phrases::{listed, shown},
};

/// An object that refutes a question. It lacks every attribute that it is not said to have, and that
/// is not said to be unknown.
///
/// Its name must be new, or that of an example with unknown attributes, about which it tells more.
///
/// ```
/// use triadica_analysis::Counterexample;
///
/// let platypus = Counterexample::new("platypus").has(["fur", "eggs"]).unknown(["venom"]);
/// let baker = Counterexample::new("baker").has(["Sat: open, busy"]).has_under(["Sun"], ["open"]);
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Counterexample {
    name: String,
    has: Vec<Cells>,
    unknown: Vec<Cells>,
}

/// Some attributes under some conditions.
#[derive(Clone, Debug)]
enum Cells {
    /// `a,b`, or `C,D: a,b`.
    Typed(String),
    Under(Vec<String>, Vec<String>),
}

impl Counterexample {
    /// An object of this name that has nothing.
    pub fn new(name: impl Into<String>) -> Self {
        Self { name: name.into(), has: Vec::new(), unknown: Vec::new() }
    }

    /// It has these attributes too. In a triadic context that is under every condition, unless an
    /// item starts with some and a colon, as in `Sat,Sun: open`.
    pub fn has(mut self, attributes: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        self.has.extend(owned(attributes).into_iter().map(Cells::Typed));
        self
    }

    /// It is unknown whether it has these attributes, which are read as in [`has`](Self::has).
    pub fn unknown(mut self, attributes: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        self.unknown.extend(owned(attributes).into_iter().map(Cells::Typed));
        self
    }

    /// It has these attributes under each of these conditions.
    pub fn has_under(
        mut self,
        conditions: impl IntoIterator<Item = impl AsRef<str>>,
        attributes: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Self {
        self.has.push(Cells::Under(owned(conditions), owned(attributes)));
        self
    }

    /// It is unknown whether it has these attributes under these conditions.
    pub fn unknown_under(
        mut self,
        conditions: impl IntoIterator<Item = impl AsRef<str>>,
        attributes: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Self {
        self.unknown.push(Cells::Under(owned(conditions), owned(attributes)));
        self
    }

    pub(super) fn resolve(
        &self,
        question: &Question,
        exploration: &Exploration,
    ) -> Result<(String, Example)> {
        let name = exploration.check_name(&self.name)?;
        let mut has = table(&self.has, Setting::Has, exploration)?;
        let unknown = table(&self.unknown, Setting::Unknown, exploration)?;
        // There is only one way to refute that nothing has everything.
        if question.denies_full_object() && self.has.is_empty() && self.unknown.is_empty() {
            has.fill(question.implication().premise().clone());
        }
        let mut both = has.iter().zip(&unknown).map(|(has, unknown)| has.intersection(unknown));
        if let Some(both) = both.find(|both| !both.is_empty()) {
            let names = listed(exploration.start.attributes(), both.iter());
            let start = format!("{names} cannot be in both ");
            return Err(Error::invalid(message![start, Setting::Has, " and ", Setting::Unknown]));
        }
        let example = Example::partial(has.into_iter().zip(unknown));
        Ok((name.clone(), exploration.merged(&name, example)?))
    }
}

impl Cells {
    fn resolve(&self, setting: Setting, of: &Exploration) -> Result<(ConditionSet, AttributeSet)> {
        let names = of.start.names();
        let text = match self {
            Self::Under(conditions, attributes) => {
                let attributes = names.attribute_set(attributes).about(setting)?;
                return Ok((of.layers_for(conditions, setting)?, attributes));
            }
            Self::Typed(text) => text,
        };
        let mut reading = names.attribute_set([text]).map(|attributes| (of.layers(), attributes));
        // Names may hold colons too, so each is tried. A fault after good conditions is the one to tell.
        let colons = text.match_indices(':').filter(|_| of.has_layers());
        for (count, (at, _)) in colons.enumerate() {
            match names.condition_set([&text[..at]]) {
                _ if reading.is_ok() => break,
                Ok(under) if under.is_empty() => {}
                Ok(under) => reading = names.attribute_set([&text[at + 1..]]).map(|it| (under, it)),
                Err(error) if count == 0 => reading = Err(error),
                Err(_) => {}
            }
        }
        if reading.is_err() && of.has_layers() && names_conditions_again(text, names) {
            let reason = " takes one list of conditions at a time; give it again for the others";
            return Err(Error::invalid(message![setting, reason]));
        }
        reading.about(setting)
    }
}

/// As in `Sat:open,Sun:busy`.
fn names_conditions_again(text: &str, names: &Names) -> bool {
    let later = text.split_once(':').into_iter().flat_map(|(_, rest)| rest.split(',').skip(1));
    let mut heads = later.filter_map(|item| Some(item.split_once(':')?.0));
    heads.any(|head| names.condition_set([head]).is_ok_and(|it| !it.is_empty()))
}

/// The attributes under each condition.
fn table(cells: &[Cells], setting: Setting, of: &Exploration) -> Result<Vec<AttributeSet>> {
    let mut rows = vec![AttributeSet::new(); of.layers().len()];
    for cells in cells {
        let (conditions, attributes) = cells.resolve(setting, of)?;
        conditions.iter().for_each(|condition| rows[condition.index()].extend(attributes.iter()));
    }
    Ok(rows)
}

impl Exploration {
    /// The name as a counterexample would bear it, or why it cannot.
    pub fn check_name(&self, name: &str) -> Result<String> {
        let name =
            Self::tidied(name).ok_or_else(|| Error::invalid("a counterexample needs a name"))?;
        self.vague_namesake(&name)?;
        Ok(name)
    }

    /// What a new example and a vague one of the same name say together.
    pub(super) fn merged(&self, name: &str, new: Example) -> Result<Example> {
        let Some(old) = self.vague_namesake(name)? else { return Ok(new) };
        let row = |layer| {
            let [old, new] =
                [old, &new].map(|it| (it.has(layer), it.has(layer).union(&it.unknown(layer))));
            let (has, may_have) = (old.0.union(&new.0), old.1.intersection(&new.1));
            let Some(disputed) = has.difference(&may_have).first() else {
                return Ok((has, may_have));
            };
            let verb = if old.0.contains(disputed) { "have" } else { "lack" };
            let attribute = shown(&self.start.attributes()[disputed.index()]);
            let (name, under) = (shown(name), self.under(layer));
            Err(Error::invalid(format!(
                "{name} is an example already, and known to {verb} {attribute}{under}; give this one another name"
            )))
        };
        Ok(Example::partial(self.layers().iter().map(row).collect::<Result<Vec<_>>>()?))
    }

    /// The last example of this name, if it was given with unknown attributes. Any other is an error.
    /// It comes as it was given, since a rule that has filled it in may yet be taken back.
    fn vague_namesake(&self, name: &str) -> Result<Option<&Example>> {
        match self.bearers.get(name) {
            Some(&(place, true)) => {
                Ok(self.given_objects().nth(place).and_then(|it| it.answer).map(|it| it.1))
            }
            Some(_) => Err(Error::invalid(format!(
                "{} is an example already; give this one another name",
                shown(name)
            ))),
            None => Ok(None),
        }
    }
}
