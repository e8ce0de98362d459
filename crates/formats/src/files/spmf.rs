//! SPMF's transactions: FIMI with comments, and `@ITEM=1=tea` lines that name the ids.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::{
    diagnostics::{Error, Place, Result, limits, quoted},
    input::Notes,
    model::{NamedModel, Role},
    text::{filled_lines, trim},
};

pub(crate) fn read(text: &str, notes: &mut Notes) -> Result<NamedModel> {
    let mut names = BTreeMap::new();
    let (mut objects, mut crosses) = (Vec::new(), Vec::new());
    for (line, text) in filled_lines(text) {
        notes.watch.go_on()?;
        if let Some(item) = text.strip_prefix("@ITEM=") {
            // Sequences name their separators too, as in `@ITEM=-1=|`.
            let named =
                item.split_once('=').map(|(id, name)| (trim(id).parse::<i64>(), trim(name)));
            let Some((Ok(id), name)) = named else {
                let message = format!("expected @ITEM=id=name, found {}", quoted(text));
                return Err(Error::malformed(message).on_line(line));
            };
            if id >= 0 && names.insert(id, (name, line)).is_some_and(|(old, _)| old != name) {
                return Err(Error::malformed(format!("item {id} has two names")).on_line(line));
            }
        } else if !is_comment(text) {
            for word in text.split_ascii_whitespace() {
                let id = word.parse::<i64>().ok().filter(|&id| id >= 0);
                crosses.push((objects.len(), id.ok_or_else(|| refusal(text, word).on_line(line))?));
            }
            limits::check(objects.len() + 1, limits::NAMES, "objects")?;
            objects.push((objects.len() + 1).to_string());
        }
    }
    let mut ids: Vec<i64> =
        crosses.iter().map(|&(_, id)| id).chain(names.keys().copied()).collect();
    ids.sort_unstable();
    ids.dedup();
    let name = |id: &i64| names.get(id).map_or_else(|| id.to_string(), |(name, _)| (*name).into());
    let attributes =
        notes.checked_names(Role::Attribute, ids.iter().map(name).collect(), |at| {
            let unnamed = || Place::Entry(format!("item {}", ids[at]));
            names.get(&ids[at]).map_or_else(unnamed, |&(_, line)| Place::Line(line))
        })?;
    let columns: FxHashMap<i64, usize> = ids.into_iter().zip(0..).collect();
    let pairs = crosses.iter().filter_map(|(object, id)| Some((*object, *columns.get(id)?)));
    NamedModel::from_pairs(objects, attributes, pairs)
}

pub(crate) fn is_comment(line: &str) -> bool {
    line.starts_with(['#', '%', '@'])
}

/// Whether the comments at the top are those that only SPMF has.
pub(crate) fn declares_items(text: &str) -> bool {
    let mut top = filled_lines(text).map(|(_, line)| line).take_while(|line| is_comment(line));
    top.any(|line| line.starts_with("@CONVERTED_FROM_") || line.starts_with("@ITEM="))
}

/// What a line holds, if it is in one of SPMF's forms that are no context.
pub(crate) fn other_form(line: &str) -> Option<&'static str> {
    let are_numbers = |text: &str| text.bytes().all(|byte| b"0123456789 .-".contains(&byte));
    let count = |text: &str| text.split_ascii_whitespace().count();
    if line.contains(" #SUP:") || line.contains(" #UTIL:") {
        return Some("patterns that SPMF has found");
    }
    let ends_itemset = (line.ends_with(" -1") || line.ends_with(" -2")) && are_numbers(line);
    if ends_itemset
        || line.ends_with(" -1 -2")
        || line.contains(" -1 -2 ") && line.contains("SUtility")
    {
        return Some("a sequence database of SPMF");
    }
    match line.splitn(4, ':').collect::<Vec<_>>()[..] {
        [items, total, each] if [items, total, each].into_iter().all(are_numbers) => {
            (count(total) == 1 && count(items) == count(each))
                .then_some("a database of SPMF with utilities")
        }
        _ => None,
    }
}

fn refusal(line: &str, word: &str) -> Error {
    match other_form(line) {
        Some(form) => Error::unsupported(format!("expected transactions, found {form}"))
            .with_advice("keep only the ids of the items, a line for each object"),
        None => Error::malformed(format!("expected an item's id, found {}", quoted(word))),
    }
}
