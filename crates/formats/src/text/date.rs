//! ISO dates as numbers in the same order: 2024-03-01 is 20240301000000.

const DAY: u64 = 1_000_000;

/// Reads `2024-03-01`, perhaps followed by `12:30` or `12:30:05` after a space or a `T`.
pub(crate) fn number(text: &str) -> Option<f64> {
    const SHAPE: &[u8] = b"0000-00-00 00:00:00";
    let fits = |(byte, &wanted): (u8, &u8)| match wanted {
        b'0' => byte.is_ascii_digit(),
        b' ' => matches!(byte, b' ' | b'T'),
        _ => byte == wanted,
    };
    if ![10, 16, 19].contains(&text.len()) || !text.bytes().zip(SHAPE).all(fits) {
        return None;
    }
    let digits: String = text.chars().filter(char::is_ascii_digit).collect();
    let number: u64 = format!("{digits:0<14}").parse().ok()?;
    let (month, day) = (number / DAY / 100 % 100, number / DAY % 100);
    ((1..=12).contains(&month) && (1..=31).contains(&day)).then_some(number as f64)
}

/// The date that [`number`] gave this number, with its time unless that is midnight.
pub(crate) fn text(number: f64) -> String {
    let parts = |digits: u64| (digits / 10_000, digits / 100 % 100, digits % 100);
    let (year, month, day) = parts(number as u64 / DAY);
    let date = format!("{year:04}-{month:02}-{day:02}");
    match parts(number as u64 % DAY) {
        (0, 0, 0) => date,
        (hour, minute, second) => format!("{date} {hour:02}:{minute:02}:{second:02}"),
    }
}
