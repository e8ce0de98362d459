//! What the layout searches share: a fixed stream of random numbers and a cooling schedule.
//!
//! Searches count steps, never time, and use only arithmetic that IEEE 754 defines exactly.
//! So one input gives one picture on every machine.

use triadica_dyadic::Progress;

/// SplitMix64. It is written out so that no upgrade of a dependency can change a picture.
pub(crate) struct Random(u64);

impl Random {
    pub(crate) fn new(seed: usize) -> Self {
        Self(seed as u64)
    }

    /// A number in [0, 1).
    pub(crate) fn unit(&mut self) -> f64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ (mixed >> 31)) >> 11) as f64 / (1_u64 << 53) as f64
    }

    pub(crate) fn below(&mut self, bound: usize) -> usize {
        (self.unit() * bound as f64) as usize
    }

    /// A whole number from `-reach` to `reach`.
    pub(crate) fn within(&mut self, reach: usize) -> f64 {
        self.below(2 * reach + 1) as f64 - reach as f64
    }

    pub(crate) fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in 1..items.len() {
            items.swap(last, self.below(last + 1));
        }
    }

    /// How much the next move may raise the cost and still be kept.
    pub(crate) fn tolerance(&mut self, temperature: f64) -> f64 {
        temperature * self.unit() * self.unit()
    }
}

/// How much work a search may do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Effort {
    Full,
    /// Each search is as long as a full one, but is not repeated.
    OneRun,
    Draft,
}

/// How long a search goes on: as far as its effort allows, or until it is stopped. A stopped search
/// returns what it has, which is fit only to be thrown away.
#[derive(Clone, Copy)]
pub(crate) struct Allowance<'a> {
    pub(crate) effort: Effort,
    pub(crate) progress: &'a Progress,
}

impl Allowance<'_> {
    /// How many of the `wanted` independent runs of a search to make.
    pub(crate) fn runs(self, wanted: usize) -> usize {
        if self.effort == Effort::Full { wanted } else { 1 }
    }

    /// The `wanted` steps, or as many as `work` pays for at the given cost of one.
    pub(crate) fn steps(self, wanted: usize, work: usize, step_cost: usize) -> usize {
        let work = if self.effort == Effort::Draft { work / 16 } else { work };
        wanted.min(work / step_cost.max(1))
    }

    /// One temperature for each step, falling from `start` to zero.
    pub(crate) fn cooling(self, start: f64, steps: usize) -> impl Iterator<Item = f64> {
        (0..steps).rev().take_while(move |_| !self.progress.is_stopped()).map(move |left| {
            let share = left as f64 / steps as f64;
            start * share * share
        })
    }
}

/// The candidate of least cost; the first of several.
pub(crate) fn cheapest<T>(candidates: impl IntoIterator<Item = (f64, T)>) -> Option<(f64, T)> {
    candidates.into_iter().min_by(|a, b| a.0.total_cmp(&b.0))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cooling_ends_at_the_step_after_a_stop() {
        let progress = Progress::new();
        let mut temperatures =
            Allowance { effort: Effort::Full, progress: &progress }.cooling(1.0, usize::MAX);
        assert!(temperatures.next().is_some());
        progress.stop();
        assert_eq!(temperatures.next(), None);
    }
}
