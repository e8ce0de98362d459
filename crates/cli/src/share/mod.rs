//! The shares of a job that is spread over several machines.
//!
//! A share is one JSON document. It describes the whole job, holds some of its bases with their
//! places in the whole result, and ends with a checksum of the job, the bases and the counts, as
//! their bytes stand in the file.

mod base;
mod read;
mod write;

use std::hash::Hasher;

pub(crate) use read::Shares;
use serde::{Deserialize, Serialize};
use triadica_dyadic::Context;
use triadica_formats::NamedModel;
use triadica_triadic::Model;
use twox_hash::XxHash64;
pub(crate) use write::write;

use crate::{args::Detail, print::json::encode, result::Heading};

/// What all shares of one job have in common.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Job {
    /// Another release may divide the bases differently.
    release: String,
    fingerprint: String,
    shares: usize,
    bases: usize,
    pub(crate) detail: Detail,
    pub(crate) heading: Heading,
}

impl Job {
    pub(crate) fn new(
        model: &NamedModel,
        heading: Heading,
        detail: Detail,
        shares: usize,
        bases: usize,
    ) -> Self {
        let mut hasher = XxHash64::default();
        hasher.write(encode(&(&heading, detail, model.names().objects())).as_bytes());
        hash_crosses(model.model(), &mut hasher);
        let release = env!("CARGO_PKG_VERSION").to_owned();
        Self { release, fingerprint: hexadecimal(&hasher), shares, bases, detail, heading }
    }
}

/// The same bytes go in on every machine.
fn hash_crosses(model: &Model, hasher: &mut XxHash64) {
    let mut add = |cross: [usize; 3]| {
        cross.iter().for_each(|&index| hasher.write(&(index as u64).to_le_bytes()));
    };
    let tables: &[&Context] = match model {
        Model::Dyadic(context) => &[context],
        Model::Meta(meta) => &[meta.k1(), meta.k2()],
        other => {
            let triples = other.as_triadic().into_iter().flat_map(|relation| relation.triples());
            return triples.for_each(|(g, m, b)| add([g.index(), m.index(), b.index()]));
        }
    };
    for (side, table) in tables.iter().enumerate() {
        table.crosses().for_each(|(row, column)| add([side, row.index(), column.index()]));
    }
}

fn hexadecimal(hasher: &XxHash64) -> String {
    format!("{:016x}", hasher.finish())
}
