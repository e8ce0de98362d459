//! The implications of one base, on indices.

use triadica_formats::SavedBase;
use triadica_implications::{DirectBase, Implication, StemBase};

use super::counts::BaseCounts;

#[derive(Clone, Debug)]
pub(crate) enum Rules {
    Stem(StemBase),
    Direct(DirectBase),
    Saved(SavedBase),
    Listed(Vec<IndexedRule>),
}

/// An implication, with its support unless it was written by hand.
#[derive(Clone, Debug)]
pub(crate) struct IndexedRule {
    pub(crate) implication: Implication,
    pub(crate) support: Option<usize>,
}

impl IndexedRule {
    pub(crate) fn saved(base: &SavedBase, place: usize) -> Self {
        let implication = base.implications().implications()[place].clone();
        Self { implication, support: base.support(place) }
    }

    pub(crate) fn is_impossible(&self) -> bool {
        self.support == Some(0)
    }
}

impl From<triadica_implications::Rule> for IndexedRule {
    fn from(rule: triadica_implications::Rule) -> Self {
        Self { support: Some(rule.support()), implication: rule.into_implication() }
    }
}

impl Rules {
    pub(super) fn all(&self) -> Box<dyn Iterator<Item = IndexedRule> + '_> {
        match self {
            Self::Stem(base) => Box::new(base.rules().map(IndexedRule::from)),
            Self::Direct(base) => Box::new(base.rules().map(IndexedRule::from)),
            Self::Saved(base) => Box::new(places(base).map(|at| IndexedRule::saved(base, at))),
            Self::Listed(rules) => Box::new(rules.iter().cloned()),
        }
    }

    /// The rules that are not known to be impossible.
    pub(super) fn supported(&self) -> Box<dyn Iterator<Item = IndexedRule> + '_> {
        match self {
            Self::Stem(base) => Box::new(base.supported_rules().map(IndexedRule::from)),
            Self::Direct(base) => Box::new(base.supported_rules().map(IndexedRule::from)),
            Self::Saved(_) | Self::Listed(_) => {
                Box::new(self.all().filter(|rule| !rule.is_impossible()))
            }
        }
    }

    pub(super) fn counts(&self) -> BaseCounts {
        let (implications, supported) = match self {
            Self::Stem(base) => (base.len(), base.supported_len()),
            Self::Direct(base) => (base.len(), base.supported_len()),
            Self::Saved(base) => {
                (places(base).len(), places(base).filter(|&at| base.support(at) != Some(0)).count())
            }
            Self::Listed(rules) => (rules.len(), self.supported().count()),
        };
        BaseCounts { bases: 1, implications: implications as u64, supported: supported as u64 }
    }
}

fn places(base: &SavedBase) -> std::ops::Range<usize> {
    0..base.implications().implications().len()
}
