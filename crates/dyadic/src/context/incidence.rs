use std::{
    fmt,
    sync::{Arc, OnceLock},
};

use crate::{Attribute, Object, ObjectSet};

/// A formal context (G, M, I) (Definition 1).
///
/// Its size follows the number of crosses, and clones share their storage. An object or attribute
/// beyond its bounds has no cross.
///
/// ```
/// use triadica_dyadic::{Attribute, Context, Object};
///
/// let context = Context::from_rows(&["xx.", ".xx"])?;
/// assert!(context.has(Object::new(1), Attribute::new(2)));
/// assert_eq!(context.cross_count(), 4);
/// # Ok::<(), triadica_dyadic::ContextError>(())
/// ```
#[derive(Clone)]
pub struct Context {
    incidence: Arc<Incidence>,
}

/// The relation I, row by row. The columns and their sizes are derived when they are first asked for.
struct Incidence {
    attribute_count: usize,
    /// Row g is `crosses[row_bounds[g]..row_bounds[g + 1]]`, ascending.
    row_bounds: Vec<usize>,
    crosses: Vec<Attribute>,
    columns: OnceLock<Vec<ObjectSet>>,
    column_sizes: OnceLock<Vec<usize>>,
}

impl Context {
    /// |G|.
    pub fn object_count(&self) -> usize {
        self.incidence.row_bounds.len() - 1
    }

    /// |M|.
    pub fn attribute_count(&self) -> usize {
        self.incidence.attribute_count
    }

    /// |I|.
    pub fn cross_count(&self) -> usize {
        self.incidence.crosses.len()
    }

    /// The objects, in order.
    pub fn objects(&self) -> impl DoubleEndedIterator<Item = Object> + ExactSizeIterator + use<> {
        (0..self.object_count()).map(Object::new)
    }

    /// The attributes, in order.
    pub fn attributes(
        &self,
    ) -> impl DoubleEndedIterator<Item = Attribute> + ExactSizeIterator + use<> {
        (0..self.attribute_count()).map(Attribute::new)
    }

    /// Whether the object has the attribute.
    pub fn has(&self, object: Object, attribute: Attribute) -> bool {
        self.row(object).binary_search(&attribute).is_ok()
    }

    /// g′: the attributes of an object, ascending.
    #[inline]
    pub fn row(&self, object: Object) -> &[Attribute] {
        match self.incidence.row_bounds.get(object.index()..) {
            Some(&[start, end, ..]) => &self.incidence.crosses[start..end],
            _ => &[],
        }
    }

    /// m′: the objects that have an attribute.
    pub fn column(&self, attribute: Attribute) -> &ObjectSet {
        static NOBODY: OnceLock<ObjectSet> = OnceLock::new();
        let columns = self.incidence.columns.get_or_init(|| {
            let transposed = self.transposed();
            let objects_of = |m| transposed.row(m).iter().map(|g| Object::new(g.index())).collect();
            transposed.objects().map(objects_of).collect()
        });
        columns.get(attribute.index()).unwrap_or_else(|| NOBODY.get_or_init(ObjectSet::new))
    }

    /// |m′| for each attribute.
    pub fn column_sizes(&self) -> Vec<usize> {
        let count = || {
            let mut sizes = vec![0; self.attribute_count()];
            self.incidence.crosses.iter().for_each(|m| sizes[m.index()] += 1);
            sizes
        };
        self.incidence.column_sizes.get_or_init(count).clone()
    }

    /// The pairs of I, row by row.
    pub fn crosses(&self) -> impl Iterator<Item = (Object, Attribute)> + '_ {
        self.objects().flat_map(|g| self.row(g).iter().map(move |&m| (g, m)))
    }

    /// Whether some object has every attribute; otherwise (∅, M) is a concept.
    pub fn has_full_row(&self) -> bool {
        self.objects().any(|g| self.row(g).len() == self.attribute_count())
    }

    /// `row_bounds` and `crosses` must be as `Incidence` describes them.
    pub(super) fn from_parts(
        attribute_count: usize,
        row_bounds: Vec<usize>,
        crosses: Vec<Attribute>,
    ) -> Self {
        let (columns, column_sizes) = Default::default();
        let incidence = Incidence { attribute_count, row_bounds, crosses, columns, column_sizes };
        Self { incidence: Arc::new(incidence) }
    }
}

impl PartialEq for Context {
    fn eq(&self, other: &Self) -> bool {
        self.attribute_count() == other.attribute_count()
            && self.incidence.row_bounds == other.incidence.row_bounds
            && self.incidence.crosses == other.incidence.crosses
    }
}

impl Eq for Context {}

impl fmt::Debug for Context {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let row = |g| self.attributes().map(move |m| if self.has(g, m) { 'x' } else { '.' });
        write!(f, "{} × {} ", self.object_count(), self.attribute_count())?;
        f.debug_list().entries(self.objects().map(|g| row(g).collect::<String>())).finish()
    }
}
