//! What a walk works on.

use std::{cmp::Reverse, sync::Arc};

use triadica_dyadic::{Attribute, Context};

use super::matrix::Matrix;
use crate::{counts::Counts, miner::Miner};

/// A context cut down to its frequent columns.
pub(super) struct Prepared {
    pub(super) miner: Arc<Miner>,
    /// Its place among the miner's tables.
    pub(super) table: usize,
    pub(super) objects: u32,
    /// The attribute at each position.
    pub(super) attributes: Vec<Attribute>,
    /// The positions that a premise must include.
    pub(super) required: Vec<u32>,
    pub(super) matrix: Matrix,
}

/// One conclusion in one table.
#[derive(Clone)]
pub(crate) struct Goal {
    pub(super) prepared: Arc<Prepared>,
    pub(super) conclusion: u32,
}

/// The rows that have a goal's conclusion, with only the columns that can be in a premise.
pub(super) struct Examples {
    /// For each of those columns, ascending, its position in the whole table.
    pub(super) positions: Vec<u32>,
    pub(super) matrix: Matrix,
    /// One more column, of the rows that have all the required attributes, if any are.
    pub(super) with_required: Option<u32>,
}

/// Every conclusion that the miner allows and that has this support, table by table.
pub(crate) fn goals(
    miner: &Miner,
    tables: &[Context],
    min_support: usize,
) -> impl Iterator<Item = Goal> + Send + use<> {
    let (miner, progress) = (Arc::new(miner.clone()), miner.progress.clone());
    let prepare = move |(table, context)| Prepared::new(&miner, table, &context, min_support);
    let prepared = Vec::from(tables).into_iter().enumerate().filter_map(prepare).map(Arc::new);
    let goals = prepared.flat_map(|prepared| {
        let positions = 0..prepared.attributes.len() as u32;
        positions.map(move |conclusion| Goal { prepared: Arc::clone(&prepared), conclusion })
    });
    (goals.take_while(move |_| !progress.is_stopped())).filter(|goal| goal.is_within_reach())
}

impl Prepared {
    /// `None` if no premise can include the required attributes.
    fn new(
        miner: &Arc<Miner>,
        table: usize,
        context: &Context,
        min_support: usize,
    ) -> Option<Self> {
        let sizes = context.column_sizes();
        let mut attributes: Vec<_> =
            context.attributes().filter(|m| sizes[m.index()] >= min_support).collect();
        attributes.sort_by_key(|m| Reverse(sizes[m.index()]));
        let mut positions = vec![None; sizes.len()];
        attributes.iter().zip(0..).for_each(|(m, position)| positions[m.index()] = Some(position));
        let position = |m: Attribute| positions.get(m.index()).copied().flatten();
        let required = miner.required.iter().map(position).collect::<Option<Vec<u32>>>()?;
        if required.len() > miner.max_premise {
            return None;
        }

        let (mut cells, mut spans) = (Vec::new(), Vec::new());
        for object in context.objects() {
            let start = cells.len();
            cells.extend(context.row(object).iter().filter_map(|&m| position(m)));
            cells[start..].sort_unstable();
            spans.extend(Some(start..cells.len()).filter(|span| !span.is_empty()));
        }
        // Rows that begin alike become neighbours, so an extent falls into few blocks.
        spans.sort_unstable_by(|a, b| cells[a.clone()].cmp(&cells[b.clone()]));
        let rows = spans.into_iter().map(|span| cells[span].iter().copied());
        let (matrix, objects) =
            (Matrix::new(rows, attributes.len()), context.object_count() as u32);
        Some(Self { miner: Arc::clone(miner), table, objects, attributes, required, matrix })
    }
}

impl Goal {
    /// How many objects lack the conclusion.
    pub(crate) fn lacking(&self) -> usize {
        (self.prepared.objects - self.support()) as usize
    }

    /// The counts of an exact rule with this support. No rule with that support has a higher measure.
    pub(crate) fn at_best(&self, support: u32) -> Counts {
        let (conclusion, objects) = (self.support(), self.prepared.objects);
        Counts { both: support, premise: support, conclusion, objects }
    }

    /// A common conclusion cannot have a high lift, whatever the premise.
    fn is_within_reach(&self) -> bool {
        let miner = &self.prepared.miner;
        miner.may_conclude(self.attribute()) && miner.is_strong(self.at_best(1))
    }

    pub(super) fn support(&self) -> u32 {
        self.prepared.matrix.column_size(self.conclusion)
    }

    pub(super) fn attribute(&self) -> Attribute {
        self.prepared.attributes[self.conclusion as usize]
    }

    pub(super) fn examples(&self, min_support: usize) -> Examples {
        let Prepared { matrix: whole, required, attributes, .. } = &*self.prepared;
        let is_frequent = self.support() as usize >= min_support;
        let rows = whole.rows(if is_frequent { whole.column(self.conclusion) } else { &[] });
        let has_required = |row: &[u32]| required.iter().all(|it| row.binary_search(it).is_ok());

        let mut tally = vec![0_u32; attributes.len()];
        let mut positions = Vec::new();
        for &position in rows.clone().filter(|row| has_required(row)).flatten() {
            tally[position as usize] += 1;
            if tally[position as usize] as usize == min_support && position != self.conclusion {
                positions.push(position);
            }
        }
        positions.sort_unstable();
        // One more than the new position, so that the zeros of a fresh allocation mean "not kept".
        let mut own = vec![0_u32; attributes.len()];
        positions.iter().zip(1..).for_each(|(&position, after)| own[position as usize] = after);

        let with_required = (!required.is_empty()).then_some(positions.len() as u32);
        let rows = rows.map(|row| {
            let kept = row.iter().filter_map(|&position| own[position as usize].checked_sub(1));
            kept.chain(with_required.filter(|_| has_required(row)))
        });
        Examples { matrix: Matrix::new(rows, positions.len() + 1), positions, with_required }
    }
}
