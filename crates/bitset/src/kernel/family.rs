use super::Words;

/// Weighted sets, sorted so that those which agree on all elements above any bound are neighbours.
///
/// A search that only selects by ever larger elements, and only asks for intersections, cannot tell
/// such neighbours from their intersection. Selecting keeps the order, so merging them is free.
#[derive(Clone)]
pub struct Family<W> {
    members: Vec<(W, u64)>,
}

impl<W: Words> Family<W> {
    /// Sorts the sets, and merges those that differ only within `settled`, an initial segment.
    pub fn new(mut members: Vec<(W, u64)>, settled: &W) -> Self {
        members.sort_unstable_by(|(a, _), (b, _)| a.cmp_from_top(b));
        members.dedup_by(|(set, weight), (kept, total)| {
            let alike = set.agrees_outside(kept, settled);
            if alike {
                kept.intersect_with(set);
                *total += *weight;
            }
            alike
        });
        Self { members }
    }

    /// The sets with their weights.
    #[inline(always)]
    pub fn members(&self) -> &[(W, u64)] {
        &self.members
    }

    /// Becomes the members of `parent` that have `element`, merged where they differ only within
    /// `settled`, an initial segment.
    #[inline(always)]
    pub fn select(&mut self, parent: &Self, element: usize, settled: &W) {
        self.members.clear();
        for (set, weight) in parent.members.iter().filter(|(set, _)| set.contains(element)) {
            match self.members.last_mut() {
                Some((kept, total)) if set.agrees_outside(kept, settled) => {
                    kept.intersect_with(set);
                    *total += weight;
                }
                _ => self.members.push((set.clone(), *weight)),
            }
        }
    }

    /// For each element of `wanted`, intersects its slot with the members that have it and adds
    /// their weights: the occurrence delivery of LCM (Uno, Kiyomi and Arimura, 2004).
    #[inline(always)]
    pub fn deliver(&self, wanted: &W, slots: &mut [(W, u64)]) {
        for (set, weight) in &self.members {
            set.intersection(wanted).for_each(|element| {
                let (meet, total) = &mut slots[element];
                meet.intersect_with(set);
                *total += weight;
            });
        }
    }
}

impl<W> Default for Family<W> {
    fn default() -> Self {
        Self { members: Vec::new() }
    }
}
