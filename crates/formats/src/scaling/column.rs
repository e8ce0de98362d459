//! The attributes and crosses that one column gives under one scale.

use std::{borrow::Cow, ops::Range};

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::{
    doubts::{Doubt, Doubts},
    marks::Marks,
    ranking::Ranking,
    value_table::Column,
};
use crate::{
    diagnostics::{folded, listed, quoted},
    model::repetition,
    text::Amount,
};

pub(super) struct ScaledColumn {
    pub(super) attributes: Vec<String>,
    /// An object with a run of the attributes that it has.
    runs: Vec<(usize, Range<usize>)>,
}

impl ScaledColumn {
    pub(super) fn yes_no(column: &Column<'_, '_>, marks: &Marks<'_>) -> Self {
        let crosses = column.cells.iter().filter(|cell| marks.is_cross(cell.text));
        Self {
            attributes: vec![column.name.to_owned()],
            runs: crosses.map(|cell| (cell.object, 0..1)).collect(),
        }
    }

    pub(super) fn nominal(column: &Column<'_, '_>, doubts: &mut Doubts) -> Self {
        let values = column.cells.iter().map(|cell| (cell.object, cell.text.into()));
        let mut scaled = Self::of_values(column.name, values, doubts);
        scaled.attributes.iter_mut().for_each(|value| *value = format!("{}={value}", column.name));
        scaled
    }

    /// One attribute for each value, named by the value alone.
    pub(super) fn of_values<'a>(
        name: &str,
        values: impl Iterator<Item = (usize, Cow<'a, str>)>,
        doubts: &mut Doubts,
    ) -> Self {
        let mut distinct = IndexSet::with_hasher(FxBuildHasher);
        let indices = values.map(|(object, value)| (object, distinct.insert_full(value).0));
        let runs = indices.map(|(object, index)| (object, index..index + 1)).collect();
        let values: Vec<String> = distinct.into_iter().map(Cow::into_owned).collect();
        let spelling =
            |value: &String| Amount::parse(value).map_or_else(|| folded(value), |n| n.to_string());
        if let Some(alike) = repetition(&values.iter().map(spelling).collect::<Vec<_>>()) {
            let both = listed([&values[alike.first], &values[alike.second]]);
            let message = format!("under {}, {both} stay two values", quoted(name));
            doubts.note(Doubt::SimilarValues, name, message);
        }
        Self { attributes: values, runs }
    }

    pub(super) fn ordinal(name: &str, ranking: &Ranking) -> Self {
        let runs = ranking.values.iter().map(|&(g, value)| (g, 0..reached_by(ranking, value)));
        Self { attributes: bounds(name, ">=", ranking).collect(), runs: runs.collect() }
    }

    /// The upper bounds come first, so a value's bounds from both sides form one run.
    pub(super) fn interordinal(name: &str, ranking: &Ranking) -> Self {
        let runs = ranking.values.iter().map(|&(object, value)| {
            let exceeded = ranking.thresholds.partition_point(|(threshold, _)| *threshold < value);
            (object, exceeded..ranking.thresholds.len() + reached_by(ranking, value))
        });
        let attributes = bounds(name, "<=", ranking).chain(bounds(name, ">=", ranking));
        Self { attributes: attributes.collect(), runs: runs.collect() }
    }

    pub(super) fn cross_count(&self) -> usize {
        self.runs.iter().map(|(_, run)| run.len()).sum()
    }

    pub(super) fn crosses(&self) -> impl Iterator<Item = (usize, usize)> {
        self.runs.iter().flat_map(|(object, run)| run.clone().map(|attribute| (*object, attribute)))
    }
}

fn reached_by(ranking: &Ranking, value: Amount) -> usize {
    ranking.thresholds.partition_point(|(threshold, _)| *threshold <= value)
}

fn bounds(name: &str, relation: &str, ranking: &Ranking) -> impl Iterator<Item = String> {
    ranking.thresholds.iter().map(move |(_, threshold)| format!("{name}{relation}{threshold}"))
}
