//! The header that numpy's `savetxt` writes as a comment, such as `# a,b,c`.

use crate::text::{is_number, mark};

const SAMPLE_LINES: usize = 1000;

/// The text without the comment sign. Since `# items` may also be a heading, the rest must be
/// zeros and ones, or numbers in numpy's own notation.
pub(super) fn without_comment_sign(text: &str, separator: char) -> &str {
    let Some(rest) = text.strip_prefix("# ").filter(|_| separator != ' ') else { return text };
    let Some((header, body)) = rest.split_once('\n') else { return text };
    let width = header.split(separator).count();
    let is_value = |cell: &str| is_number(cell) && (mark(cell).is_some() || cell.contains('e'));
    let fits = |line: &str| {
        let mut cells = line.split(separator).map(str::trim);
        cells.clone().count() == width && cells.all(|cell| cell == "nan" || is_value(cell))
    };
    let mut lines = body.lines().filter(|line| !line.is_empty()).take(SAMPLE_LINES).peekable();
    let is_header = width > 1 && !header.starts_with("of ") && lines.peek().is_some();
    if is_header && lines.all(fits) { rest } else { text }
}
