//! Long ids that a spreadsheet has saved as `1.23457E+15`, so that several may have become one.

use crate::{
    diagnostics::{WarningKind, counted, listed},
    input::Notes,
    model::{Names, Role},
};

/// Spreadsheets show shorter numbers in full, and R's `1e+05` is exact.
const LEAST_EXPONENT: usize = 11;

pub(super) fn warn_of_rounded_ids(names: &Names, notes: &mut Notes) {
    let all = Role::ALL.into_iter().flat_map(|role| names.of(role));
    let rounded: Vec<&String> = all.filter(|name| has_lost_digits(name)).collect();
    if !rounded.is_empty() {
        let message = format!(
            "rounded numbers serve as names ({}: {}), so different ids may have become one; \
             export the ids again, as text",
            counted(rounded.len(), "name"),
            listed(&rounded)
        );
        notes.warn(WarningKind::FaultyCell, message);
    }
}

fn has_lost_digits(name: &str) -> bool {
    let Some((mantissa, exponent)) = name.split_once('+') else { return false };
    let decimals = match mantissa.as_bytes() {
        [b'1'..=b'9', b'e' | b'E'] => &[],
        [b'1'..=b'9', b'.' | b',', decimals @ .., b'e' | b'E'] => decimals,
        _ => return false,
    };
    decimals.iter().all(u8::is_ascii_digit)
        && exponent.parse().is_ok_and(|it: usize| it >= LEAST_EXPONENT && it > decimals.len())
}
