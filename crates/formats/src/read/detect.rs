//! Telling text formats apart by content. The extension only breaks ties.

use crate::{
    diagnostics::{Error, Result, Setting, WarningKind},
    input::Notes,
    message,
    options::Format,
    text::{filled_lines, trim},
};

const SAMPLE_LINES: usize = 1000;
const SEPARATORS: [char; 4] = [',', ';', '\t', '|'];

pub(crate) fn text_format(text: &str, notes: &mut Notes) -> Result<Format> {
    let extension = Format::from_path(&notes.description.file);
    let lines: Vec<&str> = filled_lines(text).map(|(_, line)| line).take(SAMPLE_LINES).collect();
    if lines.is_empty() {
        return Err(Error::malformed("the file is empty"));
    }
    // An empty corner cell shows a table, whatever its first name looks like.
    if text.starts_with('\t') && !matches!(extension, Some(Format::Json | Format::Fimi)) {
        return Ok(Format::Csv);
    }
    let are_products = lines.iter().all(|line| has_three_lists(line));
    if are_products && extension == Some(Format::DataPeeler) && !text.contains('\t') {
        return Ok(Format::DataPeeler);
    }
    if let Some(format) = format_by_opening(text, &lines, extension) {
        return Ok(format);
    }
    if lines.iter().all(|line| line.split_ascii_whitespace().all(is_number)) {
        return Ok(format_of_numbers(text, &lines, extension, notes));
    }
    let named_as_delimited = matches!(extension, Some(Format::Csv | Format::Tsv));
    if are_products && !named_as_delimited && only_spaces_separate(&lines)? {
        return Ok(Format::DataPeeler);
    }
    // With nothing to split at, the reader that the extension names gives the better message.
    let splits = lines.iter().filter(|line| line.contains(SEPARATORS)).count() * 2 >= lines.len();
    Ok(match extension {
        Some(format @ (Format::Burmeister | Format::Galicia | Format::ConExp)) if !splits => format,
        Some(format @ (Format::Fimi | Format::DataPeeler | Format::Json)) if !splits => format,
        _ => Format::Csv,
    })
}

/// The formats that announce themselves on their first line.
fn format_by_opening(text: &str, lines: &[&str], extension: Option<Format>) -> Option<Format> {
    let first = lines.first()?;
    let is_marker = |marker: &str| first.eq_ignore_ascii_case(marker);
    let sizes_follow = lines.iter().skip(1).take(2).any(|line| is_number(line));
    if (is_marker("B") || is_marker("T")) && (sizes_follow || extension == Some(Format::Burmeister))
    {
        Some(Format::Burmeister)
    } else if is_marker("[Lattice]") {
        Some(Format::Galicia)
    } else if ["<?xml", "<ConceptualSystem", "<!"].iter().any(|start| first.starts_with(start)) {
        Some(Format::ConExp)
    } else {
        looks_like_json(text, extension).then_some(Format::Json)
    }
}

/// Lines of three words may as well be delimited text with spaces in its names.
fn only_spaces_separate(lines: &[&str]) -> Result<bool> {
    let in_every_line = |separator| lines.iter().all(|line| line.contains(separator));
    if [';', '\t', '|'].into_iter().any(in_every_line) {
        return Ok(false);
    }
    let commas = |line: &str| line.matches(',').count();
    if !in_every_line(',') || lines.windows(2).any(|pair| commas(pair[0]) != commas(pair[1])) {
        return Ok(true);
    }
    if lines.iter().any(|line| line.split_whitespace().take(2).any(|word| word.contains(','))) {
        return Ok(false);
    }
    Err(Error::ambiguous("the fields may be separated by spaces or by commas").with_advice(
        message![
            "choose with ",
            Setting::InputFormat.set(Format::DataPeeler),
            " or ",
            Setting::InputFormat.set(Format::Csv)
        ],
    ))
}

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// A name such as `{a}` or `[0, 1]` can open delimited text too.
fn looks_like_json(text: &str, extension: Option<Format>) -> bool {
    let mut marks = trim(text).chars().filter(|character| !character.is_whitespace());
    match (marks.next(), marks.next()) {
        (Some('{'), Some('"')) | (Some('['), Some('{')) => true,
        (Some('{' | '['), _) => extension == Some(Format::Json),
        _ => false,
    }
}

fn has_three_lists(line: &str) -> bool {
    let is_list = |field: &str| !field.starts_with(',') && !field.ends_with(',');
    line.split_ascii_whitespace().count() == 3 && line.split_ascii_whitespace().all(is_list)
}

/// Lines of whole numbers are FIMI transactions, or else a table or tuples with numbers as names.
fn format_of_numbers(
    text: &str,
    lines: &[&str],
    extension: Option<Format>,
    notes: &mut Notes,
) -> Format {
    let width = |line: &&str| line.split_ascii_whitespace().count();
    let last_width = lines.last().map_or(0, width);
    let rectangular = lines.iter().skip(1).all(|line| width(line) == last_width);
    let all_as_wide = |count| lines.iter().all(|line| width(line) == count);
    let tabs = text.lines().take(SAMPLE_LINES).any(|line| line.contains('\t'));
    match extension {
        Some(Format::Fimi) => Format::Fimi,
        Some(Format::Csv | Format::Tsv) => Format::Csv,
        _ if tabs && rectangular => Format::Csv,

        _ => {
            if all_as_wide(2) || all_as_wide(3) {
                notes.warn(
                    WarningKind::GuessedLayout,
                    message![
                        "read as FIMI, each line listing one object's attributes; ",
                        "if the lines are pairs or triples, give ",
                        Setting::Separator.set("space")
                    ],
                );
            }
            Format::Fimi
        }
    }
}
