//! LinClosure (Beeri and Bernstein, 1979), for many closures under one list of implications.

use rustc_hash::FxHashMap;
use triadica_dyadic::{Attribute, AttributeSet};

use crate::Implication;

pub(crate) struct LinClosure {
    implications: Vec<Implication>,
    premise_sizes: Vec<usize>,
    /// The places of the implications whose premise has the attribute.
    waiting_for: FxHashMap<Attribute, Vec<usize>>,
}

impl LinClosure {
    pub(crate) fn new(implications: Vec<Implication>) -> Self {
        let mut waiting_for: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for (place, implication) in implications.iter().enumerate() {
            implication
                .premise()
                .iter()
                .for_each(|m| waiting_for.entry(m).or_default().push(place));
        }
        let premise_sizes = implications.iter().map(|i| i.premise().len()).collect();
        Self { implications, premise_sizes, waiting_for }
    }

    /// The closure of the premise at this place under all the other implications.
    pub(crate) fn saturated_premise(&self, place: usize) -> AttributeSet {
        self.closure(self.implications[place].premise(), Some(place))
    }

    pub(crate) fn closure(&self, set: &AttributeSet, left_out: Option<usize>) -> AttributeSet {
        let (mut set, mut missing) = (set.clone(), self.premise_sizes.clone());
        if let Some(place) = left_out {
            missing[place] = usize::MAX;
        }
        let mut ready: Vec<_> = (0..missing.len()).filter(|&other| missing[other] == 0).collect();
        let mut added = set.clone();
        loop {
            for &other in added.iter().filter_map(|m| self.waiting_for.get(&m)).flatten() {
                missing[other] -= 1;
                ready.extend((missing[other] == 0).then_some(other));
            }
            let mut conclusions =
                std::iter::from_fn(|| ready.pop()).map(|i| self.implications[i].conclusion());
            let Some(conclusion) = conclusions.find(|c| !c.is_subset(&set)) else { return set };
            added = conclusion.difference(&set);
            set = set.union(&added);
        }
    }

    /// Replaces an implication by one whose premise is no smaller.
    pub(crate) fn strengthen(&mut self, place: usize, new: Implication) {
        for attribute in new.premise().difference(self.implications[place].premise()).iter() {
            self.waiting_for.entry(attribute).or_default().push(place);
        }
        self.premise_sizes[place] = new.premise().len();
        self.implications[place] = new;
    }

    pub(crate) fn into_implications(self) -> Vec<Implication> {
        self.implications
    }
}
