//! The intents of a lattice, stored in the form that suits its table.

use std::{borrow::Cow, cmp::Ordering, sync::OnceLock};

use rayon::prelude::*;

use crate::{Attribute, AttributeSet};

#[derive(Clone, Debug)]
pub(super) enum Intents {
    Sets(Vec<AttributeSet>),
    /// A set takes a bit for each attribute, so a wide, sparse table has ascending lists. The sets are
    /// made only if someone asks for them all.
    Lists(Vec<Vec<Attribute>>, OnceLock<Vec<AttributeSet>>),
}

impl Intents {
    /// Puts them in the lectic order, and gives the new number of each.
    pub(super) fn sort(&mut self) -> Vec<u32> {
        let mut places: Vec<u32> = (0..self.len() as u32).collect();
        places.par_sort_unstable_by(|&a, &b| match &*self {
            Self::Sets(sets) => sets[a as usize].cmp(&sets[b as usize]),
            Self::Lists(lists, _) => lectic(&lists[a as usize], &lists[b as usize]),
        });
        match self {
            Self::Sets(sets) => *sets = taken(sets, &places),
            Self::Lists(lists, _) => *lists = taken(lists, &places),
        }
        let mut numbers = vec![0; places.len()];
        places.iter().zip(0..).for_each(|(&place, number)| numbers[place as usize] = number);
        numbers
    }

    pub(super) fn len(&self) -> usize {
        match self {
            Self::Sets(sets) => sets.len(),
            Self::Lists(lists, _) => lists.len(),
        }
    }

    pub(super) fn sets(&self) -> &[AttributeSet] {
        match self {
            Self::Sets(sets) => sets,
            Self::Lists(lists, sets) => {
                sets.get_or_init(|| lists.iter().map(|it| it.iter().copied().collect()).collect())
            }
        }
    }

    pub(super) fn list(&self, number: usize) -> Option<Cow<'_, [Attribute]>> {
        Some(match self {
            Self::Sets(sets) => sets.get(number)?.iter().collect(),
            Self::Lists(lists, _) => lists.get(number)?.into(),
        })
    }

    pub(super) fn set(&self, number: usize) -> Option<AttributeSet> {
        match self {
            Self::Sets(sets) => sets.get(number).cloned(),
            Self::Lists(lists, _) => Some(lists.get(number)?.iter().copied().collect()),
        }
    }

    /// They must be sorted.
    pub(super) fn position(&self, intent: &AttributeSet) -> Option<usize> {
        match self {
            Self::Sets(sets) => sets.binary_search(intent).ok(),
            Self::Lists(lists, _) => {
                let wanted: Vec<_> = intent.iter().collect();
                lists.binary_search_by(|list| lectic(list, &wanted)).ok()
            }
        }
    }
}

/// The greater list is the one with the smallest attribute that the other lacks.
fn lectic(first: &[Attribute], second: &[Attribute]) -> Ordering {
    let difference = first.iter().zip(second).find(|(a, b)| a != b);
    difference.map_or(first.len().cmp(&second.len()), |(a, b)| b.cmp(a))
}

fn taken<T: Default>(items: &mut [T], places: &[u32]) -> Vec<T> {
    places.iter().map(|&place| std::mem::take(&mut items[place as usize])).collect()
}
