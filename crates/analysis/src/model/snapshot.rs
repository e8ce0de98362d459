//! A model as a [snapshot](crate::snapshot). No file format would do: each turns a meta-model into its
//! triadic context, and forgets the padding.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use triadica_dyadic::{Attribute, Context, Object};
use triadica_formats::{NamedModel, Names};
use triadica_triadic::{Condition, MetaModel, Model as Indexed, TriadicContext};

use super::named::Model;
use crate::{error::Result, snapshot};

#[derive(Serialize, Deserialize)]
struct Part {
    /// Of the objects, the attributes and the conditions.
    names: [Vec<String>; 3],
    crosses: Crosses,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Crosses {
    Rows(Vec<Vec<usize>>),
    K1AndK2([Vec<Vec<usize>>; 2]),
    Triples(Vec<[usize; 3]>),
}

#[doc(hidden)]
impl Model {
    /// All but how it was read. A second part has the model before it was padded.
    pub fn snapshot(&self) -> Result<Vec<u8>> {
        let parts = if Arc::ptr_eq(&self.named, &self.unpadded) { 1 } else { 2 };
        let mut bytes = snapshot::begin("model", &(), parts)?;
        for named in &[&self.named, &self.unpadded][..parts] {
            snapshot::push(&mut bytes, &Part::of(named))?;
        }
        Ok(bytes)
    }

    pub fn from_snapshot(bytes: &[u8]) -> Result<Self> {
        let ((), parts) = snapshot::open("model", bytes)?;
        let restore =
            |part| snapshot::parse::<Part>(part)?.restored().ok_or_else(snapshot::damaged);
        match parts[..] {
            [only] => Ok(restore(only)?.into()),
            [padded, unpadded] => {
                Ok(Self { named: Arc::new(restore(padded)?), ..restore(unpadded)?.into() })
            }
            _ => Err(snapshot::damaged()),
        }
    }
}

impl Part {
    fn of(named: &NamedModel) -> Self {
        let rows = |table: &Context| {
            table.objects().map(|g| table.row(g).iter().map(|m| m.index()).collect()).collect()
        };
        let crosses = match named.model() {
            Indexed::Dyadic(table) => Crosses::Rows(rows(table)),
            Indexed::Meta(meta) => Crosses::K1AndK2([meta.k1(), meta.k2()].map(rows)),
            other => {
                let triples = other.as_triadic().into_iter().flat_map(|it| it.triples());
                Crosses::Triples(
                    triples.map(|(g, m, b)| [g.index(), m.index(), b.index()]).collect(),
                )
            }
        };
        let names = named.names();
        let names = [names.objects(), names.attributes(), names.conditions()].map(<[_]>::to_vec);
        Self { names, crosses }
    }

    fn restored(self) -> Option<NamedModel> {
        let sizes = self.names.each_ref().map(Vec::len);
        let model = match self.crosses {
            Crosses::Rows(rows) => Indexed::Dyadic(table(&rows, sizes[1])?),
            Crosses::K1AndK2([k1, k2]) => {
                Indexed::Meta(MetaModel::new(table(&k1, sizes[1])?, table(&k2, sizes[2])?).ok()?)
            }
            Crosses::Triples(triples) => {
                let fits =
                    |triple: &[usize; 3]| triple.iter().zip(sizes).all(|(&i, size)| i < size);
                triples.iter().all(fits).then_some(())?;
                let typed =
                    |[g, m, b]: [usize; 3]| (Object::new(g), Attribute::new(m), Condition::new(b));
                let triples = triples.into_iter().map(typed);
                Indexed::Triadic(
                    TriadicContext::from_triples(sizes[0], sizes[1], sizes[2], triples).ok()?,
                )
            }
        };
        let [objects, attributes, conditions] = self.names;
        NamedModel::new(model, Names::new(objects, attributes).with_conditions(conditions)).ok()
    }
}

fn table(rows: &[Vec<usize>], width: usize) -> Option<Context> {
    rows.iter().flatten().all(|&m| m < width).then_some(())?;
    let pairs = (rows.iter().enumerate())
        .flat_map(|(g, row)| row.iter().map(move |&m| (Object::new(g), Attribute::new(m))));
    Context::from_pairs(rows.len(), width, pairs).ok()
}
