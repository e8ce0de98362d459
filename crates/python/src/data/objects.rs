//! Python objects as the text that a file would have in their place.

use std::borrow::Cow;

use pyo3::{
    prelude::*,
    types::{PyBytes, PyFloat, PyFrozenSet, PyInt, PySet, PyString, PyTuple},
};

/// A missing value is empty. An error says what was expected.
pub(crate) fn text_of<'a>(value: &'a Bound<'_, PyAny>) -> Result<Cow<'a, str>, String> {
    if let Ok(text) = value.cast::<PyString>() {
        return text.to_cow().map_err(|_| "expected text, found half of a surrogate pair".into());
    }
    if let Ok(bytes) = value.cast::<PyBytes>() {
        let text = str::from_utf8(bytes.as_bytes());
        return text
            .map(Into::into)
            .map_err(|_| "expected text, found bytes that are not UTF-8".into());
    }
    // A label of a MultiIndex. Its levels are plain values, which also bounds the recursion.
    if let Ok(levels) = value.cast::<PyTuple>()
        && !levels.iter().any(|level| level.is_instance_of::<PyTuple>())
    {
        let levels = levels.iter().map(|level| text_of(&level).map(Cow::into_owned));
        return Ok(levels.collect::<Result<Vec<_>, _>>()?.join(" ").into());
    }
    if is_collection(value) {
        return Err(format!("expected one value, found a {}", type_name(value)));
    }
    if is_missing(value) {
        return Ok("".into());
    }
    let text = value.str().map_err(|error| error.to_string())?.to_string();
    Ok(without_midnight(&text).to_owned().into())
}

/// Calls `take` for each item of a collection, or for a lone value. A set has no order of its own that
/// would last from run to run, so it is sorted.
pub(crate) fn texts_of(
    values: &Bound<'_, PyAny>,
    mut take: impl FnMut(&Bound<'_, PyAny>) -> Result<(), String>,
) -> Result<(), String> {
    if !is_collection(values) {
        return take(values);
    }
    let items = values.try_iter().map_err(|error| error.to_string())?;
    let mut items = items.map(|item| item.map_err(|error| error.to_string()));
    if !values.is_instance_of::<PySet>() && !values.is_instance_of::<PyFrozenSet>() {
        return items.try_for_each(|item| take(&item?));
    }
    let mut sorted: Vec<_> = items.collect::<Result<_, _>>()?;
    sorted.sort_by_cached_key(|item| text_of(item).map(Cow::into_owned));
    sorted.iter().try_for_each(take)
}

/// A file had a date where a frame has its midnight.
pub(super) fn without_midnight(text: &str) -> &str {
    text.strip_suffix(" 00:00:00").unwrap_or(text)
}

fn is_collection(value: &Bound<'_, PyAny>) -> bool {
    let is_plain = value.is_instance_of::<PyString>()
        || value.is_instance_of::<PyInt>()
        || value.is_instance_of::<PyFloat>()
        || value.is_instance_of::<PyBytes>();
    !is_plain && value.hasattr("__iter__").unwrap_or(false)
}

/// NaN and NaT differ from themselves. Whether pandas's NA does is NA again, which has no truth value.
fn is_missing(value: &Bound<'_, PyAny>) -> bool {
    value.is_none() || value.ne(value).unwrap_or_else(|_| type_name(value) == "NAType")
}

fn type_name(value: &Bound<'_, PyAny>) -> String {
    value.get_type().name().map(|name| name.to_string()).unwrap_or_default()
}
