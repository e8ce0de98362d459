//! Whether a rule that was found under conditions is there without them too.

use triadica_dyadic::{AttributeSet, Context, ContextBuilder};
use triadica_triadic::{MetaModel, Triadic};

use crate::Implication;

/// What a model says without conditions.
#[derive(Debug)]
pub struct Unconditional(Reference);

#[derive(Debug)]
enum Reference {
    StemBaseOf(Context),
    AllLayers(Context),
}

impl Unconditional {
    /// The premises of K1's stem base, to compare those of a K<sub>C</sub> with. It would be idle to
    /// ask whether a rule holds in K1, as every supported rule of K<sub>C</sub> does.
    pub fn stem_base_of_k1(model: &MetaModel) -> Self {
        Self(Reference::StemBaseOf(model.k1().clone()))
    }

    /// The rules that hold under every single condition.
    pub fn under_every_condition(model: &dyn Triadic) -> Self {
        let mut crosses: Vec<_> = model.triples().map(|(g, m, b)| ((g, b), m)).collect();
        crosses.sort_unstable();
        let (mut rows, mut filled) = (ContextBuilder::new(model.attribute_count()), 0);
        for row in crosses.chunk_by(|a, b| a.0 == b.0) {
            rows.push_row(row.iter().map(|&(_, m)| m));
            filled += 1;
        }
        // Most pairs of an object and a condition may have no attribute. One row stands for them all.
        if filled < model.object_count().saturating_mul(model.condition_count()) {
            rows.push_row([]);
        }
        Self(Reference::AllLayers(rows.build()))
    }

    /// Whether this supported rule of a conditional base is missing here.
    pub fn lacks(&self, rule: &Implication) -> bool {
        match &self.0 {
            // K1's base may be out of reach, and is not needed. The premise is not closed in K1, and
            // a smaller quasi-closed set with the same extent would be one in K_C too. So it is a
            // pseudo-intent of K1 exactly if it is quasi-closed there.
            Reference::StemBaseOf(k1) => !is_quasi_closed(k1, rule.premise()),
            Reference::AllLayers(rows) => !rule.holds_in(rows),
        }
    }
}

/// Whether each subset with a larger extent has its closure within the set.
fn is_quasi_closed(context: &Context, set: &AttributeSet) -> bool {
    // Such a subset lies in a row that lacks some of the set. Splitting the objects by one attribute
    // after another gives each part of the set that a row has, with the larger parts first.
    let members: Vec<_> = set.iter().collect();
    let mut pending = vec![(0, AttributeSet::new(), context.extent(&AttributeSet::new()))];
    let mut checked: Vec<AttributeSet> = Vec::new();
    while let Some((decided, mut part, objects)) = pending.pop() {
        if objects.is_empty() {
            continue;
        }
        if let Some(&m) = members.get(decided) {
            pending.push((decided + 1, part.clone(), objects.difference(context.column(m))));
            part.insert(m);
            pending.push((decided + 1, part, objects.intersection(context.column(m))));
        } else if part != *set && !checked.iter().any(|larger| part.is_subset(larger)) {
            if !context.closure(&part).is_subset(set) {
                return false;
            }
            checked.push(part);
        }
    }
    true
}
