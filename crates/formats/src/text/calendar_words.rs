//! The names of months and zones.

use jiff::tz::Offset;

/// In English, German, French, Spanish, Italian, Portuguese and Dutch.
const MONTHS: [&str; 12] = [
    "january januar jänner janvier enero gennaio janeiro januari",
    "february februar février febrero febbraio fevereiro februari",
    "march märz mrz mars marzo março maart mrt",
    "april avril abril aprile",
    "may mai mayo maggio maio mei",
    "june juni juin junio giugno junho",
    "july juli juillet julio luglio julho",
    "august août agosto augustus",
    "september septembre septiembre settembre setembro",
    "october oktober octobre octubre ottobre outubro",
    "november novembre noviembre novembro",
    "december dezember décembre diciembre dicembre dezembro",
];

/// With their hours ahead of UTC. `IST` and `BST` stand for several zones, and are left out.
#[rustfmt::skip]
const ZONES: [(&str, i8); 22] = [
    ("WET", 0), ("WEST", 1), ("CET", 1), ("CEST", 2), ("MEZ", 1), ("MESZ", 2), ("EET", 2),
    ("EEST", 3), ("MSK", 3), ("JST", 9), ("KST", 9), ("AEST", 10), ("AEDT", 11), ("HST", -10),
    // As in the dates of e-mail.
    ("EST", -5), ("EDT", -4), ("CST", -6), ("CDT", -5), ("MST", -7), ("MDT", -6), ("PST", -8),
    ("PDT", -7),
];

/// The month with this name, or the only one that starts with these three or four letters.
pub(super) fn month_named(text: &str) -> Option<i8> {
    if !text.starts_with(char::is_alphabetic) {
        return None;
    }
    let text = text.to_lowercase();
    let is_short = matches!(text.chars().count(), 3 | 4);
    let fits = |name: &str| name == text || is_short && name.starts_with(&text);
    let mut months = (1..).zip(MONTHS).filter(|(_, names)| names.split(' ').any(fits));
    months.next().filter(|_| months.next().is_none()).map(|(month, _)| month)
}

pub(super) fn zone_named(text: &str) -> Option<Offset> {
    Offset::from_hours(ZONES.iter().find(|(name, _)| *name == text)?.1).ok()
}
