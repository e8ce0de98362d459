//! Implications sorted by premise, so that a set finds those that apply to it.

use rayon::prelude::*;

/// An implication whose sets are ascending lists.
#[derive(Clone)]
pub(super) struct Entry {
    pub(super) premise: Vec<u32>,
    /// The premise, and all that it is known to imply.
    pub(super) closure: Vec<u32>,
    pub(super) support: usize,
}

impl Entry {
    pub(super) fn new<'a>(
        premise: &[u32],
        closure: impl Iterator<Item = &'a u32>,
        support: usize,
    ) -> Self {
        let [premise, closure] = [premise.to_vec(), closure.copied().collect()].map(ascending);
        Self { premise, closure, support }
    }
}

/// Sorted premises are a trie without pointers: those with one prefix are neighbours.
pub(super) struct PremiseIndex(Vec<Entry>);

impl PremiseIndex {
    /// Entries with one premise become one.
    pub(super) fn new(entries: impl IntoIterator<Item = Entry>) -> Self {
        let mut entries = Vec::from_iter(entries);
        entries.par_sort_unstable_by(|a, b| a.premise.cmp(&b.premise));
        entries.dedup_by(|entry, kept| {
            let is_repeat = entry.premise == kept.premise;
            if is_repeat && entry.closure != kept.closure {
                kept.closure = ascending([&kept.closure[..], &entry.closure].concat());
            }
            is_repeat
        });
        Self(entries)
    }

    pub(super) fn entries(&self) -> &[Entry] {
        &self.0
    }

    /// The ascending `set`, with all that follows from it by the entries that `may_apply`.
    pub(super) fn grown(&self, set: &[u32], may_apply: impl Fn(&Entry) -> bool) -> Vec<u32> {
        let mut set = set.to_vec();
        loop {
            let mut gained = Vec::new();
            self.for_each_within(&set, |entry| {
                if may_apply(entry) {
                    gained.extend(entry.closure.iter().filter(|m| set.binary_search(m).is_err()));
                }
            });
            if gained.is_empty() {
                return set;
            }
            set.append(&mut gained);
            set = ascending(set);
        }
    }

    /// Visits each entry whose premise lies within the ascending `set`.
    pub(super) fn for_each_within(&self, set: &[u32], mut visit: impl FnMut(&Entry)) {
        // Entries that share their first `depth` attributes, and the part of the set after those.
        let mut open = vec![(&self.0[..], 0, set)];
        while let Some((mut entries, depth, mut rest)) = open.pop() {
            if let Some(complete) = entries.first().filter(|it| it.premise.len() == depth) {
                visit(complete);
                entries = &entries[1..];
            }
            // Each side skips ahead to the other, so the shorter one sets the cost.
            while let (Some(entry), Some(&wanted)) = (entries.first(), rest.first()) {
                let offered = entry.premise[depth];
                if offered > wanted {
                    rest = &rest[rest.partition_point(|&m| m < offered)..];
                } else if offered < wanted {
                    entries = &entries[entries.partition_point(|it| it.premise[depth] < wanted)..];
                } else {
                    let end = entries.partition_point(|it| it.premise[depth] == wanted);
                    rest = &rest[1..];
                    open.push((&entries[..end], depth + 1, rest));
                    entries = &entries[end..];
                }
            }
        }
    }
}

fn ascending(mut set: Vec<u32>) -> Vec<u32> {
    set.sort_unstable();
    set.dedup();
    set
}
