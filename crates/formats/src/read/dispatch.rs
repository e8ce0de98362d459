//! From a source, or two, to a model.

use super::{
    join, key_column::read_grid, part::Part, reading::Reading, rounded_ids::warn_of_rounded_ids,
    text, unused::warn_of_unused,
};
use crate::{
    diagnostics::{Error, ErrorKind, Result, Setting, WarningKind, listed},
    files::{Sheet, Workbook, unpacked},
    input::{Cells, Notes, Shape, Source, Watch, decode},
    layouts::{ReadAs, read_cells},
    message,
    model::NamedModel,
    options::{Format, ReadOptions, Scaling},
};

/// Reads a model from one file, finding out its format from the content.
pub fn read(source: impl Into<Source>) -> Result<Reading> {
    ReadOptions::new().read(source)
}

/// Reads K1 and K2, and joins K1's attributes to K2's objects by name.
pub fn read_meta_model(k1: impl Into<Source>, k2: impl Into<Source>) -> Result<Reading> {
    ReadOptions::new().read_meta_model(k1, k2)
}

impl ReadOptions {
    /// Reads a dyadic or triadic context, or a meta-model from a workbook with two sheets.
    pub fn read(&self, source: impl Into<Source>) -> Result<Reading> {
        let source = source.into();
        let _span = tracing::info_span!("read", file = source.name()).entered();
        Watch::of(self)
            .run(|| self.read_source(&source).map_err(|error| error.in_file(source.name())))
    }

    /// Reads K1 with these options and K2 with those given to [`k2`](Self::k2), and joins them.
    ///
    /// The model's attributes are K1's. Each takes the row of K2 that has its name, or the name of
    /// the column it was scaled from. Case and Unicode form do not matter where only one row fits.
    pub fn read_meta_model(&self, k1: impl Into<Source>, k2: impl Into<Source>) -> Result<Reading> {
        Watch::of(self).run(|| {
            let k1 = self.read_side(&k1.into(), ReadAs::K1)?;
            let k2 = self.for_k2().read_side(&k2.into(), ReadAs::K2(&k1.expected()))?;
            self.join(k1, k2)
        })
    }

    fn read_source(&self, source: &Source) -> Result<Reading> {
        let mut notes = Notes::watched(source.name(), self);
        if let Some(cells) = source.cells() {
            return self.alone(self.read_memory(cells, ReadAs::Alone, notes)?);
        }
        let bytes = unpacked(source.load()?, &mut notes)?;
        let mut wanted = self.sheets.clone();
        wanted.extend(self.k2.iter().flat_map(|k2| &k2.sheets).take(1).cloned());
        wanted.truncate(self.sheets.len().max(2));
        let part = match Workbook::open(&bytes, &notes.watch)? {
            None if wanted.len() == 2 && self.is_markdown(&bytes, notes.clone()) => {
                let k1 = self.read_text(&bytes, ReadAs::K1, notes.clone())?;
                let for_k2 = Self { sheets: wanted.split_off(1), ..self.for_k2() };
                let k2 = for_k2.format(Format::Markdown).read_text(
                    &bytes,
                    ReadAs::K2(&k1.expected()),
                    notes,
                )?;
                return self.join(k1, k2);
            }
            None => self.read_text(&bytes, ReadAs::Alone, notes)?,
            Some(mut workbook) => match workbook.sheets(&wanted, &mut notes)?.as_slice() {
                [sheet] => self.read_sheet(sheet, ReadAs::Alone, notes)?,
                [k1, k2] => return self.read_two_sheets(k1, k2, notes),
                sheets => return Err(sheet_not_chosen(sheets)),
            },
        };
        self.alone(part)
    }

    fn alone(&self, part: Part) -> Result<Reading> {
        check_scaled_columns(self.scaling.as_ref(), &[&part])?;
        let Part { model, mut notes } = part;
        let format = notes.description.format;
        if self.scaling.is_some() && format != Format::Table && notes.columns.is_empty() {
            let message = message![
                Setting::Scale,
                format!(" has no effect, since {format} holds only crosses")
            ];
            notes.warn(WarningKind::Scaling, message);
        }
        if self.label_column.is_some() {
            notes.warn(
                WarningKind::Unused,
                message![Setting::LabelBy, " has no effect without a table for K2"],
            );
        }
        Ok(Reading { model, warnings: notes.warnings, descriptions: vec![notes.description] })
    }

