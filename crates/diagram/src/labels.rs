//! The names that a diagram shows for indices.

use triadica_dyadic::Index;

/// The names of the objects, the attributes and the conditions, by index.
///
/// Any string will do: each format escapes what it must. An index with no name is shown as `?`.
#[derive(Clone, Copy, Debug)]
pub struct Labels<'a> {
    /// By dimension: objects, attributes, conditions.
    pub(crate) lists: [&'a [String]; 3],
}

impl<'a> Labels<'a> {
    /// A line diagram needs no conditions.
    pub fn new(objects: &'a [String], attributes: &'a [String], conditions: &'a [String]) -> Self {
        Self { lists: [objects, attributes, conditions] }
    }

    /// The names of some members of one dimension.
    pub(crate) fn names(
        self,
        dimension: usize,
        members: impl IntoIterator<Item = impl Index>,
    ) -> Vec<&'a str> {
        let name =
            |position: usize| self.lists[dimension].get(position).map_or("?", String::as_str);
        members.into_iter().map(|member| name(member.position())).collect()
    }
}
