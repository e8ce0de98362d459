//! The attributes and crosses that one column gives under one scale.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{
    amounts::{dates, numbers},
    doubts,
    marks::Marks,
    value_table::{Cell, ValueTable},
};
use crate::{
    diagnostics::{Error, Result, Setting, WarningKind, folded, listed, quoted},
    input::Notes,
    message,
    model::{Numbering, repetition},
    options::{Scale, Thresholds},
    text::{date, is_missing, plain_number},
};

/// Up to this many distinct numbers, each is a threshold.
const MOST_AUTOMATIC_THRESHOLDS: usize = 20;
/// With more, the thresholds cut the column into this many groups of about equal size.
const QUANTILES: usize = 10;

pub(super) struct ScaledColumn {
    pub(super) attributes: Vec<String>,
    /// An object with a run of the attributes that it has.
    runs: Vec<(usize, Range<usize>)>,
}

impl ScaledColumn {
    pub(super) fn new<'a>(
        table: &ValueTable<'a>,
        name: &str,
        cells: &[Cell<'a>],
        scale: &Scale,
        notes: &mut Notes,
    ) -> Result<Self> {
        let (kind, column) = match scale {
            Scale::Nominal | Scale::Skip => ("nominal", Self::nominal(name, cells, notes)),
            Scale::Ordinal(thresholds) => {
                ("ordinal", Ranking::new(table, name, cells, thresholds, notes)?.ordinal(name))
            }
            Scale::Interordinal(thresholds) => (
                "interordinal",
                Ranking::new(table, name, cells, thresholds, notes)?.interordinal(name),
            ),
        };
        notes.description.scaled_columns.push((name.to_owned(), kind));
        Ok(column)
    }

    pub(super) fn yes_no(name: &str, cells: &[Cell<'_>], marks: &Marks<'_>) -> Self {
        let crosses = cells.iter().filter(|cell| marks.is_cross(cell.text));
        Self {
            attributes: vec![name.to_owned()],
            runs: crosses.map(|c| (c.object, 0..1)).collect(),
        }
    }

    pub(super) fn cross_count(&self) -> usize {
        self.runs.iter().map(|(_, run)| run.len()).sum()
    }

    pub(super) fn crosses(&self) -> impl Iterator<Item = (usize, usize)> {
        self.runs.iter().flat_map(|(object, run)| run.clone().map(|attribute| (*object, attribute)))
    }

    fn nominal(name: &str, cells: &[Cell<'_>], notes: &mut Notes) -> Self {
        let mut numbering = Numbering::default();
        let indices = cells.iter().map(|cell| (cell.object, numbering.index(cell.text)));
        let runs = indices.map(|(object, index)| (object, index..index + 1)).collect();
        let values = numbering.into_names();
        let spelling =
            |value: &String| plain_number(value).map_or_else(|| folded(value), |n| n.to_string());
        if let Some(alike) = repetition(&values.iter().map(spelling).collect::<Vec<_>>()) {
            let (both, name) =
                (listed([&values[alike.first], &values[alike.second]]), quoted(name));
            notes.warn(WarningKind::SimilarNames, format!("under {name}, {both} stay two values"));
        }
        Self { attributes: values.iter().map(|value| format!("{name}={value}")).collect(), runs }
    }
}

/// A column's values and thresholds on one line of numbers.
struct Ranking {
    values: Vec<(usize, f64)>,
    /// Ascending, each with the text that names it.
    thresholds: Vec<(f64, String)>,
}

impl Ranking {
    fn new<'a>(
        table: &ValueTable<'a>,
        name: &str,
        cells: &[Cell<'a>],
        thresholds: &Thresholds,
        notes: &mut Notes,
    ) -> Result<Self> {
        if let Thresholds::Words(words) = thresholds {
            return Self::of_words(table, cells, words);
        }
        let first = cells.iter().find(|cell| !is_missing(cell.text));
        let are_dates = match thresholds {
            Thresholds::Dates(_) => true,
            Thresholds::Numbers(_) => false,
            _ => first.is_some_and(|cell| date::number(cell.text).is_some()),
        };
        let values = if are_dates { dates } else { numbers }(table, name, cells, notes)?;
        let mut sorted: Vec<f64> = values.iter().map(|&(_, value)| value).collect();
        sorted.sort_by(f64::total_cmp);
        let mut chosen = sorted.clone();
        chosen.dedup();
        if let Thresholds::Numbers(numbers) | Thresholds::Dates(numbers) = thresholds {
            doubts::warn_of_thousands(name, numbers, &sorted, notes);
            chosen.clone_from(numbers);
        } else if *thresholds == Thresholds::Automatic && chosen.len() > MOST_AUTOMATIC_THRESHOLDS {
            let message = message![
                format!("{} has {} values, ", quoted(name), chosen.len()),
                "so its deciles are the thresholds; choose others as in ",
                Setting::Scale.set("ordinal:18,65").for_column(name),
                " or ordinal:all"
            ];
            notes.warn(WarningKind::Scaling, message);
            chosen = (1..QUANTILES).map(|step| sorted[step * sorted.len() / QUANTILES]).collect();
            chosen.dedup();
        }
        let text = |number: f64| if are_dates { date::text(number) } else { number.to_string() };
        let thresholds = chosen.into_iter().map(|number| (number, text(number))).collect();
        Ok(Self { values, thresholds })
    }

    fn of_words<'a>(table: &ValueTable<'a>, cells: &[Cell<'a>], words: &[String]) -> Result<Self> {
        let thresholds: Vec<_> = (0..).map(f64::from).zip(words.iter().cloned()).collect();
        let ranks: FxHashMap<_, _> =
            thresholds.iter().map(|(n, word)| (folded(word), *n)).collect();
        let mut values = Vec::new();
        for &cell in cells {
            match ranks.get(&folded(cell.text)) {
                Some(&rank) => values.push((cell.object, rank)),
                None if is_missing(cell.text) => {}
                None => {
                    let (known, text) = (listed(words), quoted(cell.text));
                    let message = message![
                        "expected one of ",
                        known,
                        ", as ",
                        Setting::Scale,
                        " lists, found ",
                        text
                    ];
                    return Err(Error::malformed(message).at((table.place)(cell)));
                }
            }
        }
        Ok(Self { values, thresholds })
    }

    fn ordinal(&self, name: &str) -> ScaledColumn {
        let runs = self.values.iter().map(|&(object, value)| (object, 0..self.reached_by(value)));
        ScaledColumn { attributes: self.attributes(name, ">=").collect(), runs: runs.collect() }
    }

    /// The upper bounds come first, so a value's bounds from both sides form one run.
    fn interordinal(&self, name: &str) -> ScaledColumn {
        let runs = self.values.iter().map(|&(object, value)| {
            let exceeded = self.thresholds.partition_point(|(threshold, _)| *threshold < value);
            (object, exceeded..self.thresholds.len() + self.reached_by(value))
        });
        let attributes = self.attributes(name, "<=").chain(self.attributes(name, ">="));
        ScaledColumn { attributes: attributes.collect(), runs: runs.collect() }
    }

    fn reached_by(&self, value: f64) -> usize {
        self.thresholds.partition_point(|(threshold, _)| *threshold <= value)
    }

    fn attributes(&self, name: &str, relation: &str) -> impl Iterator<Item = String> {
        self.thresholds.iter().map(move |(_, threshold)| format!("{name}{relation}{threshold}"))
    }
}
