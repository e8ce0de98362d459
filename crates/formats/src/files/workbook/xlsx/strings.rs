//! Text in an Excel workbook: shared among cells or inline, plain or in runs.

use crate::{
    diagnostics::Result,
    files::xml::{self, Node},
    input::Watch,
    text::trim,
};

pub(super) fn shared_strings(part: &str, watch: &Watch) -> Result<Vec<String>> {
    let (mut strings, mut text) = (Vec::new(), String::new());
    xml::walk(part, watch, |path, node, _| {
        match (path, node) {
            // Trimmed here, so that long padding is not passed again for every cell that has it.
            ([_, "si"], Node::End) => {
                strings.push(trim(&unescaped(std::mem::take(&mut text))).into())
            }
            ([_, "si", inner @ ..], Node::Text(more)) if is_shown(inner) => text.push_str(more),
            _ => {}
        }
        Ok(())
    })?;
    Ok(strings)
}

/// Whether text at this path within a string is the cell's own, as the phonetic `rPh` is not.
pub(super) fn is_shown(path: &[&str]) -> bool {
    matches!(path, ["t"] | ["r", "t"])
}

/// Gives line ends one form, and undoes `_x000D_`, which stands for a character that XML forbids.
pub(super) fn unescaped(mut text: String) -> String {
    if text.contains('\r') {
        text = text.replace("\r\n", "\n");
    }
    if !text.contains("_x") {
        return text;
    }
    // The escapes are of UTF-16, so two of them may make one character.
    let (mut units, mut rest) = (Vec::new(), text.as_str());
    while let Some((before, after)) = rest.split_once("_x") {
        units.extend(before.encode_utf16());
        rest = after;
        match escaped_unit(after) {
            Some(unit) => {
                units.push(unit);
                rest = &after["000D_".len()..];
            }
            None => units.extend("_x".encode_utf16()),
        }
    }
    String::from_utf16_lossy(&units) + rest
}

fn escaped_unit(text: &str) -> Option<u16> {
    let code = text.get(..5)?.strip_suffix('_').filter(|code| !code.starts_with('+'))?;
    u16::from_str_radix(code, 16).ok()
}
