//! When two spellings are one id.

use crate::diagnostics::folded;

/// What is left of a name without its case, its Unicode form and a decimal zero.
pub(crate) fn id_spelling(name: &str) -> String {
    folded(without_decimal_zero(name).unwrap_or(name))
}

/// `10` for `10.0`, as pandas writes the ids of a column with a gap. `10.000` may be ten thousand.
pub(crate) fn without_decimal_zero(name: &str) -> Option<&str> {
    let (whole, zeros) = name.split_once(['.', ','])?;
    let is_whole = !whole.is_empty() && whole.bytes().all(|byte| byte.is_ascii_digit());
    (is_whole && matches!(zeros, "0" | "00")).then_some(whole)
}
