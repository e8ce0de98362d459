//! What all shares of one job have in common.

use std::hash::Hasher;

use serde::{Deserialize, Serialize};
use triadica_dyadic::Context;
use triadica_triadic::Model as Indexed;
use twox_hash::XxHash64;

use crate::{bases::Heading, model::Model, print::json::encode};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Job {
    /// Another release may divide the bases differently.
    release: String,
    /// Whether the bases say which rules are new, where the merged result could not tell.
    #[serde(default)]
    has_marks: bool,
    fingerprint: String,
    pub(super) shares: usize,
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

impl Job {
    pub(super) fn new(
        model: &Model,
        heading: Heading,
        detail: Detail,
        shares: usize,
        bases: usize,
    ) -> Self {
        let mut hasher = XxHash64::default();
        hasher.write(encode(&(&heading, detail, model.objects())).as_bytes());
        hash_crosses(model.indexed(), &mut hasher);
        let release = env!("CARGO_PKG_VERSION").to_owned();
        let fingerprint = hexadecimal(&hasher);
        Self { release, has_marks: true, fingerprint, shares, bases, detail, heading }
    }

    /// What tells `other` from this job, if anything does.
    pub(super) fn difference(&self, other: &Self) -> Option<String> {
        let options = |job: &Self| {
            (job.heading.scope, job.heading.base_kind, job.heading.min_support, job.detail)
        };
        Some(if self == other {
            return None;
        } else if self.release != other.release {
            format!("they come from triadica {} and {}", other.release, self.release)
        } else if self.has_marks != other.has_marks {
            "they come from different builds of triadica".to_owned()
        } else if self.shares != other.shares {
            format!("one is divided into {} shares, the other into {}", other.shares, self.shares)
        } else if options(self) != options(other) {
            "they were computed with different settings".to_owned()
        } else {
            "they were computed from different models".to_owned()
        })
    }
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
