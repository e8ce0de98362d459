//! Dates and times as people and programs write them. The calendar is that of `jiff`.

use std::fmt;

use jiff::{
    SignedDuration,
    civil::{Date, DateTime, Time},
    fmt::strtime,
    tz::Offset,
};

use super::{
    amount::Amount,
    calendar_words::{month_named, zone_named},
};

/// No date is longer, in bytes, even with a weekday and a zone.
const LONGEST: usize = 80;

/// Which of the two comes first in `01/03/2024`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DateOrder {
    DayFirst,
    MonthFirst,
}

impl DateOrder {
    pub(crate) const ALL: [Self; 2] = [Self::DayFirst, Self::MonthFirst];

    pub(crate) const fn name(self) -> &'static str {
        match self {
            Self::DayFirst => "day-first",
            Self::MonthFirst => "month-first",
        }
    }
}

/// Text in the shape of a date. The calendar may still lack that day.
pub(crate) struct WrittenDate {
    year: i16,
    day_and_month: [i8; 2],
    /// Whether it may as well be the month and then the day.
    is_reversible: bool,
    /// Those who write dots put the day first.
    pub(crate) has_dots: bool,
    pub(crate) has_short_year: bool,
    time: Time,
    zone: Option<Offset>,
}

impl WrittenDate {
    pub(crate) fn parse(text: &str) -> Option<Self> {
        if text.len() > LONGEST {
            return None;
        }
        let Some(colon) = text.find(':') else { return Self::of_day(text) };
        let day = text[..colon].trim_end_matches(|c: char| c.is_ascii_digit());
        let (time, zone) = time_and_zone(&text[day.len()..])?;
        let day =
            day.strip_suffix([' ', 'T'])?.trim_end_matches(" at").trim_end_matches([' ', ',']);
        Some(Self { time, zone, ..Self::of_day(day)? })
    }

    pub(crate) fn moment(&self, order: DateOrder) -> Option<Moment> {
        let [mut day, mut month] = self.day_and_month;
        if self.is_reversible && order == DateOrder::MonthFirst {
            (day, month) = (month, day);
        }
        let clock = Date::new(self.year, month, day).ok()?.to_datetime(self.time);
        Some(Moment { clock, zone: self.zone })
    }

    /// The one moment that it can stand for without a column around it.
    pub(crate) fn plain_moment(&self) -> Option<Moment> {
        match DateOrder::ALL.map(|order| self.moment(order)) {
            [Some(one), Some(other)] if one != other && !self.has_dots => None,
            [one, other] => one.or(other),
        }
    }

    /// A month stands for its first day.
    fn of_month(text: &str, first: &str, second: &str) -> Option<Self> {
        let (year, month) = year_and_month(text, first, second)?;
        Some(Self {
            year,
            day_and_month: [1, month],
            is_reversible: false,
            has_dots: false,
            has_short_year: false,
            time: Time::midnight(),
            zone: None,
        })
    }

    fn of_day(text: &str) -> Option<Self> {
        let is_separator = |c: char| "-/., 年月日년월일".contains(c);
        let parts = text.split(is_separator).filter(|part| !matches!(*part, "" | "of" | "de"));
        let parts: Vec<&str> = parts.collect();
        let [first, second, third] = match parts[..] {
            [first, second, third] => [first, second, third],
            [weekday, first, second, third] if is_weekday(weekday) => [first, second, third],
            [first, second] => return Self::of_month(text, first, second),
            _ => return None,
        };
        let is_numeric = [first, second].iter().all(|part| digits(part, 4).is_some());
        let has_dots = text.contains('.');
        let (year, month, day) = match (first.len(), digits(first, 4), digits(second, 2)) {
            (4, Some(_), _) => (first, second, third),
            (_, None, _) if month_named(first).is_some() => (third, first, second),
            _ => (third, second, first),
        };
        let is_year_last = !std::ptr::eq(year, first);
        // `1.2.10` is a version, `24-03-01` may start with its year, and `1, 2, 2024` is a list.
        let is_short_date = text.contains('/') || has_dots && text.len() == 8;
        let is_joined = text.contains(['-', '/', '.', '年', '년']) && !text.contains(',');
        if is_numeric && (!is_joined || year.len() == 2 && !is_short_date) {
            return None;
        }
        let has_short_year = year.len() == 2;
        let year = match year.len() {
            2 => strtime::parse("%y", year).ok()?.year()?,
            4 => digits(year, 4)?,
            _ => return None,
        };
        let endings = ["st", "nd", "rd", "th", "er", "º"];
        let day = endings.iter().find_map(|ending| day.strip_suffix(ending)).unwrap_or(day);
        let month = digits(month, 2).map(|month| month as i8).or_else(|| month_named(month))?;
        Some(Self {
            year,
            day_and_month: [digits(day, 2)? as i8, month],
            is_reversible: is_numeric && is_year_last,
            has_dots,
            has_short_year,
            time: Time::midnight(),
            zone: None,
        })
    }
}

