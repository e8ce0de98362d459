//! The order among some chosen concepts (Definition 4), which need not form a lattice.

use std::cmp::Reverse;

use rayon::prelude::*;

use crate::{Attribute, AttributeSet, Progress};

/// The pairs (lower, upper) of places in `intents` with none of the others between them, ascending.
/// `None` if `progress` stopped it.
#[doc(hidden)]
pub fn covers_among(intents: &[AttributeSet], progress: &Progress) -> Option<Vec<(usize, usize)>> {
    // An intent is short even in a wide context, so its members are quicker to test than its words.
    let members: Vec<Vec<Attribute>> = intents.iter().map(|set| set.iter().collect()).collect();
    let is_above = |upper: usize, lower: usize| {
        members[upper].len() < members[lower].len()
            && members[upper].iter().all(|&m| intents[lower].contains(m))
    };
    let mut largest_first: Vec<usize> = (0..intents.len()).collect();
    largest_first.sort_by_key(|&place| Reverse(members[place].len()));

    let covers_from = |lower: usize| {
        progress.go_on()?;
        // Whatever lies between two concepts is met before the upper one.
        let mut neighbours: Vec<usize> = Vec::new();
        for &upper in largest_first.iter().filter(|&&upper| is_above(upper, lower)) {
            if !neighbours.iter().any(|&between| is_above(upper, between)) {
                neighbours.push(upper);
            }
        }
        neighbours.sort_unstable();
        Some(neighbours.into_iter().map(|upper| (lower, upper)).collect::<Vec<_>>())
    };
    let covers: Option<Vec<_>> = (0..intents.len()).into_par_iter().map(covers_from).collect();
    Some(covers?.concat())
}
