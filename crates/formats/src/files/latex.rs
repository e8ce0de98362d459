//! A cross table as a LaTeX `tabular`, ruled as the paper's are.

use std::{
    fmt::{self, Display, Formatter},
    io::Write,
};

use triadica_tex::{Document, Escaped, FOREIGN_MACRO, is_foreign};

use super::cross_table::{Cell, CrossTable};
use crate::diagnostics::{Result, Warning, WarningKind, counted, listed};

/// About how many letters fit a line of 16 cm, and how many the margins of a cell take.
const LINE: usize = 85;
const CELL_MARGINS: usize = 2;
/// With more, a table that is shrunk to a page has text of under 5 points.
const READABLE_ROWS: usize = 80;
const READABLE_COLUMNS: usize = 60;

pub(crate) fn write(table: &CrossTable<'_>, out: &mut impl Write) -> Result<Vec<Warning>> {
    write!(out, "{}", Document { package: "graphicx", body: Tabular(table) })?;
    let (rows, columns) = (table.names.objects.len(), table.headings().count());
    let mut warnings = Vec::new();
    if rows > READABLE_ROWS || columns > READABLE_COLUMNS {
        let (rows, columns) = (counted(rows, "row"), counted(columns, "column"));
        let message = format!("a table of {rows} and {columns} is too small to read on one page");
        warnings.push(Warning::new(WarningKind::Picture, message));
    }
    let foreign: Vec<&String> = foreign_names(table).collect();
    if !foreign.is_empty() {
        let message = format!(
            "LaTeX's default fonts lack some characters of {}, and boxes will stand for those; \
             use LuaLaTeX or XeLaTeX with a font that has them",
            listed(foreign)
        );
        warnings.push(Warning::new(WarningKind::Picture, message));
    }
    Ok(warnings)
}

fn foreign_names<'a>(table: &CrossTable<'a>) -> impl Iterator<Item = &'a String> {
    let names = table.names;
    let all = [&names.objects, &names.attributes, &names.conditions].into_iter().flatten();
    all.filter(|name| is_foreign(name))
}

struct Tabular<'a>(&'a CrossTable<'a>);

impl Display for Tabular<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let table = self.0;
        if foreign_names(table).next().is_some() {
            out.write_str(FOREIGN_MACRO)?;
        }
        let width = table.names.attributes.len();
        let layer = if width == 0 { String::new() } else { format!("|*{{{width}}}{{c|}}") };
        writeln!(out, r"\setlength{{\tabcolsep}}{{4pt}}\renewcommand{{\arraystretch}}{{1.15}}%")?;
        writeln!(out, r"\begin{{tabular}}{{|l|{}}}", layer.repeat(table.layer_count()))?;
        writeln!(out, r"\hline")?;
        if table.is_triadic && width > 0 {
            self.write_conditions(out, width)?;
        }
        self.write_attributes(out)?;
        for (object, cells) in table.rows() {
            write!(out, "{}", Escaped(object))?;
            cells.into_iter().try_for_each(|cell| write!(out, " & {}", sign(cell)))?;
            writeln!(out, r" \\ \hline")?;
        }
        out.write_str(r"\end{tabular}")
    }
}

impl Tabular<'_> {
    fn write_conditions(&self, out: &mut Formatter<'_>, width: usize) -> fmt::Result {
        let conditions = &self.0.names.conditions;
        for (index, condition) in conditions.iter().enumerate() {
            let rule = if index + 1 < conditions.len() { "||" } else { "|" };
            write!(out, r" & \multicolumn{{{width}}}{{c{rule}}}{{{}}}", Escaped(condition))?;
        }
        writeln!(out, r" \\ \hline")
    }

    /// They are turned upright if they would not fit the line, unless that would gain nothing.
    fn write_attributes(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let letters = |name: &String| name.chars().count();
        let first = self.0.names.objects.iter().map(letters).max().unwrap_or(0);
        let others: usize = self.0.headings().map(|name| letters(name) + CELL_MARGINS).sum();
        let are_turned = first + others > LINE && self.0.headings().any(|name| letters(name) > 2);
        // What a condition needs beyond its columns would all go to the last of them.
        let longest = self.0.names.conditions.iter().map(letters).max().unwrap_or(0);
        let share = (longest + CELL_MARGINS).div_ceil(self.0.names.attributes.len().max(1));
        let ems = 0.5 * share.saturating_sub(CELL_MARGINS) as f64;
        for name in self.0.headings().map(|name| Escaped(name)) {
            match are_turned {
                true if ems > 0.5 => {
                    write!(out, r" & \makebox[{ems}em]{{\rotatebox{{90}}{{{name}~}}}}")?
                }
                true => write!(out, r" & \rotatebox{{90}}{{{name}~}}")?,
                false => write!(out, " & {name}")?,
            }
        }
        writeln!(out, r" \\ \hline\hline")
    }
}

fn sign(cell: Cell) -> &'static str {
    match cell {
        Cell::Blank => "",
        Cell::Cross => r"$\times$",
        Cell::Down => r"$\swarrow$",
        Cell::Up => r"$\nearrow$",
        Cell::Double => r"\rlap{$\nearrow$}$\swarrow$",
    }
}
