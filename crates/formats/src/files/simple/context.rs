//! `{:context [objects attributes incidence]}`, and its many-valued form.

use rustc_hash::FxHashMap;

use super::forms::{forms, members, name};
use crate::{
    diagnostics::{Error, Place, Result, limits, quoted},
    files::keyed_values,
    input::Notes,
    model::{NamedModel, Role},
    options::ReadOptions,
    text::trim,
};

pub(crate) const MARKER: &str = "conexp-clj simple";

pub(crate) fn read(text: &str, options: &ReadOptions, notes: &mut Notes) -> Result<NamedModel> {
    let text = trim(text);
    let [document] = forms(text.strip_prefix(MARKER).unwrap_or(text))?[..] else {
        return Err(Error::malformed(format!("expected the line {MARKER:?} and one map")));
    };
    let (key, parts) = match members(document)?[..] {
        [key @ (":context" | ":many-valued-context"), parts] => (key, members(parts)?),
        ref other => {
            let found = quoted(other.first().unwrap_or(&document));
            return Err(Error::unsupported(format!(
                "expected a context, found conexp-clj's {found}"
            )));
        }
    };
    let [objects, attributes, incidence] = parts[..] else {
        return Err(Error::malformed("expected the objects, the attributes and the incidence"));
    };
    let (object_indices, objects) = axis(objects, Role::Object, notes)?;
    let (attribute_indices, attributes) = axis(attributes, Role::Attribute, notes)?;
    let watch = notes.watch.clone();
    let pair = |form: &str| {
        watch.go_on()?;
        let found = match members(form)?[..] {
            [g, m] => object_indices.get(g).copied().zip(attribute_indices.get(m).copied()),
            _ => None,
        };
        found.ok_or_else(|| {
            let form = quoted(form);
            Error::malformed(format!("expected a listed object and attribute, found {form}"))
        })
    };
    let entries = members(incidence)?;
    if key == ":context" {
        let pairs = entries.into_iter().map(pair).collect::<Result<Vec<_>>>()?;
        return NamedModel::from_pairs(objects, attributes, pairs);
    }
    let mut values = Vec::new();
    for entry in entries.chunks(2) {
        let &[key, value] = entry else {
            return Err(Error::malformed(format!("expected a value after {}", quoted(entry[0]))));
        };
        values.push((pair(key)?, if value == "nil" { String::new() } else { name(value) }));
    }
    let values = values.iter().map(|(pair, value)| (*pair, value.as_str()));
    keyed_values::context(objects, attributes, values, options, notes)
}

/// The index of each form, and the names. `1` and `"1"` are two forms with one name.
fn axis<'a>(
    set: &'a str,
    role: Role,
    notes: &mut Notes,
) -> Result<(FxHashMap<&'a str, usize>, Vec<String>)> {
    let (forms, list) = (members(set)?, format!("{role}s"));
    limits::check(forms.len(), limits::NAMES, &list)?;
    let names = forms.iter().map(|form| name(form)).collect();
    let names = notes.checked_names(role, names, |index| Place::entry(&list, index))?;
    Ok((forms.into_iter().zip(0..).collect(), names))
}
