use triadica_bitset::{DenseSet, index_type};
use triadica_dyadic::{Attribute, Object};

index_type! {
    /// A member of B. In a meta-model, a meta-attribute.
    Condition, "b"
}

/// A subset of B. Condition sets compare in the lectic order.
pub type ConditionSet = DenseSet<Condition>;

/// A member of Y: the object has the attribute under the condition.
pub type Triple = (Object, Attribute, Condition);
