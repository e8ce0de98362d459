//! Opening `.xlsx` and `.ods` workbooks, and choosing their sheets.

use std::io::{self, Cursor, Read};

use calamine::{Reader, SheetType, SheetVisible, Xlsx};
use zip::ZipArchive;

use super::{cells::damaged, ods, sheet::Sheet, signature::is_workbook, xlsx::xlsx_grid};
use crate::{
    diagnostics::{
        Error, ErrorKind, Result, Setting, WarningKind, folded, limits, listed, quoted, suggestion,
    },
    input::{Grid, Notes, Watch},
    message,
    options::Format,
};

pub(crate) enum Workbook<'a> {
    Xlsx(Box<Xlsx<Cursor<&'a [u8]>>>),
    Ods(Vec<ods::OdsSheet>),
}

impl<'a> Workbook<'a> {
    /// Opens the bytes as a workbook, or returns `None` if they are to be read as text.
    pub(crate) fn open(bytes: &'a [u8], watch: &Watch) -> Result<Option<Self>> {
        is_workbook(bytes)?.then(|| Self::unpack(bytes, watch)).transpose()
    }

    /// The sheets named in `wanted`; if it is empty, all the visible ones that hold a table.
    pub(crate) fn sheets(&mut self, wanted: &[String], notes: &mut Notes) -> Result<Vec<Sheet>> {
        let all = self.names_and_visibility();
        if !wanted.is_empty() {
            let names: Vec<&str> = all.iter().map(|(name, _)| name.as_str()).collect();
            let indices = wanted.iter().map(|name| position(name, &names));
            return indices
                .map(|index| index.and_then(|i| self.sheet(i, names[i], &notes.watch)))
                .collect();
        }
        let (mut tables, mut others, mut size) = (Vec::new(), Vec::new(), 0);
        for (index, (name, visible)) in all.iter().enumerate() {
            let sheet = visible.then(|| self.sheet(index, name, &notes.watch)).transpose()?;
            size += sheet.as_ref().map_or(0, |sheet| sheet.grid.text_length());
            limits::check(size, limits::BYTES, "bytes of text")?;
            match sheet {
                Some(sheet) if sheet.grid.row_count() == 0 => {}
                Some(sheet) if is_table(&sheet.grid) => tables.push(sheet),
                _ => others.push(name),
            }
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
        Ok(tables)
    }

    fn unpack(bytes: &'a [u8], watch: &Watch) -> Result<Self> {
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        check_unpacked_size(&mut archive, watch)?;
        if archive.index_for_name("content.xml").is_some() {
            let mut content = String::new();
            let mut entry = archive.by_name("content.xml").map_err(damaged)?;
            entry.read_to_string(&mut content).map_err(damaged)?;
            return ods::sheets(&content, watch).map(Self::Ods);
        }
        Ok(Self::Xlsx(Box::new(Xlsx::new(Cursor::new(bytes)).map_err(damaged)?)))
    }

    fn names_and_visibility(&self) -> Vec<(String, bool)> {
        match self {
            Self::Xlsx(workbook) => (workbook.sheets_metadata().iter())
                .filter(|sheet| sheet.typ == SheetType::WorkSheet)
                .map(|sheet| (sheet.name.clone(), sheet.visible == SheetVisible::Visible))
                .collect(),
            Self::Ods(sheets) => sheets.iter().map(|s| (s.name.clone(), s.visible)).collect(),
        }
    }

    fn sheet(&mut self, index: usize, name: &str, watch: &Watch) -> Result<Sheet> {
        let (format, grid) = match self {
            Self::Xlsx(workbook) => (Format::Xlsx, xlsx_grid(workbook, name, watch)),
            Self::Ods(sheets) => (Format::Ods, Ok(sheets[index].grid.clone())),
        };
        let grid =
            grid.map_err(|error| error.with_advice(format!("see the sheet {}", quoted(name))))?;
        Ok(Sheet { name: name.to_owned(), format, grid })
    }
}

/// Refuses by the declared sizes first, and then by the true ones, since a header can lie.
fn check_unpacked_size(archive: &mut ZipArchive<Cursor<&[u8]>>, watch: &Watch) -> Result<()> {
    let mut declared = 0_u64;
    for index in 0..archive.len() {
        declared = declared.saturating_add(archive.by_index_raw(index).map_err(damaged)?.size());
    }
    limits::check(
        usize::try_from(declared).unwrap_or(usize::MAX),
        limits::BYTES,
        "unpacked bytes",
    )?;
    for index in 0..archive.len() {
        watch.go_on()?;
        let entry = archive.by_index(index).map_err(damaged)?;
        let size = entry.size();
        if io::copy(&mut entry.take(size + 1), &mut io::sink()).map_err(damaged)? > size {
            return Err(damaged("a part is larger than it claims"));
        }
    }
    Ok(())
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
