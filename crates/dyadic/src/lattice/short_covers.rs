//! The covering pairs of a wide, sparse table, found from its intents alone.
//!
//! Its intents are short, so we look upward, and never at the attributes that an intent lacks. Mostly
//! C∖{m} is an intent too, and then it is an upper neighbour of C. Any other upper neighbour must have
//! each such m, and so can lack only the few *redundant* attributes that remain.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use crate::Progress;

/// An intent as an ascending list, with its place.
type Intent<'a> = (&'a [u32], u32);

/// The covering pairs (lower, upper) among `intents`, as places in that list, in no particular order.
/// With each intent, the list must have all smaller ones.
pub(super) fn covers(intents: &[Vec<u32>], width: usize, progress: &Progress) -> Vec<(u32, u32)> {
    let mut sorted: Vec<Intent> = intents.iter().map(Vec::as_slice).zip(0..).collect();
    // M is not short, and everything lies above it.
    let bottom = sorted.iter().position(|(intent, _)| intent.len() == width);
    let bottom = bottom.map(|at| sorted.swap_remove(at).1);
    sorted.par_sort_unstable();
    let places: FxHashMap<_, _> = sorted.iter().copied().collect();

    let above = |&(intent, lower): &Intent| {
        let (mut uppers, mut redundant, mut smaller) = (Vec::new(), Vec::new(), Vec::new());
        for (at, &attribute) in intent.iter().enumerate() {
            smaller.clear();
            smaller.extend(intent[..at].iter().chain(&intent[at + 1..]));
            match places.get(smaller.as_slice()) {
                Some(&upper) => uppers.push(upper),
                None => redundant.push(attribute),
            }
        }
        if redundant.len() > 1 {
            uppers.extend(maximal(within(&sorted, intent, &redundant)));
        }
        uppers.into_iter().map(move |upper| (lower, upper))
    };
    let unless_stopped = sorted.par_iter().filter(|_| !progress.is_stopped());
    let mut covers: Vec<_> = unless_stopped.flat_map_iter(above).collect();
    if let Some(bottom) = bottom {
        let mut is_lowest = vec![true; intents.len()];
        covers.iter().for_each(|&(_, upper)| is_lowest[upper as usize] = false);
        let lowest = sorted.iter().filter(|&&(_, place)| is_lowest[place as usize]);
        covers.extend(lowest.map(|&(_, place)| (bottom, place)));
    }
    covers
}

/// The intents that arise from `intent` by leaving out some of the `redundant` attributes.
fn within<'a>(sorted: &[Intent<'a>], intent: &[u32], redundant: &[u32]) -> Vec<Intent<'a>> {
    let mut found = Vec::new();
    // Sorted lists are a trie: these share their first `depth` attributes, and `next` is still open.
    let mut open = vec![(sorted, 0, 0)];
    while let Some((alike, depth, next)) = open.pop() {
        let Some(attribute) = intent.get(next) else {
            found.extend(alike.first().filter(|it| it.0.len() == depth && depth < intent.len()));
            continue;
        };
        if redundant.binary_search(attribute).is_ok() {
            open.push((alike, depth, next + 1));
        }
        let start = alike.partition_point(|it| it.0.get(depth) < Some(attribute));
        let end = alike.partition_point(|it| it.0.get(depth) <= Some(attribute));
        if start < end {
            open.push((&alike[start..end], depth + 1, next + 1));
        }
    }
    found
}

fn maximal(mut intents: Vec<Intent<'_>>) -> impl Iterator<Item = u32> {
    intents.sort_unstable_by_key(|(intent, _)| std::cmp::Reverse(intent.len()));
    let mut kept: Vec<Intent> = Vec::new();
    for (intent, place) in intents {
        let includes =
            |(larger, _): &Intent| intent.iter().all(|m| larger.binary_search(m).is_ok());
        if !kept.iter().any(includes) {
            kept.push((intent, place));
        }
    }
    kept.into_iter().map(|(_, place)| place)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Context, Lattice};

    #[test]
    fn looking_upward_finds_the_covers_of_lindigs_test() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..500 {
            let (width, density, support) = (random.usize(1..12), random.f32(), random.usize(0..3));
            let mut row =
                || (0..width).map(|_| if random.f32() < density { 'x' } else { '.' }).collect();
            let context =
                Context::from_rows(&(0..9).map(|_| row()).collect::<Vec<String>>()).unwrap();
            let lattice = Lattice::iceberg(&context, support);
            let lists =
                lattice.intents().iter().map(|it| it.iter().map(|m| m.index() as u32).collect());
            let mut found = covers(&lists.collect::<Vec<_>>(), width, &Progress::new());
            found.sort_unstable();
            assert_eq!(found, lattice.covers);
        }
    }
}
