//! How an implication of a conditional stem base relates to the stem base of K1.

use serde::Serialize;
use triadica_dyadic::{Attribute, AttributeSet, Context};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Novelty {
    /// K1's base has no implication with this premise.
    New,
    /// K1's base has this premise with a larger conclusion.
    Shortened,
}

/// `None` if K1's base has the same implication. The premise must be a pseudo-intent of a
/// conditional context, within its remaining attributes.
///
/// K1's base may be far too large to compute, and is not needed. A smaller quasi-closed set of K1
/// with the same extent would be one in the conditional context too. So the premise is a
/// pseudo-intent of K1 exactly if it is quasi-closed there and not closed.
pub(super) fn novelty(k1: &Context, premise: &AttributeSet, gained: usize) -> Option<Novelty> {
    let gained_in_k1 = gains(k1, premise).count();
    if gained_in_k1 == 0 || !is_quasi_closed(k1, premise) {
        return Some(Novelty::New);
    }
    (gained > 0 && gained < gained_in_k1).then_some(Novelty::Shortened)
}

/// Whether each subset with a larger extent has its closure within the set. Such a subset lies in
/// the row of an object that lacks some of the set, so the largest of those shares suffice.
fn is_quasi_closed(context: &Context, set: &AttributeSet) -> bool {
    let mut crosses: Vec<_> = (set.iter())
        .flat_map(|attribute| context.column(attribute).iter().map(move |g| (g, attribute)))
        .collect();
    crosses.sort();
    let mut rows: Vec<_> = crosses.chunk_by(|a, b| a.0 == b.0).collect();
    if rows.len() < context.object_count() {
        rows.push(&[]);
    }
    let size = set.len();
    rows.retain(|row| row.len() < size);
    rows.sort_by_key(|row| std::cmp::Reverse(row.len()));

    let mut checked: Vec<AttributeSet> = Vec::new();
    for row in rows {
        let share = || row.iter().map(|&(_, attribute): &(_, Attribute)| attribute);
        if checked.iter().any(|larger| share().all(|attribute| larger.contains(attribute))) {
            continue;
        }
        let share = share().collect();
        if gains(context, &share).any(|attribute| !set.contains(attribute)) {
            return false;
        }
        checked.push(share);
    }
    true
}

/// What the closure adds to a set. Where rows are long, it is quicker to test the columns of one
/// object than to intersect all rows: most columns are too short, or fail at once.
fn gains(context: &Context, set: &AttributeSet) -> impl Iterator<Item = Attribute> {
    let extent = context.extent(set);
    let shortest = extent.iter().map(|object| context.row(object)).min_by_key(|row| row.len());
    let candidates = shortest.map_or_else(|| context.attributes().collect(), <[_]>::to_vec);
    candidates.into_iter().filter(move |&m| !set.contains(m) && extent.is_subset(context.column(m)))
}
