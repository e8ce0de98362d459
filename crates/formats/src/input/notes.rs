//! What a reader finds out along the way, and the checks on names that all readers share.

use rustc_hash::FxHashSet;

use super::{description::Description, watch::Watch};
use crate::{
    diagnostics::{Message, Place, Result, Warning, WarningKind, counted, quoted},
    model::{FreshNames, Repetition, Role, repetition},
    options::{Format, ReadOptions},
};

#[derive(Clone, Debug)]
pub(crate) struct Notes {
    pub(crate) description: Description,
    pub(crate) warnings: Vec<Warning>,
    /// The names of a many-valued table's columns.
    pub(crate) columns: Vec<String>,
    /// For each attribute of a scaled table, the column that it came from.
    pub(crate) column_of_attribute: Vec<usize>,
    pub(crate) watch: Watch,
}

impl Notes {
    pub(crate) fn new(file: &str) -> Self {
        Self {
            description: Description::new(file, Format::Table),
            warnings: Vec::new(),
            columns: Vec::new(),
            column_of_attribute: Vec::new(),
            watch: Watch::default(),
        }
    }

    /// Notes for a reading that the progress in the options can stop.
    pub(crate) fn watched(file: &str, options: &ReadOptions) -> Self {
        Self { watch: Watch::of(options), ..Self::new(file) }
    }

    pub(crate) fn warn(&mut self, kind: WarningKind, message: impl Into<Message>) {
        self.warnings.push(Warning::new(kind, message).in_file(&self.description.origin()));
    }

    /// Names the nameless, and warns of repeated names. Only objects keep theirs.
    pub(crate) fn checked_names(
        &mut self,
        role: Role,
        mut names: Vec<String>,
        place: impl Fn(usize) -> Place,
    ) -> Result<Vec<String>> {
        self.watch.go_on()?;
        if let Some(first) = names.iter().position(String::is_empty) {
            let mut fresh = FreshNames::avoiding(&names);
            let mut count = 0;
            for (index, name) in names.iter_mut().enumerate().filter(|(_, name)| name.is_empty()) {
                *name = fresh.take(&format!("{role} {}", index + 1));
                count += 1;
            }
            let (place, name) = (place(first), quoted(&names[first]));
            let all = if count > 1 { format!(" ({count} have none)") } else { String::new() };
            let message = format!("{place}: this {role} has no name, and is called {name}{all}");
            self.warn(WarningKind::ChangedName, message);
        }
        if let Some(Repetition { first, second: index, count }) = repetition(&names) {
            let (name, first, second) = (quoted(&names[first]), place(first), place(index));
            let all = counted(count, "repeated name");
            let finding = format!("{second}: the {role} name {name} is also at {first}");
            if role == Role::Object {
                let message = format!("{finding}; they stay two objects ({all})");
                self.warn(WarningKind::RepeatedObject, message);
            } else {
                rename_repeats(&mut names);
                let message =
                    format!("{finding}; this one is called {} ({all})", quoted(&names[index]));
                self.warn(WarningKind::RepeatedAttribute, message);
            }
        }
        Ok(names)
    }
}

fn rename_repeats(names: &mut [String]) {
    let (mut fresh, mut seen) = (FreshNames::avoiding(&*names), FxHashSet::default());
    for name in names {
        if !seen.insert(name.clone()) {
            *name = fresh.take(name);
        }
    }
}
