//! Opening `.xlsx` and `.ods` workbooks, and choosing their sheets.

use super::{
    archive::Archive, cells::SheetCells, ods, sheet::Sheet, signature::is_workbook, xlsx::XlsxBook,
};
use crate::{
    diagnostics::{
        Error, ErrorKind, Result, Setting, WarningKind, folded, limits, listed, quoted, suggestion,
    },
    input::{Grid, Notes, Watch},
    message,
    options::Format,
};

pub(crate) enum Workbook<'a> {
    Xlsx(Box<XlsxBook<'a>>),
    Ods(Vec<ods::OdsSheet>),
}

impl<'a> Workbook<'a> {
    /// Opens the bytes as a workbook, or returns `None` if they are to be read as text.
    pub(crate) fn open(bytes: &'a [u8], watch: &Watch) -> Result<Option<Self>> {
        is_workbook(bytes)?.then(|| Self::unpack(bytes, watch)).transpose()
    }

    /// The sheets named in `wanted`; if it is empty, all the visible ones that hold a table.
    /// A single column is taken for notes, unless there is nothing else.
    pub(crate) fn sheets(&mut self, wanted: &[String], notes: &mut Notes) -> Result<Vec<Sheet>> {
        let all = self.names_and_visibility();
        if !wanted.is_empty() {
            let names: Vec<&str> = all.iter().map(|(name, _)| name.as_str()).collect();
            let indices = wanted.iter().map(|name| position(name, &names));
            let read = |index: Result<usize>| {
                let index = index?;
                let cells = self.cells(index, names[index], &notes.watch)?;
                self.chosen(names[index], cells, notes)
            };
            return indices.map(read).collect();
        }
        let (mut tables, mut others, mut size) = (Vec::new(), Vec::new(), 0);
        let mut single_columns = Vec::new();
        for (index, (name, visible)) in all.iter().enumerate() {
            let cells = visible.then(|| self.cells(index, name, &notes.watch)).transpose();
            let cells = cells.map_err(|error| match all.len() {
                1 => error,
                _ => error.with_advice(message![Setting::Sheet.advised(), " reads another alone"]),
            })?;
            size += cells.as_ref().map_or(0, |cells| cells.grid.text_length());
            limits::check(size, limits::BYTES, "bytes of text")?;
            match cells {
                Some(cells) if cells.grid.row_count() == 0 => {}
                Some(cells) if is_table(&cells.grid) => tables.push((name, cells)),
                cells => {
                    others.push(name);
                    single_columns.extend(cells.map(|cells| (name, cells)));
                }
            }
        }
        if let ([], &[(only, _)]) = (tables.as_slice(), single_columns.as_slice()) {
            others.retain(|&name| name != only);
            tables = single_columns;
        }
        if !others.is_empty() {
            let message = message![
                "skipped ",
                listed(others),
                ", hidden or with no table; see ",
                Setting::Sheet.advised()
            ];
            notes.warn(WarningKind::Skipped, message);
        }
        // Of more than K1 and K2 none is read, and the user is asked to choose.
        let is_choice_open = tables.len() > 2;
        let sheets = tables.into_iter().map(|(name, cells)| match is_choice_open {
            true => Ok(Sheet { name: name.clone(), format: self.format(), grid: cells.grid }),
            false => self.chosen(name, cells, notes),
        });
        sheets.collect()
    }

    fn unpack(bytes: &'a [u8], watch: &Watch) -> Result<Self> {
        let mut archive = Archive::open(bytes)?;
        if archive.find("content.xml").is_some() {
            return ods::sheets(&archive.text("content.xml", watch)?, watch).map(Self::Ods);
        }
        Ok(Self::Xlsx(Box::new(XlsxBook::open(archive, watch)?)))
    }

    fn names_and_visibility(&self) -> Vec<(String, bool)> {
        match self {
            Self::Xlsx(workbook) => workbook.names_and_visibility(),
            Self::Ods(sheets) => sheets.iter().map(|s| (s.name.clone(), s.visible)).collect(),
        }
    }

    fn format(&self) -> Format {
        match self {
            Self::Xlsx(_) => Format::Xlsx,
            Self::Ods(_) => Format::Ods,
        }
    }

    fn cells(&mut self, index: usize, name: &str, watch: &Watch) -> Result<SheetCells> {
        let cells = match self {
            Self::Xlsx(workbook) => workbook.cells(index, watch),
            Self::Ods(sheets) => sheets[index].cells(),
        };
        cells.map_err(|error| error.with_advice(format!("see the sheet {}", quoted(name))))
    }

    /// A sheet that will be read, with the faults of its cells reported under its name.
    fn chosen(&self, name: &str, cells: SheetCells, notes: &mut Notes) -> Result<Sheet> {
        let format = self.format();
        let outer = notes.description.sheet.replace(name.to_owned());
        let grid = cells.checked(notes).map_err(|error| error.in_file(&notes.description.origin()));
        notes.description.sheet = outer;
        Ok(Sheet { name: name.to_owned(), format, grid: grid? })
    }
}

/// A sheet of notes has its text in one column.
fn is_table(grid: &Grid) -> bool {
    let left = grid.row(0).first_column();
    grid.rows_from(0).any(|row| row.cells().any(|(column, _)| column != left))
}

fn position(wanted: &str, names: &[&str]) -> Result<usize> {
    let by_number = || wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&i| i < names.len());
    let found = (names.iter().position(|name| *name == wanted))
        .or_else(|| names.iter().position(|name| folded(name) == folded(wanted)))
        .or_else(by_number);
    found.ok_or_else(|| {
        let (all, near) = (listed(names), suggestion(wanted, names.iter().copied()));
        let message = format!("no sheet is named {}; the sheets are {all}{near}", quoted(wanted));
        Error::new(ErrorKind::UnknownName, message)
    })
}
