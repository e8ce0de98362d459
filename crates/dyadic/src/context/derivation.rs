//! The derivation operators (Definition 2).

use crate::{Attribute, AttributeSet, Context, ObjectSet};

impl Context {
    /// B′: the objects that have all of these attributes.
    pub fn extent(&self, attributes: &AttributeSet) -> ObjectSet {
        self.extent_of(attributes.iter())
    }

    /// As [`extent`](Self::extent), for attributes that are not in a set.
    #[doc(hidden)]
    pub fn extent_of(&self, attributes: impl IntoIterator<Item = Attribute>) -> ObjectSet {
        let mut columns: Vec<_> = attributes.into_iter().map(|m| self.column(m)).collect();
        columns.sort_by_key(|column| column.len());
        match columns[..] {
            [] => ObjectSet::full(self.object_count()),
            [only] => only.clone(),
            [first, second, ref rest @ ..] => {
                rest.iter().fold(first.intersection(second), |a, b| a.intersection(b))
            }
        }
    }

    /// A′: the attributes that all of these objects have.
    pub fn intent(&self, objects: &ObjectSet) -> AttributeSet {
        let mut rows = objects.iter().map(|object| self.row(object));
        let Some(first) = rows.next() else { return AttributeSet::full(self.attribute_count()) };
        let mut shared = first.to_vec();
        for row in rows {
            shared.retain(|attribute| row.binary_search(attribute).is_ok());
            if shared.is_empty() {
                break;
            }
        }
        shared.into_iter().collect()
    }

    /// B″: the attributes that follow from these.
    pub fn closure(&self, attributes: &AttributeSet) -> AttributeSet {
        self.intent(&self.extent(attributes))
    }

    /// |B′|: the number of objects that have all of these attributes.
    pub fn support(&self, attributes: &AttributeSet) -> usize {
        self.extent(attributes).len()
    }
}
