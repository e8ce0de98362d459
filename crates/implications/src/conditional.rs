//! Whether an implication holds under conditions.
//!
//! A *triadic* implication (R → S)<sub>C</sub> (Definition 16) is about what holds under all of C at
//! once. A *conditional attribute* implication (Definition 19) is about each of C separately.
//!
//! ```
//! use triadica_dyadic::{Attribute, AttributeSet, Context};
//! use triadica_implications::{Implication, conditional};
//! use triadica_triadic::{ConditionSet, TriadicContext};
//!
//! let layers = [Context::from_rows(&["x."])?, Context::from_rows(&[".x"])?];
//! let model = TriadicContext::from_layers(&layers)?;
//! let [a, b] = [0, 1].map(|m| AttributeSet::from_iter([Attribute::new(m)]));
//! let (rule, both) = (Implication::new(a, b), ConditionSet::full(2));
//! assert!(conditional::counterexamples_given(&model, &rule, &both).is_empty());
//! assert_eq!(conditional::counterexamples_under_each(&model, &rule, &both).len(), 1);
//! assert_eq!(conditional::holds_where(&model, &rule).len(), 1);
//! # Ok::<(), triadica_dyadic::ContextError>(())
//! ```

use rustc_hash::FxHashMap;
use triadica_dyadic::{AttributeSet, Context, ObjectSet};
use triadica_triadic::{Condition, ConditionSet, Triadic};

use crate::Implication;

/// The objects that refute the triadic implication (R → S)<sub>C</sub>.
pub fn counterexamples_given(
    model: &dyn Triadic,
    implication: &Implication,
    conditions: &ConditionSet,
) -> ObjectSet {
    implication.counterexamples(&model.conditional_context(conditions))
}

/// The objects that refute R → S under at least one of the conditions.
pub fn counterexamples_under_each(
    model: &dyn Triadic,
    implication: &Implication,
    conditions: &ConditionSet,
) -> ObjectSet {
    let refuting = conditions.iter().map(|c| implication.counterexamples(&layer(model, c)));
    refuting.fold(ObjectSet::new(), |all, some| all.union(&some))
}

/// The single conditions under which R → S holds.
pub fn holds_where(model: &dyn Triadic, implication: &Implication) -> ConditionSet {
    let conditions = (0..model.condition_count()).map(Condition::new);
    conditions.filter(|&condition| implication.holds_in(&layer(model, condition))).collect()
}

/// The single conditions, grouped by their conditional context, in the order of their first members.
pub fn equal_conditions(model: &dyn Triadic) -> Vec<ConditionSet> {
    let mut groups: FxHashMap<Vec<_>, ConditionSet> = FxHashMap::default();
    for condition in (0..model.condition_count()).map(Condition::new) {
        groups.entry(layer(model, condition).crosses().collect()).or_default().insert(condition);
    }
    let mut groups: Vec<_> = groups.into_values().collect();
    groups.sort_by_key(ConditionSet::first);
    groups
}

/// K_c for each of the conditions.
pub(crate) fn layers(model: &dyn Triadic, conditions: &ConditionSet) -> Vec<Context> {
    conditions.iter().map(|condition| layer(model, condition)).collect()
}

/// The number of objects that have all of `attributes` in at least one of the layers.
pub(crate) fn support_in_any(layers: &[Context], attributes: &AttributeSet) -> usize {
    layers.iter().fold(ObjectSet::new(), |all, layer| all.union(&layer.extent(attributes))).len()
}

fn layer(model: &dyn Triadic, condition: Condition) -> Context {
    model.conditional_context(&ConditionSet::from_iter([condition]))
}
