//! The crosses, in a form from which the page can derive any conditional context.

use rustc_hash::FxHashMap;
use serde::{Serialize, Serializer};
use triadica_dyadic::{Context, Object};
use triadica_triadic::{Model, Triadic};

use super::{budget, packed::Packed, positions::positions};
use crate::Labels;

/// About how many bytes the objects' names and rows may take.
const OBJECT_BYTES: usize = 1_500_000;
const BYTES_PER_NUMBER: usize = 2;
/// What a name takes beside its letters.
const BYTES_PER_NAME: usize = 4;

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Incidence {
    /// For each listed object, the attributes that it has in K1, or under some condition.
    #[serde(serialize_with = "as_sets")]
    rows: Vec<Vec<usize>>,
    /// In a triadic context, the pattern of each cross in `rows`. Otherwise its attribute decides.
    #[serde(serialize_with = "as_lists")]
    row_patterns: Vec<Vec<usize>>,
    /// The distinct rows of K2, or of the context (G × M, B). Objects that are not listed count too.
    pub(super) patterns: Vec<Pattern>,
    #[serde(skip)]
    pattern_numbers: FxHashMap<Vec<usize>, usize>,
}

/// A set of conditions, and the attributes that some cross has under exactly these.
#[derive(Serialize)]
pub(super) struct Pattern {
    pub(super) conditions: Vec<usize>,
    attributes: Vec<usize>,
}

impl Incidence {
    pub(super) fn new(model: &Model, labels: Labels) -> Self {
        let mut incidence = Self::default();
        match model {
            Model::Dyadic(context) => incidence.add_tables(context, |_| Vec::new()),
            Model::Meta(meta) => incidence.add_tables(meta.k1(), |attribute| {
                positions(meta.k2().row(Object::new(attribute)).iter().copied())
            }),
            _ => model.as_triadic().into_iter().for_each(|triadic| incidence.add_triples(triadic)),
        }
        for pattern in &mut incidence.patterns {
            pattern.attributes.sort_unstable();
            pattern.attributes.dedup();
        }
        incidence.keep_first_objects(labels);
        incidence
    }

    /// The page knows the names and the rows of this many objects, from the first.
    pub(super) fn listed_objects(&self) -> usize {
        self.rows.len()
    }

    fn add_tables(&mut self, k1: &Context, conditions_of: impl Fn(usize) -> Vec<usize>) {
        self.rows = k1.objects().map(|object| positions(k1.row(object).iter().copied())).collect();
        for attribute in 0..k1.attribute_count() {
            self.add_to_pattern(conditions_of(attribute), attribute);
        }
    }

    fn add_triples(&mut self, model: &dyn Triadic) {
        self.rows = vec![Vec::new(); model.object_count()];
        self.row_patterns = self.rows.clone();
        let triples: Vec<_> = model.triples().collect();
        for cell in triples.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
            let (object, attribute) = (cell[0].0.index(), cell[0].1.index());
            let pattern = self.add_to_pattern(positions(cell.iter().map(|t| t.2)), attribute);
            self.rows[object].push(attribute);
            self.row_patterns[object].push(pattern);
        }
    }

    fn add_to_pattern(&mut self, conditions: Vec<usize>, attribute: usize) -> usize {
        let number = *self.pattern_numbers.entry(conditions).or_insert_with_key(|conditions| {
            self.patterns.push(Pattern { conditions: conditions.clone(), attributes: Vec::new() });
            self.patterns.len() - 1
        });
        self.patterns[number].attributes.push(attribute);
        number
    }

    fn keep_first_objects(&mut self, labels: Labels) {
        let lists = if self.row_patterns.is_empty() { 1 } else { 2 };
        let names = labels.names(0, 0..self.rows.len());
        let bytes = (self.rows.iter().zip(names))
            .map(|(row, name)| name.len() + BYTES_PER_NAME + BYTES_PER_NUMBER * lists * row.len());
        let listed = budget::fitting(bytes, OBJECT_BYTES);
        self.rows.truncate(listed);
        self.row_patterns.truncate(listed);
    }
}

fn as_sets<S: Serializer>(sets: &[Vec<usize>], out: S) -> Result<S::Ok, S::Error> {
    Packed::sets(sets.iter().map(|set| set.iter().copied())).serialize(out)
}

fn as_lists<S: Serializer>(lists: &[Vec<usize>], out: S) -> Result<S::Ok, S::Error> {
    Packed::lists(lists.iter().map(|list| list.iter().copied())).serialize(out)
}
