//! A column's values and thresholds on one line of numbers.

use std::fmt::Display;

use rustc_hash::FxHashMap;

use super::{
    amounts::numbers,
    dates::{common_zone, moments},
    doubts::{Doubt, Doubts},
    value_table::Column,
};
use crate::{
    diagnostics::{Error, Result, Setting, folded, listed, quoted},
    message,
    options::Thresholds,
    text::{Amount, Moment, WrittenDate},
};

/// Up to this many distinct numbers, each is a threshold.
const MOST_AUTOMATIC_THRESHOLDS: usize = 20;
/// With more, the thresholds cut the column into this many groups of about equal size.
const QUANTILES: usize = 10;

pub(super) struct Ranking {
    /// Objects with their values.
    pub(super) values: Vec<(usize, Amount)>,
    /// Ascending, each with the text that names it.
    pub(super) thresholds: Vec<(Amount, String)>,
}

impl Ranking {
    pub(super) fn new(
        column: &Column<'_, '_>,
        thresholds: &Thresholds,
        doubts: &mut Doubts,
    ) -> Result<Self> {
        let starts_with_date =
            || column.cells.first().is_some_and(|cell| WrittenDate::parse(cell.text).is_some());
        let given_dates = match thresholds {
            Thresholds::Words(words) => return Self::of_words(column, words),
            Thresholds::Dates(dates) => dates.as_slice(),
            Thresholds::Automatic | Thresholds::EveryValue if starts_with_date() => &[],
            _ => {
                let values = numbers(column, doubts)?;
                let given = match thresholds {
                    Thresholds::Numbers(numbers) => numbers.clone(),
                    _ => Vec::new(),
                };
                doubt_thousands(column.name, &given, &values, doubts);
                return Ok(Self::cut(column, values, given, |number| number, thresholds, doubts));
            }
        };
        let values = moments(column, doubts)?;
        let zone = common_zone(column.name, &values, given_dates, doubts);
        let [values, given] = [&values[..], given_dates]
            .map(|moments| moments.iter().map(|moment| moment.in_zone(zone)).collect());
        Ok(Self::cut(column, values, given, Moment::amount, thresholds, doubts))
    }

    /// The `values` are those of the column's cells. If no thresholds are `given`, they supply them.
    fn cut<T: Copy + Display>(
        column: &Column<'_, '_>,
        values: Vec<T>,
        given: Vec<T>,
        amount: fn(T) -> Amount,
        thresholds: &Thresholds,
        doubts: &mut Doubts,
    ) -> Self {
        let mut sorted = if given.is_empty() { values.clone() } else { given };
        sorted.sort_by_cached_key(|&value| amount(value));
        let mut chosen = sorted.clone();
        chosen.dedup_by_key(|value| amount(*value));
        if *thresholds == Thresholds::Automatic && chosen.len() > MOST_AUTOMATIC_THRESHOLDS {
            let count = chosen.len();
            chosen = (1..QUANTILES).map(|step| sorted[step * sorted.len() / QUANTILES]).collect();
            chosen.dedup_by_key(|value| amount(*value));
            let median = format!("ordinal:{}", sorted[sorted.len() / 2]);
            let message = message![
                format!("{} has {count} values, ", quoted(column.name)),
                "so its deciles are the thresholds; choose others as in ",
                Setting::Scale.set(median).for_column(column.name),
                ", or ordinal:all"
            ];
            doubts.note(Doubt::Deciles, column.name, message);
        }
        let objects = column.cells.iter().map(|cell| cell.object);
        Self {
            values: objects.zip(values.into_iter().map(amount)).collect(),
            thresholds: chosen
                .into_iter()
                .map(|value| (amount(value), value.to_string()))
                .collect(),
        }
    }

    fn of_words(column: &Column<'_, '_>, words: &[String]) -> Result<Self> {
        let thresholds: Vec<_> = (0..).map(Amount::whole).zip(words.iter().cloned()).collect();
        let ranks: FxHashMap<_, _> =
            thresholds.iter().map(|(n, word)| (folded(word), *n)).collect();
        let mut values = Vec::new();
        for &cell in &column.cells {
            match ranks.get(&folded(cell.text)) {
                Some(&rank) => values.push((cell.object, rank)),
                None => {
                    let message = message![
                        format!("expected one of {}, as ", listed(words)),
                        Setting::Scale,
                        format!(" lists, found {}", quoted(cell.text))
                    ];
                    return Err(Error::malformed(message).at(column.place(cell)));
                }
            }
        }
        Ok(Self { values, thresholds })
    }
}

/// `1,500` is two thresholds, but one was meant if 1500 is within the values and 1 is not.
fn doubt_thousands(name: &str, thresholds: &[Amount], values: &[Amount], doubts: &mut Doubts) {
    let (Some(least), Some(greatest)) = (values.iter().min(), values.iter().max()) else { return };
    let range = least.rounded()..=greatest.rounded();
    for pair in thresholds.windows(2) {
        let (high, low) = (pair[0].rounded(), pair[1].rounded());
        let whole = high * 1000.0 + low;
        let is_grouped = high >= 1.0 && (100.0..1000.0).contains(&low) && high.fract() == 0.0;
        if is_grouped && high < *range.start() && range.contains(&whole) {
            let message = format!(
                "under {}, {high} and {low} are two thresholds; for one, write {whole}",
                quoted(name)
            );
            return doubts.note(Doubt::ThousandsAsThresholds, name, message);
        }
    }
}
