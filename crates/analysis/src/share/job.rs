//! What all shares of one job have in common.

use std::hash::Hasher;

use serde::{Deserialize, Serialize};
use triadica_dyadic::Context;
use triadica_triadic::Model as Indexed;
use twox_hash::XxHash64;

use super::rules::RulesJob;
use crate::{bases::Heading, model::Model, print::json::encode};

/// Another release may divide the work differently.
pub(super) const RELEASE: &str = env!("CARGO_PKG_VERSION");

#[derive(Debug, PartialEq)]
pub(super) enum Job {
    Bases(BasesJob),
    Rules(Box<RulesJob>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct BasesJob {
    release: String,
    /// Whether the bases say which rules are new, where the merged result could not tell.
    #[serde(default)]
    has_marks: bool,
    fingerprint: String,
    shares: usize,
    pub(super) bases: usize,
    pub(super) detail: Detail,
    pub(super) heading: Heading,
}

/// How much of each base the merged result has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Detail {
    pub(super) summary: bool,
    pub(super) all: bool,
    pub(super) expand: bool,
}

impl BasesJob {
    pub(super) fn new(
        model: &Model,
        heading: Heading,
        detail: Detail,
        shares: usize,
        bases: usize,
    ) -> Self {
        let (release, fingerprint) = (RELEASE.to_owned(), fingerprint(model, &heading, detail));
        Self { release, has_marks: true, fingerprint, shares, bases, detail, heading }
    }
}

impl Job {
    pub(super) fn shares(&self) -> usize {
        match self {
            Self::Bases(job) => job.shares,
            Self::Rules(job) => job.shares,
        }
    }

    /// Whether it can be written out. Anyone can compute a checksum.
    pub(super) fn is_sound(&self) -> bool {
        match self {
            Self::Bases(_) => true,
            Self::Rules(job) => job.heading.is_divisible() && job.heading.is_sound(&job.absent),
        }
    }

    /// What tells `other` from this job, if anything does.
    pub(super) fn difference(&self, other: &Self) -> Option<String> {
        let options = |job: &BasesJob| {
            (job.heading.scope, job.heading.base_kind, job.heading.min_support, job.detail)
        };
        let (releases, is_same_build, has_same_settings) = match (self, other) {
            _ if self == other => return None,
            (Self::Bases(a), Self::Bases(b)) => {
                ([&b.release, &a.release], a.has_marks == b.has_marks, options(a) == options(b))
            }
            (Self::Rules(a), Self::Rules(b)) => (
                [&b.release, &a.release],
                true,
                a.summary == b.summary && a.heading.settings == b.heading.settings,
            ),
            _ => {
                return Some(
                    "one holds implications, the other rules with a confidence".to_owned(),
                );
            }
        };
        let (theirs, ours) = (other.shares(), self.shares());
        Some(if releases[0] != releases[1] {
            format!("they come from triadica {} and {}", releases[0], releases[1])
        } else if !is_same_build {
            "they come from different builds of triadica".to_owned()
        } else if theirs != ours {
            format!("one is divided into {theirs} shares, the other into {ours}")
        } else if !has_same_settings {
            "they were computed with different settings".to_owned()
        } else {
            "they were computed from different models".to_owned()
        })
    }
}

/// Of a model, and of all else that the shares of a job must agree on.
pub(super) fn fingerprint(model: &Model, heading: &impl Serialize, rest: impl Serialize) -> String {
    let mut hasher = XxHash64::default();
    hasher.write(encode(&(heading, rest, model.objects())).as_bytes());
    hash_crosses(model.indexed(), &mut hasher);
    hexadecimal(&hasher)
}

/// The same bytes go in on every machine.
fn hash_crosses(model: &Indexed, hasher: &mut XxHash64) {
    let mut add = |cross: [usize; 3]| {
        cross.iter().for_each(|&index| hasher.write(&(index as u64).to_le_bytes()));
    };
    let tables: &[&Context] = match model {
        Indexed::Dyadic(context) => &[context],
        Indexed::Meta(meta) => &[meta.k1(), meta.k2()],
        other => {
            let triples = other.as_triadic().into_iter().flat_map(|relation| relation.triples());
            return triples.for_each(|(g, m, b)| add([g.index(), m.index(), b.index()]));
        }
    };
    for (side, table) in tables.iter().enumerate() {
        table.crosses().for_each(|(row, column)| add([side, row.index(), column.index()]));
    }
}

pub(super) fn hexadecimal(hasher: &XxHash64) -> String {
    format!("{:016x}", hasher.finish())
}
