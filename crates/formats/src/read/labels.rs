//! Naming K1's attributes by a column of K2.

use rustc_hash::FxHashMap;

use crate::{
    diagnostics::{Warning, WarningKind, counted, listed},
    model::FreshNames,
};

/// The attributes under their labels, where they have one. Equal labels are followed by the old names.
pub(super) fn labelled(
    attributes: &[String],
    label: impl Fn(usize) -> Option<String>,
) -> (Vec<String>, Option<Warning>) {
    let wanted = |m: usize| label(m).unwrap_or_else(|| attributes[m].clone());
    let mut names: Vec<String> = (0..attributes.len()).map(wanted).collect();
    let mut counts: FxHashMap<&str, usize> = FxHashMap::default();
    names.iter().for_each(|name| *counts.entry(name).or_default() += 1);
    let is_shared = |&m: &usize| counts[names[m].as_str()] > 1 && names[m] != attributes[m];
    let shared: Vec<usize> = (0..names.len()).filter(is_shared).collect();
    if shared.is_empty() {
        return (names, None);
    }
    let mut fresh = FreshNames::avoiding(&names);
    for &m in &shared {
        names[m] = fresh.take(&format!("{} [{}]", names[m], attributes[m]));
    }
    let mut examples: Vec<&String> = shared.iter().map(|&m| &names[m]).collect();
    examples.sort_unstable();
    let message = format!(
        "equal labels stay apart by their ids, as in {} ({})",
        listed(&examples[..examples.len().min(2)]),
        counted(shared.len(), "attribute"),
    );
    (names, Some(Warning::new(WarningKind::ChangedName, message)))
}
