//! What was derived.

use std::io::Write;

use triadica_dyadic::Index;

use crate::{
    error::Result,
    model::owned,
    phrases::{joined, shown},
    print::{Record, Sealed, Style},
};

/// What some objects, attributes or conditions have in common. Only what was derived is present.
#[derive(Clone, Debug, Default)]
pub struct Derivation {
    /// Each with its key in JSON.
    sets: Vec<(&'static str, Vec<String>)>,
    /// For each first member, its partners. Two objects may share a name, so this is no map.
    pairs: Option<Vec<(String, Vec<String>)>>,
}

impl Derivation {
    /// The objects that have what was given.
    pub fn objects(&self) -> Option<&[String]> {
        self.set("objects")
    }

    /// The attributes that what was given has.
    pub fn attributes(&self) -> Option<&[String]> {
        self.set("attributes")
    }

    /// The conditions under which the objects have the attributes.
    pub fn conditions(&self) -> Option<&[String]> {
        self.set("conditions")
    }

    /// In one cross table or under saved rules, the closure of what was given.
    pub fn closure(&self) -> Option<&[String]> {
        self.set("closure")
    }

    /// From one set of a model with conditions, the pairs of the other two kinds that go with all of it.
    pub fn pairs(&self) -> Option<Vec<(&str, &str)>> {
        let runs = self.pairs.as_ref()?.iter();
        Some(runs.flat_map(|(a, partners)| partners.iter().map(move |b| (&**a, &**b))).collect())
    }

    pub(super) fn with(mut self, key: &'static str, members: Vec<&str>) -> Self {
        self.sets.push((key, owned(members)));
        self
    }

    pub(super) fn of_pairs<A: Index, B: Index>(names: [&[String]; 2], pairs: &[(A, B)]) -> Self {
        let [firsts, seconds] = names;
        let runs = pairs.chunk_by(|one, next| one.0 == next.0).map(|run| {
            let partners = run.iter().map(|pair| seconds[pair.1.position()].clone());
            (firsts[run[0].0.position()].clone(), partners.collect())
        });
        Self { sets: Vec::new(), pairs: Some(runs.collect()) }
    }

    fn set(&self, wanted: &str) -> Option<&[String]> {
        self.sets.iter().find(|(key, _)| *key == wanted).map(|(_, members)| members.as_slice())
    }
}

impl Sealed for Derivation {
    fn write_to(self, style: Style, out: &mut dyn Write) -> Result<()> {
        let mut record = Record::new("derivation");
        for (key, members) in &self.sets {
            record = record.field(key, &members[..]).line(format!("{key}: {}", joined(members)));
        }
        for (first, partners) in self.pairs.iter().flatten() {
            record = record.line(format!("{}: {}", shown(first), joined(partners)));
        }
        if let Some(pairs) = self.pairs() {
            if pairs.is_empty() {
                record = record.line("no pairs");
            }
            record = record.field("pairs", serde_json::json!(pairs));
        }
        record.write(style, out)
    }
}
