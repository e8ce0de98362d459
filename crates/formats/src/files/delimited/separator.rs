//! Finding the mark between the fields.

use crate::{
    diagnostics::{Setting, WarningKind},
    input::Notes,
    message,
    options::Separator,
};

/// In order of preference: the earlier ones are rarer inside names and numbers.
const SEPARATORS: [u8; 4] = [b'\t', b';', b'|', b','];
const SAMPLE_RECORDS: usize = 200;

/// Excel's `sep=;` line, and the text after it.
pub(super) fn separator_line(text: &str) -> (Option<Separator>, &str) {
    let (first, rest) = text.split_once('\n').unwrap_or((text, ""));
    let value = first.trim_matches(['"', ' ']).split_at_checked("sep=".len());
    let value = value.filter(|(key, _)| key.eq_ignore_ascii_case("sep="));
    match value.and_then(|(_, value)| value.parse().ok()) {
        Some(separator) => (Some(separator), rest),
        None => (None, text),
    }
}

/// The separator that occurs in the most records, and most evenly.
pub(super) fn detect_separator(text: &str, notes: &mut Notes) -> u8 {
    let records = count_separators(text.as_bytes());
    let scores = [0, 1, 2, 3].map(|which| {
        let mut counts: Vec<usize> = records.iter().map(|counts| counts[which]).collect();
        counts.retain(|&count| count > 0);
        counts.sort_unstable();
        counts.len() + counts.chunk_by(|a, b| a == b).map(<[usize]>::len).max().unwrap_or(0)
    });
    let best = scores.into_iter().max().unwrap_or(0);
    let tied: Vec<u8> = (0..4).filter(|&i| scores[i] == best).map(|i| SEPARATORS[i]).collect();
    match *tied.as_slice() {
        _ if best == 0 && has_double_colons(text) => b':',
        _ if best == 0 => b',',
        [separator] | [separator @ b'\t', ..] => separator,
        [first, second, ..] => {
            // An empty corner cell puts the separator first in the file.
            if let Some(&opening) = text.as_bytes().first().filter(|byte| tied.contains(byte)) {
                return opening;
            }
            let (chosen, other) = (char::from(first), char::from(second));
            notes.warn(
                WarningKind::GuessedLayout,
                message![
                    format!("split at {chosen:?}, though {other:?} fits too; "),
                    Setting::Separator.advised(),
                    " settles it"
                ],
            );
            first
        }
        [] => b',',
    }
}

/// As in `1::1193::5`. The layouts pass over the empty columns that a single colon leaves.
fn has_double_colons(text: &str) -> bool {
    let counts = |line: &str| (line.matches("::").count(), line.matches(':').count());
    let mut counts = text.lines().take(SAMPLE_RECORDS).map(counts);
    counts.next().is_some_and(|first @ (double, single)| {
        double > 1 && single == 2 * double && counts.all(|other| other == first)
    })
}

/// How often each candidate occurs outside quotes, in each of the first records.
fn count_separators(bytes: &[u8]) -> Vec<[usize; 4]> {
    let (mut records, mut counts) = (Vec::new(), [0; 4]);
    let (mut in_quotes, mut quote_may_open) = (false, true);
    for &byte in bytes {
        if byte == b'"' && (in_quotes || quote_may_open) {
            (in_quotes, quote_may_open) = (!in_quotes, true);
        } else if in_quotes || byte == b' ' {
        } else if byte == b'\n' {
            records.push(std::mem::take(&mut counts));
            quote_may_open = true;
            if records.len() == SAMPLE_RECORDS {
                break;
            }
        } else {
            let which = SEPARATORS.iter().position(|&separator| separator == byte);
            which.into_iter().for_each(|which| counts[which] += 1);
            quote_may_open = which.is_some();
        }
    }
    records.push(counts);
    records
}
