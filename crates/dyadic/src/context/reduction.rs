//! Clarifying and reducing (Ganter and Wille, section 1.2). Neither changes the lattice.

use rustc_hash::FxHashSet;

use crate::{Attribute, AttributeSet, Context, Object, ObjectSet};

/// The rows and columns that remain of a context.
///
/// ```
/// use triadica_dyadic::Context;
///
/// let context = Context::from_rows(&["x.", "x.", ".x", ".."])?;
/// assert_eq!(context.clarification().objects().len(), 3);
/// assert_eq!(context.select(&context.reduction()), Context::from_rows(&["x.", ".x"])?);
/// # Ok::<(), triadica_dyadic::ContextError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Selection {
    objects: ObjectSet,
    attributes: AttributeSet,
}

impl Selection {
    /// The objects that remain.
    pub fn objects(&self) -> &ObjectSet {
        &self.objects
    }

    /// The attributes that remain.
    pub fn attributes(&self) -> &AttributeSet {
        &self.attributes
    }
}

impl Context {
    /// The first of each group of equal rows, and of equal columns.
    pub fn clarification(&self) -> Selection {
        self.on_both_sides(Self::distinct_objects)
    }

    /// The clarified rows and columns that are no intersection of others.
    pub fn reduction(&self) -> Selection {
        self.on_both_sides(Self::irreducible_objects)
    }

    /// The context on a selection, renumbered.
    #[must_use]
    pub fn select(&self, selection: &Selection) -> Self {
        self.select_objects(&selection.objects).select_attributes(&selection.attributes)
    }

    fn on_both_sides(&self, kept_rows: fn(&Self) -> ObjectSet) -> Selection {
        let objects = kept_rows(self);
        let columns = kept_rows(&self.select_objects(&objects).transposed());
        Selection {
            objects,
            attributes: columns.iter().map(|m| Attribute::new(m.index())).collect(),
        }
    }

    fn distinct_objects(&self) -> ObjectSet {
        let mut seen = FxHashSet::default();
        self.objects().filter(|&object| seen.insert(self.row(object))).collect()
    }

    fn irreducible_objects(&self) -> ObjectSet {
        let distinct = self.distinct_objects();
        let clarified = self.select_objects(&distinct);
        let is_irreducible = |object: Object| {
            let row: AttributeSet = clarified.row(object).iter().copied().collect();
            let mut larger_rows = clarified.extent(&row);
            larger_rows.remove(object);
            clarified.intent(&larger_rows) != row
        };
        let numbered = distinct.iter().zip(clarified.objects());
        numbered.filter(|&(_, object)| is_irreducible(object)).map(|(object, _)| object).collect()
    }
}
