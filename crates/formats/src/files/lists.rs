//! A name, a colon and a list: `duck:swims;flies` in `.oal` and `.aol`, and Colibri's
//! `duck: swims flies;`. A name that comes again adds to its list.

use crate::{
    diagnostics::{Error, Result, WarningKind, limits, quoted},
    input::Notes,
    model::{NamedModel, Numbering},
    text::{filled_lines, trim},
};

/// Reads each line as an object with its attributes.
pub(crate) fn read_lines(text: &str, notes: &mut Notes) -> Result<NamedModel> {
    let mut separator = ';';
    let lists = filled_lines(text).filter_map(|(_, line)| line.split_once(':'));
    if !text.contains(';') && lists.clone().any(|(_, list)| list.contains(',')) {
        notes.warn(WarningKind::GuessedLayout, "no list has a semicolon, so commas split them");
        separator = ',';
    }
    let mut lists = Lists::default();
    for (line, text) in filled_lines(text) {
        notes.watch.go_on()?;
        let (owner, list) = lists.open(text).map_err(|error| error.on_line(line))?;
        lists.add(owner, list.split(separator))?;
    }
    lists.into_model()
}

/// A list runs on to its semicolon, or to the end of its line in a file with no semicolons.
pub(crate) fn read_colibri(text: &str, notes: &mut Notes) -> Result<NamedModel> {
    let lines = filled_lines(text).filter(|(_, line)| !is_colibri_comment(line));
    let has_semicolons = lines.clone().any(|(_, line)| line.contains(';'));
    let (mut lists, mut open) = (Lists::default(), None);
    for (line, mut rest) in lines {
        notes.watch.go_on()?;
        while !rest.is_empty() && !is_colibri_comment(rest) {
            let (entry, after) = rest.split_once(';').map_or((rest, None), |(a, b)| (a, Some(b)));
            let (owner, list) = match open {
                Some((_, line)) if entry.contains(':') => return Err(unended().on_line(line)),
                Some((owner, _)) => (owner, entry),
                None => lists.open(entry).map_err(|error| error.on_line(line))?,
            };
            lists.add(owner, list.split_whitespace())?;
            open = (after.is_none() && has_semicolons).then_some((owner, line));
            rest = trim(after.unwrap_or_default());
        }
    }
    open.map_or_else(|| lists.into_model(), |(_, line)| Err(unended().on_line(line)))
}

pub(crate) fn is_colibri_comment(line: &str) -> bool {
    line.starts_with(['#', '%']) || line.starts_with("--")
}

fn unended() -> Error {
    Error::malformed("expected a semicolon at the end of this list")
}

#[derive(Default)]
struct Lists<'a> {
    owners: Numbering<'a>,
    members: Numbering<'a>,
    pairs: Vec<(usize, usize)>,
}

impl<'a> Lists<'a> {
    /// The index of the name before the colon, and the text after it.
    fn open(&mut self, entry: &'a str) -> Result<(usize, &'a str)> {
        // The name may have colons of its own, as `std::fs` has.
        let colon = entry.find(": ").or_else(|| entry.find(":\t"));
        let colon = colon.filter(|&at| !entry[..at].contains(';')).or_else(|| entry.find(':'));
        match colon.map(|at| (trim(&entry[..at]), &entry[at + 1..])) {
            Some((name, list)) if !name.is_empty() => Ok((self.owners.index(name), list)),
            _ => Err(Error::malformed(format!(
                "expected a name and a colon, found {}",
                quoted(entry)
            ))),
        }
    }

    fn add(&mut self, owner: usize, members: impl Iterator<Item = &'a str>) -> Result<()> {
        let members = members.map(trim).filter(|name| !name.is_empty());
        self.pairs.extend(members.map(|name| (owner, self.members.index(name))));
        limits::check(self.owners.len().max(self.members.len()), limits::NAMES, "names")
    }

    fn into_model(self) -> Result<NamedModel> {
        NamedModel::from_pairs(self.owners.into_names(), self.members.into_names(), self.pairs)
    }
}