    fn read_two_sheets(&self, k1: &Sheet, k2: &Sheet, notes: Notes) -> Result<Reading> {
        let names = listed([&k1.name, &k2.name]);
        let k2_notes = Notes { warnings: Vec::new(), ..notes.clone() };
        let k1 = self.read_sheet(k1, ReadAs::K1, notes)?;
        let k2 = self.for_k2().read_sheet(k2, ReadAs::K2(&k1.expected()), k2_notes);
        let has_same_columns = k2.as_ref().is_ok_and(|k2| k2.columns() == k1.columns());
        k2.and_then(|k2| self.join(k1, k2)).map_err(|error| {
            if has_same_columns && error.kind() == ErrorKind::Join {
                let message = format!("the sheets {names} have the same columns");
                return Error::ambiguous(message)
                    .with_advice(message!["choose one with ", Setting::Sheet.advised()]);
            }
            error.with_advice(message![
                "the two sheets were taken as K1 and K2, and ",
                Setting::Sheet.advised(),
                " reads one alone"
            ])
        })
    }

    fn read_side(&self, source: &Source, read_as: ReadAs<'_>) -> Result<Part> {
        let _span = tracing::info_span!("read", file = source.name()).entered();
        let read = || {
            let mut notes = Notes::watched(source.name(), self);
            if let Some(cells) = source.cells() {
                return self.read_memory(cells, read_as, notes);
            }
            let bytes = unpacked(source.load()?, &mut notes)?;
            let Some(mut workbook) = Workbook::open(&bytes, &notes.watch)? else {
                return self.read_text(&bytes, read_as, notes);
            };
            match workbook.sheets(self.sheets.get(..1).unwrap_or_default(), &mut notes)?.as_slice()
            {
                [sheet] => self.read_sheet(sheet, read_as, notes),
                sheets => Err(sheet_not_chosen(sheets)),
            }
        };
        read().map_err(|error| error.in_file(source.name()))
    }

    fn read_sheet(&self, sheet: &Sheet, read_as: ReadAs<'_>, mut notes: Notes) -> Result<Part> {
        notes.description.holder = Some(sheet.format);
        notes.description.sheet = Some(sheet.name.clone());
        let origin = notes.description.origin();
        read_grid(&sheet.grid, self, read_as, &mut notes)
            .and_then(|model| self.oriented(model, notes))
            .map_err(|error| error.in_file(&origin))
    }

    fn read_memory(&self, cells: &Cells, read_as: ReadAs<'_>, mut notes: Notes) -> Result<Part> {
        let model = match cells.shape {
            Shape::Unknown => {
                let options = self.clone().header(self.header.unwrap_or(true));
                read_grid(cells.grid()?, &options, read_as, &mut notes)?
            }
            _ => read_cells(cells, self, &mut notes)?,
        };
        self.oriented(model, notes)
    }

    fn read_text(&self, bytes: &[u8], read_as: ReadAs<'_>, mut notes: Notes) -> Result<Part> {
        let text = decode(bytes, self.encoding.as_deref(), &mut notes)?;
        let model = text::read(&text, self, read_as, &mut notes)?;
        self.oriented(model, notes)
    }

    fn is_markdown(&self, bytes: &[u8], mut notes: Notes) -> bool {
        let text = decode(bytes, self.encoding.as_deref(), &mut notes);
        text.and_then(|text| text::format_of(&text, self, &mut notes)).ok()
            == Some(Format::Markdown)
    }

    /// Transposes on request, unless the reader had to do so itself before scaling.
    fn oriented(&self, mut model: NamedModel, mut notes: Notes) -> Result<Part> {
        notes.watch.go_on()?;
        warn_of_unused(self, &mut notes);
        warn_of_rounded_ids(model.names(), &mut notes);
        if self.transpose && !notes.description.transposed {
            model = model.transposed()?;
            notes.column_of_attribute.clear();
            notes.description.transposed = true;
        }
        Ok(Part { model, notes })
    }

    fn join(&self, k1: Part, k2: Part) -> Result<Reading> {
        check_scaled_columns(self.scaling.as_ref(), &[&k1, &k2])?;
        check_scaled_columns(self.for_k2().scaling.as_ref(), &[&k2, &k1])?;
        join::join(k1, k2)
    }
}

/// A column that the scaling names must be in one of the tables.
fn check_scaled_columns(scaling: Option<&Scaling>, parts: &[&Part]) -> Result<()> {
    let (Some(scaling), Some(first)) = (scaling, parts.first()) else { return Ok(()) };
    let columns = parts.iter().flat_map(|part| &part.notes.columns).map(String::as_str);
    let checked = scaling.check_columns(&columns.collect::<Vec<_>>());
    checked.map_err(|error| error.in_file(&first.notes.description.origin()))
}

fn sheet_not_chosen(sheets: &[Sheet]) -> Error {
    if sheets.is_empty() {
        return Error::malformed("no sheet of the workbook holds a table");
    }
    let names = listed(sheets.iter().map(|sheet| &sheet.name));
    Error::new(ErrorKind::Ambiguous, format!("the sheets {names} all hold tables")).with_advice(
        message!["choose one with ", Setting::Sheet.advised(), ", or give it twice for K1 and K2"],
    )
}
