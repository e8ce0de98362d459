//! From text to a model, by the reader of its format.

use super::{detect, key_column::read_grid};
use crate::{
    diagnostics::{Error, Result},
    files::{
        arff, bit_rows, burmeister, conexp, data_peeler, fimi, galicia, lists, markdown, read_json,
        simple, split_text, spmf,
    },
    input::Notes,
    layouts::ReadAs,
    model::NamedModel,
    options::{Format, ReadOptions},
};

/// The format that is given, or else the one that the text shows.
pub(super) fn format_of(text: &str, options: &ReadOptions, notes: &mut Notes) -> Result<Format> {
    let detected = |notes: &Notes| detect::text_format(text, &mut notes.clone());
    Ok(match options.format {
        // A layout says how the cells are meant, whatever holds them.
        Some(layout @ (Format::Table | Format::Pairs | Format::Triples | Format::Baskets)) => {
            match detected(notes) {
                Ok(holder @ (Format::Markdown | Format::Arff)) => holder,
                _ => layout,
            }
        }
        Some(Format::ConexpClj) if text.starts_with(simple::MARKER) => Format::ConexpSimple,
        Some(format) => format,
        None if options.separator.is_none() && options.columns.is_empty() => {
            detect::text_format(text, notes)?
        }
        // These may be meant for the other file, so they yield to a format's own marks.
        None => match detected(notes) {
            Ok(Format::Fimi | Format::DataPeeler | Format::BitRows) => Format::Csv,
            Ok(Format::ObjectLists | Format::Colibri) if !is_named_as_lists(notes) => Format::Csv,
            Ok(Format::Spmf) if !spmf::declares_items(text) => Format::Csv,
            Ok(format) => format,
            Err(_) => Format::Csv,
        },
    })
}

fn is_named_as_lists(notes: &Notes) -> bool {
    let named = Format::of_input(&notes.description.file);
    matches!(named, Some(Format::ObjectLists | Format::Colibri))
}

/// Whether no option says how cells are to be read.
fn leaves_cells_alone(options: &ReadOptions) -> bool {
    let ReadOptions { header, names_column, label_column, columns, crosses, blanks, .. } = options;
    matches!(options.format, None | Some(Format::Markdown | Format::Table))
        && (header.is_none() && names_column.is_none() && label_column.is_none())
        && [columns, crosses, blanks].iter().all(|list| list.is_empty())
}

pub(super) fn read(
    text: &str,
    options: &ReadOptions,
    read_as: ReadAs<'_>,
    notes: &mut Notes,
) -> Result<NamedModel> {
    let format = format_of(text, options, notes)?;
    notes.description.format = format;
    match format {
        Format::Burmeister => burmeister::read(text, notes),
        Format::ConExp => conexp::read(text, notes),
        Format::Fimi => fimi::read(text, notes),
        Format::Spmf => spmf::read(text, notes),
        Format::BitRows => bit_rows::read(text, notes),
        Format::Galicia => galicia::read(text, notes),
        Format::DataPeeler => data_peeler::read(text, notes),
        Format::ObjectLists => lists::read_lines(text, notes),
        Format::AttributeLists => lists::read_lines(text, notes)?.transposed(),
        Format::Colibri => lists::read_colibri(text, notes),
        Format::ConexpSimple => simple::read(text, options, notes),
        Format::Arff => arff::read(text, options, read_as, notes),
        Format::Json
        | Format::ConexpClj
        | Format::Fcapy
        | Format::LatticeMiner
        | Format::Concepts => read_json(text, options, notes),
        Format::Markdown => {
            let wanted = options.sheets.first().map(String::as_str);
            let grid = markdown::chosen_grid(text, wanted, notes)?;
            let ours =
                leaves_cells_alone(options).then(|| markdown::read_cross_table(&grid, notes));
            ours.flatten().unwrap_or_else(|| read_grid(&grid, options, read_as, notes))
        }
        Format::Latex => Err(Error::unsupported("LaTeX is written, but not read")),
        Format::Csv
        | Format::Tsv
        | Format::Table
        | Format::Pairs
        | Format::Triples
        | Format::Baskets => read_grid(&split_text(text, options, notes)?, options, read_as, notes),
        Format::Xlsx | Format::Ods => {
            Err(Error::malformed(format!("expected an {format} workbook, found text")))
        }
    }
}
