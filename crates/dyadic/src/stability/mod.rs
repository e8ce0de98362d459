//! How well a concept survives the loss of objects (Kuznetsov, "On stability of a formal concept",
//! 2007), and the concepts that survive it best.

mod bounds;
mod exact;
mod frequencies;
mod ranking;

use rustc_hash::FxHashMap;

use crate::{AttributeSet, Concept, Context, Progress};
use frequencies::Frequencies;

/// A concept that is this many objects below another takes at most 2⁻⁹⁶ from its stability. Even 2³²
/// of them would not change an `f64` near 1.
const NEGLIGIBLE_LOSS: usize = 96;

/// 2⁻ⁿ: the share of an extent's subsets that avoid n given objects. Working with shares keeps the
/// 2^|A| subsets themselves, which would overflow, out of every sum.
fn share_avoiding(objects: usize) -> f64 {
    if objects < NEGLIGIBLE_LOSS { 1.0 / (1_u128 << objects) as f64 } else { 0.0 }
}

/// The stability of a concept: the share of its extent's subsets that have its intent.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stability {
    delta: usize,
    low: f64,
    high: f64,
}

impl Stability {
    /// The fewest objects that are lost to a lower neighbour. For the bottom, the size of its extent.
    pub fn delta(&self) -> usize {
        self.delta
    }

    /// `[low, high]`, which are equal where the value is exact. They are rounded like any `f64`, so
    /// `high` is 1 from a delta of 54 on.
    pub fn bounds(&self) -> [f64; 2] {
        [self.low, self.high]
    }
}

/// Measures the stability of one context's concepts: exactly if it has at most 5,000 of them, and
/// otherwise within bounds.
///
/// ```
/// use triadica_dyadic::{Attribute, Context, Progress, StabilityGauge};
///
/// let context = Context::from_rows(&["x.", "x.", "xx"])?;
/// let mut gauge = StabilityGauge::watched(&context, &Progress::new()).unwrap();
/// let stability = gauge.measure(&context.attribute_concept(Attribute::new(0))).unwrap();
/// assert_eq!((stability.delta(), stability.bounds()), (2, [0.75, 0.75]));
/// # Ok::<(), triadica_dyadic::ContextError>(())
/// ```
#[derive(Clone, Debug)]
pub struct StabilityGauge {
    context: Context,
    /// By intent. Empty unless the lattice is small.
    exact: FxHashMap<AttributeSet, f64>,
    frequencies: Frequencies,
    progress: Progress,
}

impl StabilityGauge {
    /// Finds the exact values if the lattice is small. `None` if `progress` stopped it.
    pub fn watched(context: &Context, progress: &Progress) -> Option<Self> {
        let exact = exact::if_lattice_is_small(context, progress)?;
        Some(Self { exact, ..Self::of_bounds(context, progress) })
    }

    /// Gives the bounds, however small the lattice is.
    #[doc(hidden)]
    pub fn of_bounds(context: &Context, progress: &Progress) -> Self {
        Self {
            context: context.clone(),
            exact: FxHashMap::default(),
            frequencies: Frequencies::new(context),
            progress: progress.clone(),
        }
    }

    /// The stability of a concept of this context, in its whole lattice. `None` once stopped.
    pub fn measure(&mut self, concept: &Concept) -> Option<Stability> {
        self.progress.go_on()?;
        self.frequencies.count(&self.context, concept.extent());
        let bounds = bounds::of(&self.context, concept, &self.frequencies, &self.progress)?;
        Some(match self.exact.get(concept.intent()) {
            Some(exact) => {
                // Rounding must not carry it past a bound.
                let exact = exact.max(bounds.low).min(bounds.high);
                Stability { low: exact, high: exact, ..bounds }
            }
            None => bounds,
        })
    }
}
