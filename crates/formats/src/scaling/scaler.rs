//! Giving each column of a table its scale, and gathering the attributes.

use super::{
    amounts::mostly_numbers,
    column::ScaledColumn,
    doubts::{Doubt, Doubts},
    gaps::Gaps,
    labels::label_advice,
    lists::{self, list_advice},
    marks::Marks,
    ranking::Ranking,
    value_table::{Column, ValueTable},
};
use crate::{
    diagnostics::{Place, Result, Setting, WarningKind, folded, limits, quoted},
    input::Notes,
    message,
    model::{NamedModel, Role, repetition},
    options::{ReadOptions, Scale, Scaling, Thresholds},
    text::{Signs, WrittenDate, is_gap, is_missing, list_separator, looks_like_lists},
};

/// With fewer rows, it means nothing that all values differ.
const FEWEST_TELLING_VALUES: usize = 3;

/// What becomes of a column.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fate<'s> {
    /// One attribute.
    YesNo,
    /// The scale that a rule names it for.
    Own(&'s Scale),
    General(&'s Scale),
}

pub(super) struct Scaler<'t, 'a> {
    table: &'t ValueTable<'a>,
    options: &'t ReadOptions,
    gaps: &'t mut Gaps<'a>,
    doubts: Doubts,
    /// The columns that look like lists, and are scaled as if they were none.
    unsplit: Vec<&'t str>,
}

impl<'t, 'a> Scaler<'t, 'a> {
    pub(super) fn new(
        table: &'t ValueTable<'a>,
        options: &'t ReadOptions,
        gaps: &'t mut Gaps<'a>,
    ) -> Self {
        Self { table, options, gaps, doubts: Doubts::default(), unsplit: Vec::new() }
    }

    pub(super) fn model(
        mut self,
        scaling: &Scaling,
        fates: &[Fate<'_>],
        marks: &Marks<'_>,
        notes: &mut Notes,
    ) -> Result<NamedModel> {
        let table = self.table;
        let columns = self.columns(scaling, notes);
        let has_plain_lists = scaling.general() == Some(&Scale::List(None))
            && columns.iter().any(|column| looks_like_lists(column.texts()));
        let (mut attributes, mut pairs, mut origins) = (Vec::new(), Vec::new(), Vec::new());
        let mut is_list = vec![false; columns.len()];
        let mut unused_orders = scaling.date_order_rules();
        for (index, mut column) in columns.into_iter().enumerate() {
            notes.watch.go_on()?;
            let scale = match fates[index] {
                Fate::YesNo => None,
                Fate::Own(Scale::Skip) | Fate::General(Scale::Skip) => continue,
                Fate::Own(scale) => Some(scale),
                Fate::General(scale) => Some(self.fitted(&column, scale)),
            };
            let scaled = match scale {
                None => ScaledColumn::yes_no(&column, marks),
                Some(scale) => {
                    notes.description.scaled_columns.push((column.name.to_owned(), scale.name()));
                    is_list[index] = matches!(scale, Scale::List(_));
                    let is_among_lists = has_plain_lists && fates[index] != Fate::Own(scale);
                    self.scaled(&mut column, scale, is_among_lists)?
                }
            };
            if matches!(scale, Some(Scale::Ordinal(_) | Scale::Interordinal(_)))
                && column.texts().take(1).any(|text| WrittenDate::parse(text).is_some())
            {
                unused_orders
                    .retain(|rule| rule.column().is_some_and(|n| folded(n) != folded(column.name)));
            }
            limits::check(pairs.len() + scaled.cross_count(), limits::EXPANSION, "scaled crosses")?;
            let first = attributes.len();
            pairs.extend(scaled.crosses().map(|(g, offset)| (g as u32, (first + offset) as u32)));
            attributes.extend(scaled.attributes);
            origins.resize(attributes.len(), index);
        }
        if let Some(advice) = list_advice(&self.unsplit) {
            notes.warn(WarningKind::Scaling, message!["each cell was read as one value; ", advice]);
        }
        for rule in unused_orders {
            let message = message![rule, " has no effect, since it meets no ordered dates"];
            notes.warn(WarningKind::Unused, message);
        }
        self.doubts.warn(notes);

        lists::keep_apart(&mut attributes, &origins, &table.columns, &is_list);
        let attributes = notes.checked_names(Role::Attribute, attributes, |index| {
            Place::Entry(format!("the column {}", quoted(&table.columns[origins[index]])))
        })?;
        notes.column_of_attribute = origins;
        let pairs = pairs.into_iter().map(|(g, m)| (g as usize, m as usize));
        NamedModel::from_pairs(table.objects.clone(), attributes, pairs)
    }

    /// The cells by column, without those that the user calls blank.
    fn columns(&self, scaling: &Scaling, notes: &Notes) -> Vec<Column<'t, 'a>> {
        let (table, options) = (self.table, self.options);
        let separator = notes.description.separator;
        let mut columns: Vec<_> = (table.columns.iter().zip(scaling.date_orders(&table.columns)))
            .map(|(name, date_order)| Column { table, name, cells: vec![], date_order, separator })
            .collect();
        (table.cells)()
            .filter(|it| options.blanks.is_empty() || options.sign(it.text) != Signs::GIVEN_BLANK)
            .for_each(|cell| columns[cell.column].cells.push(cell));
        columns
    }

    /// The general scale as it suits a column. Words have no order of their own, so they are nominal.
    fn fitted<'s>(&mut self, column: &Column<'t, 'a>, scale: &'s Scale) -> &'s Scale {
        let is_ordered = matches!(scale, Scale::Ordinal(_) | Scale::Interordinal(_));
        if let Scale::List(given) = *scale {
            if !looks_like_lists(column.texts()) && !is_often_split(column, given) {
                self.doubt_distinct_values(column);
            }
            return scale;
        } else if is_ordered && mostly_numbers(&column.cells) {
            return scale;
        } else if looks_like_lists(column.texts()) {
            self.unsplit.push(column.name);
            return &Scale::Nominal;
        }
        let has_digit = |text: &&str| text.contains(|c: char| c.is_ascii_digit());
        if let Some(text) = column.texts().find(has_digit).filter(|_| is_ordered) {
            let (name, text) = (quoted(column.name), quoted(text));
            let message = format!(
                "{name} was scaled nominally, since most of its values, like {text}, are no plain numbers, \
                 nor dates such as 2024-03-01 or 1 March 2024"
            );
            self.doubts.note(Doubt::NoNumbers, column.name, message);
        }
        self.doubt_distinct_values(column);
        &Scale::Nominal
    }

    /// Descriptions and identifiers give an attribute for each row, and tell nothing.
    fn doubt_distinct_values(&mut self, column: &Column<'t, 'a>) {
        let values: Vec<_> = column.texts().collect();
        if values.len() < FEWEST_TELLING_VALUES {
            return;
        }
        let label = label_advice(column.name, &values, self.options);
        let how_many = match repetition(&values) {
            None => "all",
            Some(_) if label.is_some() => "nearly all",
            Some(_) => return,
        };
        let message = message![
            format!("{how_many} {} values under {} differ, ", values.len(), quoted(column.name)),
            "so each applies to one row; ",
            label.map(|label| message![label, "; "]).unwrap_or_default(),
            "to leave the column out, give ",
            Setting::Scale.set("skip").for_column(column.name)
        ];
        self.doubts.note(Doubt::AllDiffer, column.name, message);
    }

    /// A column `is_among_lists` if `list` is the general scale, and some column plainly calls for it.
    fn scaled(
        &mut self,
        column: &mut Column<'t, 'a>,
        scale: &Scale,
        is_among_lists: bool,
    ) -> Result<ScaledColumn> {
        self.set_gaps_aside(column, scale);
        let doubts = &mut self.doubts;
        Ok(match scale {
            Scale::Nominal | Scale::Skip => ScaledColumn::nominal(column, doubts),
            Scale::Ordinal(thresholds) => {
                ScaledColumn::ordinal(column.name, &Ranking::new(column, thresholds, doubts)?)
            }
            Scale::Interordinal(thresholds) => {
                ScaledColumn::interordinal(column.name, &Ranking::new(column, thresholds, doubts)?)
            }
            // Beside real lists, the commas of a title or a name separate nothing.
            Scale::List(None) if is_among_lists && !looks_like_lists(column.texts()) => {
                if is_often_split(column, None) {
                    let advice = list_advice(&[column.name]).unwrap_or_default();
                    let message = message!["each cell was read as one value; ", advice];
                    doubts.note(Doubt::UnsplitLists, column.name, message);
                }
                lists::scaled(column, None, self.options, doubts)
            }
            Scale::List(given) => {
                let separator = given.or_else(|| lists::found_separator(column, doubts));
                lists::scaled(column, separator, self.options, doubts)
            }
        })
    }

    fn set_gaps_aside(&mut self, column: &mut Column<'t, 'a>, scale: &Scale) {
        let (cells, lost) = (&mut column.cells, &mut self.gaps.among_values);
        match scale {
            Scale::Nominal => self.gaps.kept.extend(cells.iter().filter(|cell| is_gap(cell.text))),
            Scale::List(_) => lost.extend(cells.extract_if(.., |cell| is_gap(cell.text))),
            Scale::Ordinal(Thresholds::Words(words))
            | Scale::Interordinal(Thresholds::Words(words)) => {
                let is_word = |text: &str| words.iter().any(|word| folded(word) == folded(text));
                lost.extend(cells.extract_if(.., |it| is_missing(it.text) && !is_word(it.text)));
            }
            _ => lost.extend(cells.extract_if(.., |cell| is_missing(cell.text))),
        }
    }
}

/// Whether over a third of the cells hold the separator that is `given`, or else the likeliest.
fn is_often_split(column: &Column<'_, '_>, given: Option<char>) -> bool {
    let mark = given.or_else(|| list_separator(column.texts()).0);
    let split = column.texts().filter(|text| mark.is_some_and(|it| text.contains(it)));
    split.count() * 3 > column.cells.len()
}
