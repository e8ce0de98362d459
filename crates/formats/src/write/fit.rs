//! What a format cannot hold: some characters, repeated names, rows and columns with no cross.

use std::borrow::Cow;

use crate::{
    diagnostics::{Warning, WarningKind, counted, listed, quoted},
    files::data_peeler,
    model::{FreshNames, Names, Role, repetition},
    options::Format,
    text::trim,
};

/// A longer name could make a table wider than any length that TeX knows.
const LONGEST_IN_LATEX: usize = 200;

/// The names as `format` can hold them, with a warning for each kind that had to change.
pub(super) fn fitting_names<'a>(
    names: &'a Names,
    format: Format,
    warnings: &mut Vec<Warning>,
) -> Cow<'a, Names> {
    let mut fitting = Cow::Borrowed(names);
    for role in Role::ALL {
        let list = names.of(role);
        // Formats that give each cross by its names would merge two objects with one name.
        let must_differ =
            role == Role::Object && (lists_only_crosses(format) || format == Format::ConexpClj);
        let repeats = must_differ && repetition(list).is_some();
        if !repeats && list.iter().all(|name| replacement(name, format).is_none()) {
            continue;
        }
        let (mut fresh, mut seen) = (FreshNames::avoiding(list), rustc_hash::FxHashSet::default());
        let renamed: Vec<String> = (list.iter())
            .map(|name| match replacement(name, format) {
                Some(replacement) => fresh.take(&replacement),
                None if repeats && !seen.insert(name) => fresh.take(name),
                None => name.clone(),
            })
            .collect();
        let mut changes = list.iter().zip(&renamed).filter(|(old, new)| old != new);
        if let Some((old, new)) = changes.next() {
            let all = counted(1 + changes.count(), &format!("{role} name"));
            let (old, new) = (quoted(old), quoted(new));
            let message = format!("{all} had to change to fit {format}: {old} became {new}");
            warnings.push(Warning::new(WarningKind::ChangedName, message));
        }
        *fitting.to_mut().of_mut(role) = renamed;
    }
    fitting
}

fn lists_only_crosses(format: Format) -> bool {
    matches!(format, Format::Pairs | Format::Triples | Format::DataPeeler)
}

fn replacement(name: &str, format: Format) -> Option<String> {
    let is_unfit: fn(char) -> bool = match format {
        Format::DataPeeler => {
            return Some(data_peeler::fitting_name(name)).filter(|new| new != name);
        }
        Format::Burmeister => |c| matches!(c, '\0' | '\r' | '\n'),
        Format::Table | Format::Pairs | Format::Triples => |c| matches!(c, '\0' | '\r'),
        Format::Markdown => char::is_control,
        Format::Latex => {
            let (end, _) = name.char_indices().nth(LONGEST_IN_LATEX)?;
            return Some(format!("{}…", &name[..end]));
        }
        Format::ConExp => {
            |c| c < ' ' && !matches!(c, '\t' | '\n') || matches!(c, '\u{fffe}' | '\u{ffff}')
        }
        _ => return None,
    };
    name.contains(is_unfit).then(|| match trim(&name.replace(is_unfit, " ")) {
        "" => "_".to_owned(),
        spaced => spaced.to_owned(),
    })
}

/// Warns of the objects, attributes and conditions that occur in no cross, where those are lost.
pub(super) fn lost_names<const N: usize>(
    crosses: impl Iterator<Item = [usize; N]>,
    names: &Names,
    format: Format,
) -> Vec<Warning> {
    let roles = match format {
        Format::Fimi => &Role::ALL[1..N],
        _ if lists_only_crosses(format) => &Role::ALL[..N],
        _ => return Vec::new(),
    };
    let mut occurs = Role::ALL.map(|role| vec![false; names.of(role).len()]);
    for cross in crosses {
        cross.into_iter().enumerate().for_each(|(axis, index)| occurs[axis][index] = true);
    }
    let warning = |&role: &Role| {
        let all = names.of(role).iter().zip(&occurs[role as usize]);
        let lost: Vec<_> = all.filter(|(_, occurs)| !**occurs).map(|(name, _)| name).collect();
        let count = counted(lost.len(), &role.to_string());
        let message =
            format!("{count} with no cross cannot be written as {format}: {}", listed(&lost));
        (!lost.is_empty()).then(|| Warning::new(WarningKind::Lost, message))
    };
    roles.iter().filter_map(warning).collect()
}
