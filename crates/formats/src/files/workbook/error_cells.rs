//! The errors that a spreadsheet shows in place of a value, in a workbook or in text it exported.

use rustc_hash::FxHashSet;

use super::examples::Examples;
use crate::{
    diagnostics::{Error, Result, WarningKind, counted},
    input::{Grid, Notes, Row},
    text::{is_number, mark},
};

const MEND: &str = "mend the cause in the spreadsheet";

/// What follows the `#`, a language to a line. A rule by shape would take hashtags for errors too.
const ERRORS: [&str; 14] = [
    "N/A DIV/0! VALUE! REF! NAME? NUM! NULL! SPILL! CALC! FIELD! BLOCKED! CONNECT! BUSY! UNKNOWN! \
     PYTHON! GETTING_DATA ERROR!",
    "NV WERT! BEZUG! ZAHL! ÜBERLAUF! KALK!",
    "VALEUR! NOM? NOMBRE! NUL! EPARS! PROPAGATION!",
    "N/D ¡DIV/0! ¡VALOR! ¡REF! ¿NOMBRE? ¡NUM! ¡NULO! ¡DESBORDAMIENTO!",
    "VALORE! RIF! NOME? NULLO! ESPANSIONE!",
    "VALOR! NÚM! NULO! DESPEJAR!",
    "N/B DEEL/0! DELING.DOOR.0! WAARDE! VERW! NAAM? GETAL! LEEG!",
    "Н/Д ДЕЛ/0! ЗНАЧ! ССЫЛКА! ИМЯ? ЧИСЛО! ПУСТО!",
    "N/D! DZIEL/0! ARG! ADR! NAZWA? LICZBA! ZERO!",
    "NENÍ_K_DISPOZICI DĚLENÍ_NULOU! HODNOTA! ODKAZ! NÁZEV? ČÍSLO!",
    "HIÁNYZIK ZÉRÓOSZTÓ! ÉRTÉK! HIV! NÉV? SZÁM! NULLA!",
    "YOK SAYI/0! DEĞER! BAŞV! AD? SAYI! BOŞ!",
    "PUUTTUU! JAKO/0! ARVO! VIITTAUS! NIMI? LUKU! TYHJÄ!",
    // Swedish, Danish and Norwegian share some.
    "SAKNAS! DIVISION/0! VÄRDEFEL! REFERENS! NAMN? OGILTIGT! I/T VÆRDI! REFERENCE! NAVN? VERDI!",
];

pub(super) fn is_error_text(text: &str) -> bool {
    match text.as_bytes() {
        // Capitals come first, which spares `#1` and `#tag` the search.
        [b'#', b'A'..=b'Z' | 0x80.., ..] => {
            ERRORS.iter().flat_map(|errors| errors.split(' ')).any(|error| error == &text[1..])
        }
        // LibreOffice numbers the errors that have no name.
        [b'E', b'r', b'r', b':', b'5', b'0'..=b'9', b'0'..=b'9'] => true,
        _ => false,
    }
}

/// The grid with its error cells empty, and one warning that names them.
///
/// A list of pairs or triples cannot do without a name, so there they are refused.
pub(crate) fn without_error_cells(grid: Grid, notes: &mut Notes) -> Result<Grid> {
    if !grid.rows_from(0).any(|row| row.texts().any(is_error_text)) {
        return Ok(grid);
    }
    let (mut sound, mut errors) = (Grid::new(grid.medium()), Examples::default());
    for row in grid.rows_from(0) {
        notes.watch.go_on()?;
        for (column, text) in row.cells() {
            match is_error_text(text) {
                true => errors.add(|| format!("{text} at {}", row.place(column))),
                false => sound.push_cell(column, text)?,
            }
        }
        sound.end_row(row.number(), row.field_count());
    }
    #[cfg(feature = "files")]
    grid.merges().iter().for_each(|merge| sound.note_merge(merge.clone()));
    let cells = counted(errors.count(), "error cell");
    if lacks_names_in_a_list(&grid) {
        let message = format!("expected names, found {cells}: {errors}");
        return Err(Error::malformed(message).with_advice(MEND));
    }
    let message = format!("read {cells} as empty: {errors}; {MEND}");
    notes.warn(WarningKind::FaultyCell, message);
    Ok(sound)
}

/// Whether there are at most three columns, objects repeat, and an error stands among words.
fn lacks_names_in_a_list(grid: &Grid) -> bool {
    let body = || grid.rows_from(1);
    let left = body().map(Row::first_column).min().unwrap_or(0);
    let column = |at| body().map(move |row| row.get(at));
    let is_word = |text: &str| !is_error_text(text) && !is_number(text) && mark(text).is_none();
    let mut seen = FxHashSet::default();
    body().all(|row| row.last_column() < left + 3)
        && (left..left + 3).any(|at| column(at).any(is_error_text) && column(at).any(is_word))
        && column(left).any(|name| !name.is_empty() && !is_error_text(name) && !seen.insert(name))
}
