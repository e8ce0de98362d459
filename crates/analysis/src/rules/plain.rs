//! Settings and rules as shares and snapshots hold them. The public types stay free of any saved form.

use serde::{
    Deserialize, Deserializer, Serialize, Serializer,
    de::{DeserializeOwned, Error},
};
use triadica_dyadic::Attribute;
use triadica_rules::{Kind, Ranking, Rule};

use super::{
    heading::{Heading, kind_name, ranking_name},
    thresholds::{Confidence, Lift},
};

/// A rule's table, its conclusion, its support, those of its premise and of its conclusion, and then
/// its premise.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct PlainRule(Vec<usize>);

impl PlainRule {
    pub(crate) fn new(rule: &Rule) -> Self {
        let counts = rule.counts();
        let supports = [counts.support(), counts.premise_support(), counts.conclusion_support()];
        let [premise, conclusion] =
            [rule.premise(), rule.conclusion()].map(|side| side.iter().map(|m| m.index()));
        Self([rule.table()].into_iter().chain(conclusion).chain(supports).chain(premise).collect())
    }

    /// `None` if it cannot be a rule of this job with one conclusion.
    pub(crate) fn restored(&self, heading: &Heading) -> Option<Rule> {
        self.restored_with(1, heading)
    }

    /// The same for a conclusion of this length.
    pub(super) fn restored_with(&self, length: usize, heading: &Heading) -> Option<Rule> {
        let (&table, rest) = self.0.split_first()?;
        let (conclusion, rest) = rest.split_at_checked(length)?;
        let (&supports, premise) = rest.split_first_chunk()?;
        let has_names = table < heading.table_count()
            && premise.iter().chain(conclusion).all(|&m| m < heading.attributes.len());
        let sides =
            has_names.then(|| premise.iter().chain(conclusion).copied().map(Attribute::new))?;
        Rule::restored(sides.collect(), premise.len(), table, supports, heading.object_count)
    }
}

/// A setting that is saved as a name or a whole number, with `#[serde(with = "plain")]`.
pub(super) trait Plain: Sized {
    type Saved: Serialize + DeserializeOwned;

    fn saved(&self) -> Self::Saved;

    fn restored(saved: Self::Saved) -> Option<Self>;
}

pub(super) fn serialize<S: Serializer>(value: &impl Plain, to: S) -> Result<S::Ok, S::Error> {
    value.saved().serialize(to)
}

pub(super) fn deserialize<'a, T: Plain, D: Deserializer<'a>>(from: D) -> Result<T, D::Error> {
    T::restored(T::Saved::deserialize(from)?).ok_or_else(|| D::Error::custom("unknown setting"))
}

impl<T: Plain> Plain for Option<T> {
    type Saved = Option<T::Saved>;

    fn saved(&self) -> Self::Saved {
        self.as_ref().map(T::saved)
    }

    fn restored(saved: Self::Saved) -> Option<Self> {
        saved.map_or(Some(None), |saved| T::restored(saved).map(Some))
    }
}

impl Plain for Kind {
    type Saved = String;

    fn saved(&self) -> String {
        kind_name(*self).to_owned()
    }

    fn restored(name: String) -> Option<Self> {
        let all = [Self::Productive, Self::All, Self::Luxenburger];
        all.into_iter().find(|&kind| kind_name(kind) == name)
    }
}

impl Plain for Ranking {
    type Saved = String;

    fn saved(&self) -> String {
        ranking_name(*self).to_owned()
    }

    fn restored(name: String) -> Option<Self> {
        let all = [Self::Leverage, Self::Lift, Self::Confidence, Self::Support];
        all.into_iter().find(|&ranking| ranking_name(ranking) == name)
    }
}

impl Plain for Confidence {
    type Saved = u64;

    fn saved(&self) -> u64 {
        self.0
    }

    fn restored(parts: u64) -> Option<Self> {
        Some(Self(parts))
    }
}

impl Plain for Lift {
    type Saved = u64;

    fn saved(&self) -> u64 {
        self.0
    }

    fn restored(parts: u64) -> Option<Self> {
        Some(Self(parts))
    }
}
