//! The choices for a diagram.

use crate::annealing::Effort;

/// Which names are written at a node.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Labelling {
    /// Each name only at the nodes where it first appears. The rest is read along the edges.
    #[default]
    Reduced,
    /// Every node with its whole sets.
    Full,
    /// The number of objects in each extent, in place of their names. Other names are reduced.
    Counts,
}

/// The choices for a diagram.
///
/// ```
/// use triadica_diagram::{Labelling, Options};
///
/// let options = Options::new().labelling(Labelling::Full).max_names(10);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Options {
    pub(crate) labelling: Labelling,
    pub(crate) max_names: usize,
    pub(crate) effort: Effort,
}

impl Options {
    /// Reduced labels of at most six names.
    pub fn new() -> Self {
        Self { labelling: Labelling::Reduced, max_names: 6, effort: Effort::Full }
    }

    /// Sets which names are written at a node.
    #[must_use]
    pub fn labelling(self, labelling: Labelling) -> Self {
        Self { labelling, ..self }
    }

    /// Sets the most names in one label. A longer list ends in "… 12 more".
    #[must_use]
    pub fn max_names(self, max_names: usize) -> Self {
        Self { max_names, ..self }
    }

    /// Searches much less for a tidy layout, for when there are many diagrams to make.
    /// A draft is just as exact, and keeps its nodes, edges and labels just as far apart.
    #[must_use]
    pub fn draft(self) -> Self {
        Self { effort: Effort::Draft, ..self }
    }
}

impl Default for Options {
    fn default() -> Self {
        Self::new()
    }
}
