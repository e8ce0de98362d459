use triadica_bitset::{DenseSet, SparseSet, index_type};

index_type! {
    /// A member of G: a row of the cross table.
    Object, "g"
}

index_type! {
    /// A member of M: a column of the cross table.
    Attribute, "m"
}

/// A subset of G.
pub type ObjectSet = SparseSet<Object>;

/// A subset of M. Attribute sets compare in the lectic order (Definition 18).
pub type AttributeSet = DenseSet<Attribute>;
