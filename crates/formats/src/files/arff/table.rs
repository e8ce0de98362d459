//! From the declarations and the rows to a table.

use super::{
    header::{self, Column, Kind},
    rows,
};
use crate::{
    diagnostics::{Result, WarningKind, counted, limits, listed},
    input::{Grid, Medium, Notes},
    layouts::{ReadAs, read_grid},
    model::{FreshNames, NamedModel},
    options::{Format, ReadOptions},
    text::filled_lines,
};

const YES_AND_NO: [[&str; 2]; 5] =
    [["1", "0"], ["t", "f"], ["y", "n"], ["yes", "no"], ["true", "false"]];

pub(crate) fn read(
    text: &str,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let mut lines = filled_lines(text).filter(|(_, line)| !line.starts_with('%'));
    let (columns, header_line) = header::read(&mut lines, &notes.watch)?;
    let survey = Survey::of(lines.clone(), &columns, notes)?;
    let is_scaled = |column: &Column<'_>| {
        options.scaling.as_ref().is_some_and(|scaling| scaling.names(&column.name))
    };
    let is_plain = |index: usize| survey.is_yes_no[index] && !is_scaled(&columns[index]);
    let crosses: Vec<_> =
        (0..columns.len()).map(|at| cross(&columns[at]).filter(|_| is_plain(at))).collect();
    // What a sparse row omits is 0, or the first value. It is spelt out only where it matters.
    let omitted: Vec<(usize, &str)> = (columns.iter().enumerate())
        .filter_map(|(index, column)| match &column.kind {
            Kind::Number if options.scaling.is_some() && !is_plain(index) => Some((index, "0")),
            Kind::Nominal { values, .. } if values.len() == 1 && survey.lists_items => None,
            Kind::Nominal { first, .. } if crosses[index].is_none_or(|yes| yes == first) => {
                Some((index, &**first))
            }
            _ => None,
        })
        .collect();
    let allowance = text.len().saturating_mul(100).saturating_add(1_000_000);
    let row_length: usize = omitted.iter().map(|(_, value)| value.len().max(1)).sum();
    let spelt_out = survey.sparse_rows.saturating_mul(row_length);
    limits::check(spelt_out, allowance.min(limits::EXPANSION), "bytes of omitted values")?;

    let mut options = options.clone().header(true);
    let has_names = options.names_column.is_some()
        || matches!(read_as, ReadAs::K2(_))
        || matches!(columns[0].kind, Kind::Text) && !is_scaled(&columns[0]);
    let mut headings: Vec<String> = columns.iter().map(|column| column.name.to_string()).collect();
    if options.columns.is_empty()
        && !matches!(options.format, Some(Format::Pairs | Format::Triples))
    {
        options.format = Some(Format::Table);
        if !has_names {
            // The numbers come last, so that messages count the columns as the file does.
            headings.push(FreshNames::avoiding(&headings).take("instance"));
        }
        let names = if has_names { &headings[0] } else { &headings[columns.len()] };
        options.names_column.get_or_insert_with(|| names.clone());
    }

    let mut grid = Grid::new(Medium::Text);
    headings.iter().enumerate().try_for_each(|(column, name)| grid.push_cell(column, name))?;
    grid.end_row(header_line, headings.len());
    for (number, (line, text)) in (1_usize..).zip(lines) {
        notes.watch.go_on()?;
        let row = rows::parse(text, &columns)?;
        let listed = row.values.iter().map(|(column, value)| (*column, value.as_deref()));
        let mut cells: Vec<_> = listed.collect();
        if row.is_sparse {
            cells.extend(omitted.iter().map(|&(column, value)| (column, Some(value))));
            cells.sort_by_key(|&(column, _)| column);
            cells.dedup_by_key(|&mut (column, _)| column);
        }
        for (column, value) in cells {
            match (value, crosses[column]) {
                (Some(value), None) => grid.push_cell(column, value)?,
                (Some(value), Some(yes)) if value == yes => grid.push_cell(column, "1")?,
                _ => {}
            }
        }
        if headings.len() > columns.len() {
            grid.push_cell(columns.len(), &number.to_string())?;
        }
        grid.end_row(line, headings.len());
    }
    let model = read_grid(&grid, &options, read_as, notes)?;
    notes.description.holder = Some(Format::Arff);
    // The header was made here, and is no row of the file.
    notes.description.header = None;
    Ok(model)
}

/// The value that is a cross, if the column declares only yes and no, or only one value.
fn cross<'a>(column: &'a Column<'_>) -> Option<&'a str> {
    let Kind::Nominal { first, values } = &column.kind else { return None };
    let find = |word: &str| values.iter().find(|value| value.eq_ignore_ascii_case(word));
    match values.len() {
        1 => YES_AND_NO.iter().all(|[_, no]| find(no).is_none()).then_some(first),
        2 => YES_AND_NO.iter().find_map(|[yes, no]| find(no).and(find(yes))),
        _ => None,
    }
    .map(|value| &**value)
}

/// What only all the rows together show.
struct Survey {
    /// For each column, whether it may be crosses and blanks.
    is_yes_no: Vec<bool>,
    /// Weka omits the only value of a column, but baskets are often written by listing it.
    lists_items: bool,
    sparse_rows: usize,
}

impl Survey {
    fn of<'a>(
        lines: impl Iterator<Item = (usize, &'a str)>,
        columns: &[Column<'_>],
        notes: &mut Notes,
    ) -> Result<Self> {
        let mut survey =
            Self { is_yes_no: vec![true; columns.len()], lists_items: false, sparse_rows: 0 };
        let (mut missing, mut weights) = (vec![0; columns.len()], 0);
        for (line, text) in lines {
            notes.watch.go_on()?;
            let row = rows::parse(text, columns).map_err(|error| error.on_line(line))?;
            survey.sparse_rows += usize::from(row.is_sparse);
            weights += usize::from(row.has_weight);
            for (index, value) in &row.values {
                match (&columns[*index].kind, value) {
                    // In Weka's baskets, `?` is how an item is absent.
                    (Kind::Nominal { values, .. }, _) if values.len() == 1 => {
                        survey.lists_items |= row.is_sparse && value.is_some();
                    }
                    (_, None) => missing[*index] += 1,
                    (Kind::Number, Some(number)) => {
                        survey.is_yes_no[*index] &= matches!(number.parse(), Ok(0.0 | 1.0));
                    }
                    _ => {}
                }
            }
        }
        if missing.iter().any(|&count| count > 0) {
            let names = columns.iter().zip(&missing).filter(|(_, count)| **count > 0);
            let names = listed(names.map(|(column, _)| &column.name));
            let values = counted(missing.iter().sum(), "missing value");
            notes.warn(WarningKind::MissingValue, format!("no cross for {values} (?) in {names}"));
        }
        if weights > 0 {
            let rows = counted(weights, "row");
            notes.warn(WarningKind::Skipped, format!("skipped the weight of {rows}"));
        }
        Ok(survey)
    }
}
