//! The values that flags take.

use std::time::Duration;

use clap::ValueEnum;
use triadica_implications::Shard;
use triadica_triadic::Side;

/// One of the two contexts of a meta-model.
#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum SideName {
    K1,
    K2,
}

impl From<SideName> for Side {
    fn from(name: SideName) -> Self {
        match name {
            SideName::K1 => Self::K1,
            SideName::K2 => Self::K2,
        }
    }
}

/// A number of objects, or a share of them.
#[derive(Clone, Copy)]
pub(crate) enum Support {
    Count(usize),
    /// In billionths of a percent, so that 7% of 100 is exactly 7.
    Share(u128),
}

const WHOLE: u128 = 100_000_000_000;

impl Support {
    /// The least number of objects that reaches this support.
    pub(crate) fn among(self, objects: usize) -> usize {
        match self {
            Self::Count(count) => count,
            Self::Share(share) => (share * objects as u128).div_ceil(WHOLE) as usize,
        }
    }
}

pub(super) fn support(text: &str) -> Result<Support, &'static str> {
    let support = match text.trim().strip_suffix('%') {
        None => text.trim().parse().ok().map(Support::Count),
        Some(percent) => (number(percent).filter(|&percent| percent <= 100.0))
            .map(|percent| Support::Share((percent * 1e9).round() as u128)),
    };
    support
        .ok_or("expected a whole number of objects such as 5, or a share up to 100% such as 2.5%")
}

pub(super) fn duration(text: &str) -> Result<Duration, &'static str> {
    let duration = match number(text) {
        Some(seconds) => Duration::try_from_secs_f64(seconds).ok(),
        None => humantime::parse_duration(text).ok(),
    };
    (duration.filter(|duration| !duration.is_zero()))
        .ok_or("expected a time above zero, such as 90s, 5m or 1h30m")
}

pub(super) fn byte_size(text: &str) -> Result<u64, &'static str> {
    let (amount, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let unit = unit.to_ascii_uppercase();
    let unit = unit.strip_suffix("IB").or(unit.strip_suffix('B')).unwrap_or(&unit);
    let power = ["", "K", "M", "G", "T"].iter().position(|known| *known == unit);
    let bytes = number(amount).zip(power).map(|(n, power)| (n * 1024f64.powi(power as i32)) as u64);
    bytes.filter(|&bytes| bytes > 0).ok_or("expected a size above zero, such as 500M or 4G")
}

pub(super) fn shard(text: &str) -> Result<Shard, &'static str> {
    let parsed = || {
        let (number, count) = text.split_once('/')?;
        Shard::new(number.parse().ok()?, count.parse().ok()?)
    };
    parsed().ok_or("expected K/N with K from 1 to N, such as 3/8")
}

fn number(text: &str) -> Option<f64> {
    text.trim().parse().ok().filter(|number: &f64| number.is_finite() && *number >= 0.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_percentage_rounds_up_and_never_drifts() {
        let among = |text, objects| support(text).map(|support| support.among(objects));
        for percent in 0..=100 {
            let share = support(&format!("{percent}%")).unwrap();
            assert_eq!(share.among(100), percent);
        }
        assert_eq!(among("2.5%", 41), Ok(2));
        assert_eq!(among("12", 5), Ok(12));
        for wrong in ["0.5", "101%", "-1", "%", "NaN%"] {
            assert!(among(wrong, 10).is_err(), "{wrong}");
        }
    }

    #[test]
    fn sizes_and_times_take_their_usual_units() {
        assert_eq!(["4G", "4gb", "4 GiB", "4096M"].map(byte_size), [Ok(4 << 30); 4]);
        assert_eq!(["90", "90s", "1m30s", "1.5m"].map(duration), [Ok(Duration::from_secs(90)); 4]);
        assert!(["0", "G", "4X", "-1M"].iter().all(|wrong| byte_size(wrong).is_err()));
        assert!(["0", "soon", "1e99"].iter().all(|wrong| duration(wrong).is_err()));
    }
}
