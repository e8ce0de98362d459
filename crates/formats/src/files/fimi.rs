//! FIMI's `.dat`: each line is an object, and lists the ids of its attributes.

use std::io::Write;

use rustc_hash::{FxHashMap, FxHashSet};
use triadica_dyadic::{Context, Object};

use crate::{
    diagnostics::{Error, Result, Setting, Warning, WarningKind, counted, limits, quoted},
    input::Notes,
    message,
    model::{NamedModel, Names},
    text::{line_at, numbered_lines},
};

pub(crate) fn read(text: &str, notes: &mut Notes) -> Result<NamedModel> {
    // An empty line is an object with no attributes, except at the end, where editors add them.
    let text = text.trim_end();
    limits::check(line_at(text.as_bytes(), text.len()), limits::NAMES, "objects")?;
    let (mut objects, mut crosses) = (Vec::new(), Vec::new());
    let (mut row, mut first_repetition) = (Vec::new(), None);
    for (line, ids) in numbered_lines(text) {
        notes.watch.go_on()?;
        row.clear();
        for id in ids.split_ascii_whitespace() {
            row.push(id.parse::<u64>().map_err(|_| {
                Error::malformed(format!("expected a whole number, found {}", quoted(id)))
                    .on_line(line)
            })?);
        }
        row.sort_unstable();
        if row.windows(2).any(|pair| pair[0] == pair[1]) {
            first_repetition.get_or_insert(line);
        }
        crosses.extend(row.iter().map(|&id| (objects.len(), id)));
        objects.push(line.to_string());
    }

    let ids: FxHashSet<u64> = crosses.iter().map(|&(_, id)| id).collect();
    let mut ids = Vec::from_iter(ids);
    ids.sort_unstable();
    if let Some(line) = first_repetition {
        if ids.iter().all(|&id| id <= 1) {
            return Err(Error::ambiguous(
                "this is a matrix of 0 and 1, not lists of attribute ids",
            )
            .with_advice(message![
                "read it with ",
                Setting::Separator.set("space"),
                " ",
                Setting::NoHeader.advised()
            ])
            .on_line(line));
        }
        let message = format!("line {line}: an id is listed twice, and counts once");
        notes.warn(WarningKind::GuessedLayout, message);
    }
    let columns: FxHashMap<u64, usize> = ids.iter().copied().zip(0..).collect();
    let pairs = crosses.iter().filter_map(|(object, id)| Some((*object, *columns.get(id)?)));
    let pairs = notes.watch.until_stopped(pairs);
    NamedModel::from_pairs(objects, ids.iter().map(u64::to_string).collect(), pairs)
}

pub(crate) fn write(
    context: &Context,
    names: &Names,
    out: &mut impl Write,
) -> Result<Vec<Warning>> {
    let id_of = |name: &String| name.parse::<u64>().ok().filter(|id| id.to_string() == *name);
    let own_ids: Option<Vec<u64>> = names.attributes.iter().map(id_of).collect();
    let keeps_names = own_ids.is_some()
        && names.objects.iter().zip(1..).all(|(name, line)| id_of(name) == Some(line));
    let ids = own_ids.unwrap_or_else(|| (1..).take(names.attributes.len()).collect());

    let rows = (0..context.object_count()).map(|object| context.row(Object::new(object)));
    for row in rows.clone() {
        let mut row: Vec<u64> = row.iter().map(|attribute| ids[attribute.index()]).collect();
        row.sort_unstable();
        for (position, id) in row.iter().enumerate() {
            write!(out, "{}{id}", if position == 0 { "" } else { " " })?;
        }
        writeln!(out)?;
    }

    let mut warnings = Vec::new();
    if !keeps_names {
        let message = "FIMI holds no names: objects and attributes are numbered from 1 in order";
        warnings.push(Warning::new(WarningKind::ChangedName, message));
    }
    let last_empty_rows = rows.rev().take_while(|row| row.is_empty()).count();
    if last_empty_rows > 0 {
        let objects = counted(last_empty_rows, "object");
        let message = format!("FIMI loses the last {objects}, having no attributes");
        warnings.push(Warning::new(WarningKind::Lost, message));
    }
    Ok(warnings)
}
