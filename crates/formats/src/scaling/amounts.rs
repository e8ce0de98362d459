//! Numbers as tables hold them: with a decimal point or comma, and perhaps grouped in thousands.

use unicode_normalization::UnicodeNormalization;

use super::{
    doubts::{Doubt, Doubts},
    value_table::{Cell, Column, ValueTable},
};
use crate::{
    diagnostics::{Error, Result, Setting, quoted},
    message,
    text::{Amount, UNITS, WrittenDate, is_missing, without_unit},
};

pub(super) fn mostly_numbers(cells: &[Cell<'_>]) -> bool {
    let present = cells.iter().filter(|cell| !is_missing(cell.text));
    let is_number = |cell: &&Cell<'_>| {
        number(cell.text, '.').or_else(|| number(cell.text, ',')).is_some()
            || WrittenDate::parse(cell.text).is_some()
    };
    present.clone().filter(is_number).count() * 2 > present.count()
}

/// The number in each cell. One decimal mark must serve the whole column.
pub(super) fn numbers<'a>(column: &Column<'_, 'a>, doubts: &mut Doubts) -> Result<Vec<Amount>> {
    let (table, name, present) = (column.table, column.name, &column.cells);
    check_units(table, name, present)?;
    let with_mark = |decimal_mark| -> Result<Vec<Amount>, usize> {
        let parse =
            |(index, cell): (usize, &Cell<'_>)| number(cell.text, decimal_mark).ok_or(index);
        present.iter().enumerate().map(parse).collect()
    };
    match (with_mark('.'), with_mark(',')) {
        (Ok(points), Ok(commas)) => {
            let Some(index) = (0..points.len()).find(|&index| points[index] != commas[index])
            else {
                return Ok(points);
            };
            // Where semicolons separate the fields, it is because the comma is the decimal mark.
            let semicolons = column.separator == Some(';');
            let has_comma = present[index].text.contains(',');
            let is_decimal_comma =
                |cell: Cell<'_>| cell.text.contains(',') && number(cell.text, ',').is_some();
            let commas_in_use =
                semicolons && (has_comma || (table.cells)().take(10_000).any(is_decimal_comma));
            let chosen = if commas_in_use { commas } else { points };
            if semicolons != has_comma {
                let (place, text) = ((table.place)(present[index]), quoted(present[index].text));
                let message = format!(
                    "{place}: {text} was read as {}; if that is wrong, save the column without \
                     marks between thousands and with decimal points",
                    chosen[index]
                );
                doubts.note(Doubt::DecimalMark, name, message);
            }
            Ok(chosen)
        }
        (Ok(numbers), Err(_)) | (Err(_), Ok(numbers)) => Ok(numbers),
        (Err(first), Err(second)) => {
            let cell = present[first.max(second)];
            let (column, text) = (quoted(name), quoted(cell.text));
            Err(Error::malformed(format!(
                "expected a number like the others under {column}, found {text}"
            ))
            .with_advice(match WrittenDate::parse(cell.text) {
                Some(_) => {
                    "dates need a column of their own, and thresholds such as 2024-01-01".into()
                }
                None => {
                    message![
                        "words need ",
                        Setting::Scale.set("nominal").for_column(name),
                        ", or an order as in COLUMN=ordinal:low<high"
                    ]
                }
            })
            .at((table.place)(cell)))
        }
    }
}

/// `$5` cannot be compared with `€5`, nor `5%` with `0.5`. Only zero is the same in every unit.
fn check_units<'a>(table: &ValueTable<'a>, name: &str, cells: &[Cell<'a>]) -> Result<()> {
    let unit = |cell: &Cell<'_>| cell.text.chars().find(|c| UNITS.contains(c));
    let mut cells = cells.iter().filter(|cell| cell.text != "0");
    let Some(first) = cells.next() else { return Ok(()) };
    let Some(&other) = cells.find(|cell| unit(cell) != unit(first)) else { return Ok(()) };
    let (column, first, text) = (quoted(name), quoted(first.text), quoted(other.text));
    let message = format!("expected a number in the unit of {first} under {column}, found {text}");
    Err(Error::malformed(message).at((table.place)(other)))
}

fn number(text: &str, decimal_mark: char) -> Option<Amount> {
    let text = &*without_unit(text);
    if (decimal_mark == '.' || !text.contains('.'))
        && let Some(number) = Amount::parse(text)
    {
        return Some(number);
    }
    let text: String = text.nfkc().map(|c| if c == '−' { '-' } else { c }).collect();
    let (whole, fraction) = text.split_once(decimal_mark).unwrap_or((&text, ""));
    let mut groups = whole.split(['.', ',', ' ', '\'', '’']);
    let first = groups.next()?;
    let leading = first.trim_start_matches(['-', '+']);
    let is_grouped = (1..=3).contains(&leading.len())
        && !leading.starts_with('0')
        && groups.clone().all(|group| group.len() == 3);
    if !is_grouped && groups.clone().next().is_some() {
        return None;
    }
    let digits = format!("{first}{}", groups.collect::<String>());
    Amount::parse(&if fraction.is_empty() { digits } else { format!("{digits}.{fraction}") })
}
