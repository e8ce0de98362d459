//! Excel's dates and times, which are counts of days.

use jiff::{Span, civil::date};

use super::date_formats::{DateFormat, Shows};
use crate::files::workbook::times::{MILLISECONDS_PER_DAY, clock_text};

/// Days from 1899-12-30, where counting starts, to 1904-01-01, where old Macs start.
const DAYS_TO_1904: i64 = 1462;

/// Excel takes 1900 for a leap year, and this for its 29 February.
const FALSE_LEAP_DAY: i64 = 60;

/// The text for a count of days, unless it lies outside the years 1 to 9999.
pub(super) fn text(days: f64, format: DateFormat, counts_from_1904: bool) -> Option<String> {
    if !(-3e6..3e6).contains(&days) {
        return None;
    }
    // Rounding to a tenth first keeps 12:30, stored with few digits, from becoming 12:29:59.
    let milliseconds = match format.has_fraction {
        true => (days * MILLISECONDS_PER_DAY as f64).round() as i64,
        false => {
            ((days * (MILLISECONDS_PER_DAY / 100) as f64).round() as i64).div_euclid(10) * 1000
        }
    };
    let day = milliseconds.div_euclid(MILLISECONDS_PER_DAY);
    let time = milliseconds.rem_euclid(MILLISECONDS_PER_DAY);
    let is_clock = match format.shows {
        Shows::Duration => true,
        // A sum of times may pass a day. Only a far larger number is a date whose day is hidden.
        Shows::Time => day.abs() < 366,
        Shows::DateAndTime => day == 0 && !counts_from_1904,
        Shows::Date => day == 0 && !counts_from_1904 && time > 0,
    };
    if is_clock {
        return Some(clock_text(milliseconds));
    }
    let date = match day {
        _ if counts_from_1904 => date_text(day + DAYS_TO_1904)?,
        FALSE_LEAP_DAY => "1900-02-29".to_owned(),
        1..FALSE_LEAP_DAY => date_text(day + 1)?,
        _ => date_text(day)?,
    };
    Some(if time == 0 { date } else { format!("{date} {}", clock_text(time)) })
}

/// The date so many days after 1899-12-30.
fn date_text(days: i64) -> Option<String> {
    let date = date(1899, 12, 30).checked_add(Span::new().try_days(days).ok()?).ok()?;
    (date.year() > 0).then(|| date.to_string())
}
