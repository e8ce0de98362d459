//! Dates, times and durations in one form, however a workbook stores them.

use jiff::{Span, SpanRelativeTo};

pub(super) const MILLISECONDS_PER_DAY: i64 = 86_400_000;

/// `12:30:00`, with hours past 24 for a duration, and a fraction only where there is one.
pub(super) fn clock_text(milliseconds: i64) -> String {
    let sign = if milliseconds < 0 { "-" } else { "" };
    let (seconds, fraction) =
        (milliseconds.unsigned_abs() / 1000, milliseconds.unsigned_abs() % 1000);
    let (hour, minute, second) = (seconds / 3600, seconds / 60 % 60, seconds % 60);
    let fraction = if fraction == 0 { String::new() } else { format!(".{fraction:03}") };
    format!("{sign}{hour:02}:{minute:02}:{second:02}{fraction}")
}

/// An ISO date with a space before its time, and without the time if that is midnight.
pub(super) fn iso_date_text(stored: &str) -> String {
    let is_midnight = |time: &str| time.chars().all(|c| matches!(c, '0' | ':' | '.'));
    match stored.split_once('T') {
        Some(("", time)) => time.to_owned(),
        Some((date, time)) if is_midnight(time) => date.to_owned(),
        Some((date, time)) => format!("{date} {time}"),
        None => stored.to_owned(),
    }
}

/// `36:30:00` for `PT36H30M` or `P1DT12H30M`. Years and months have no fixed length, and give none.
pub(super) fn iso_duration_text(stored: &str) -> Option<String> {
    let span: Span = stored.parse().ok().filter(|_| stored.contains('P'))?;
    let duration = span.to_duration(SpanRelativeTo::days_are_24_hours()).ok()?;
    Some(clock_text(duration.as_millis_f64().round() as i64))
}