fn digits(text: &str, most: usize) -> Option<i16> {
    (text.len() <= most && text.bytes().all(|byte| byte.is_ascii_digit()))
        .then(|| text.parse().ok())?
}

/// The year and month of `2024-03`, `03/2024`, `2024年3月` or `March 2024`.
fn year_and_month(text: &str, first: &str, second: &str) -> Option<(i16, i8)> {
    let year = |part: &str| digits(part, 4).filter(|_| part.len() == 4);
    let (year, month) = year(first).zip(Some(second)).or(year(second).zip(Some(first)))?;
    // `2024.03` is a number, and `1/2000` a ratio.
    let is_joined = text.len() == 7 && month.len() == 2 && text.contains(['-', '/'])
        || text.ends_with(['月', '월']);
    let number = digits(month, 2).filter(|month| is_joined && (1..=12).contains(month));
    Some((year, number.map(|month| month as i8).or_else(|| month_named(month))?))
}

fn is_weekday(text: &str) -> bool {
    strtime::parse(if text.len() == 3 { "%a" } else { "%A" }, text).is_ok()
}

fn time_and_zone(text: &str) -> Option<(Time, Option<Offset>)> {
    let end = text.find(|c: char| !c.is_ascii_digit() && !":.,".contains(c)).unwrap_or(text.len());
    let (clock, rest) = (text[..end].replace(',', "."), text[end..].trim_start());
    let half = rest.get(..2).filter(|it| ["am", "pm"].iter().any(|h| h.eq_ignore_ascii_case(it)));
    let format = match (clock.matches(':').count(), half) {
        (1, None) => "%H:%M",
        (_, None) => "%H:%M:%S%.f",
        (1, Some(_)) => "%I:%M%p",
        (_, Some(_)) => "%I:%M:%S%.f%p",
    };
    let half = half.unwrap_or_default();
    let time = strtime::parse(format, clock + half).ok()?.to_time().ok()?;
    // A zone's name in brackets only repeats its offset.
    let zone = rest[half.len()..].split('[').next()?.trim();
    let offset = ["UTC", "GMT", "Z"].iter().find_map(|name| zone.strip_prefix(name));
    let offset = match offset.unwrap_or(zone).trim_end_matches(" UTC") {
        _ if zone.is_empty() => return Some((time, None)),
        "" => Offset::UTC,
        name if name.starts_with(char::is_alphabetic) => zone_named(name)?,
        offset => {
            // Google Forms writes `GMT+1` and `GMT+5:30`.
            let offset = match offset.split(':').next()?.len() {
                2 => format!("{}0{}", offset.get(..1)?, offset.get(1..)?),
                _ => offset.to_owned(),
            };
            let format = if offset.len() == "+0100".len() { "%z" } else { "%:::z" };
            strtime::parse(format, offset).ok()?.offset()?
        }
    };
    Some((time, Some(offset)))
}

/// What a clock and a calendar show, and in which zone if that is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Moment {
    clock: DateTime,
    zone: Option<Offset>,
}

impl Moment {
    /// The seconds by which its zone is ahead of UTC.
    pub(crate) fn zone(self) -> Option<i32> {
        self.zone.map(Offset::seconds)
    }

    /// The same moment on the clocks of another zone. One without a zone stays as it is.
    pub(crate) fn in_zone(self, seconds_ahead: i32) -> Self {
        let shift = self.zone().map_or(0, |own| seconds_ahead - own);
        Self {
            clock: self.clock.saturating_add(SignedDuration::from_secs(shift.into())),
            zone: None,
        }
    }

    /// A number that grows with the clock.
    pub(crate) fn amount(self) -> Amount {
        Amount::whole(self.clock.duration_since(DateTime::MIN).as_nanos())
    }
}

/// As ISO 8601 has it, with the time unless that is midnight.
impl fmt::Display for Moment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.clock.time() {
            time if time == Time::midnight() => write!(f, "{}", self.clock.date()),
            time => write!(f, "{} {time}", self.clock.date()),
        }
    }
}
