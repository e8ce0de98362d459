//! The one case in which trimming does not make two names one.
//!
//! A space at the end of a field is layout if many fields have one, and a slip if it happens once.
//! But in tab-separated tuples that are otherwise tight, a spelling that recurs with its space is
//! how a program exports a separate key. Merging the two could not be undone, so they stay apart.

use std::collections::BTreeMap;

use super::frame::Frame;
use crate::{
    names::{FreshNames, Role},
    read::Notes,
    warning::WarningKind,
    wording::quoted,
};

/// A file is tight if fewer than one in this many fields end in a space.
const TIGHT: usize = 100;

/// `tuples` are the last rows of the frame, as indices into `names`.
pub(super) fn keep_apart<const N: usize>(
    frame: &Frame<'_>,
    names: &mut [Vec<String>; N],
    tuples: &mut [[usize; N]],
    notes: &mut Notes,
) {
    let spaced = frame.grid.cells_ending_in_space();
    if spaced.len() == 0 || spaced.len() * TIGHT >= tuples.len() * N {
        return;
    }
    let first_row = frame.grid.row_count() - tuples.len();
    let mut spellings: BTreeMap<_, Vec<usize>> = BTreeMap::new();
    for (row, column) in spaced {
        if let (Some(tuple), Ok(axis)) =
            (row.checked_sub(first_row), frame.columns.binary_search(&column))
        {
            spellings.entry((axis, tuples[tuple][axis])).or_default().push(tuple);
        }
    }
    for (axis, names) in names.iter_mut().enumerate() {
        let (mut uses, mut fresh) = (vec![0; names.len()], FreshNames::avoiding(&*names));
        tuples.iter().for_each(|tuple| uses[tuple[axis]] += 1);
        for (&(_, name), spaced) in spellings.range((axis, 0)..(axis + 1, 0)) {
            if !(2..uses[name]).contains(&spaced.len()) {
                continue;
            }
            let (role, renamed) = (Role::ALL[axis], fresh.take(&names[name]));
            let message = format!(
                "{} ends in a space {} times, first on line {}, and was read there as a separate {role}, {}; --trim makes the two one",
                quoted(&names[name]),
                spaced.len(),
                frame.grid.row(first_row + spaced[0]).number(),
                quoted(&renamed),
            );
            notes.warn(WarningKind::SimilarNames, message);
            spaced.iter().for_each(|&tuple| tuples[tuple][axis] = names.len());
            names.push(renamed);
        }
    }
}
