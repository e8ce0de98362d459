//! The values that flags take.

use std::time::Duration;

use triadica_analysis::Shard;

/// Gives a builder the names after a flag, unless the flag is absent.
pub(crate) fn with_names<'a, B>(
    builder: B,
    names: &'a [String],
    set: impl FnOnce(B, &'a [String]) -> B,
) -> B {
    if names.is_empty() { builder } else { set(builder, names) }
}

/// Gives a builder the value after a flag, unless the flag is absent.
pub(crate) fn with_value<B, T>(builder: B, value: Option<T>, set: impl FnOnce(B, T) -> B) -> B {
    match value {
        Some(value) => set(builder, value),
        None => builder,
    }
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
    fn sizes_and_times_take_their_usual_units() {
        assert_eq!(["4G", "4gb", "4 GiB", "4096M"].map(byte_size), [Ok(4 << 30); 4]);
        assert_eq!(["90", "90s", "1m30s", "1.5m"].map(duration), [Ok(Duration::from_secs(90)); 4]);
        assert!(["0", "G", "4X", "-1M"].iter().all(|wrong| byte_size(wrong).is_err()));
        assert!(["0", "soon", "1e99"].iter().all(|wrong| duration(wrong).is_err()));
    }
}
