//! The model that every question is asked of.

use std::sync::Arc;

use triadica_formats::{Description, ModelKind, NamedModel, Names, Warning};

/// A cross table, a meta-model of two cross tables, or a triadic context, with its names.
/// Clones share their data.
///
/// It is read from any [`Source`](crate::Source): a path, bytes, or rows, columns, pairs, triples
/// and baskets in memory. A [`Loader`](crate::Loader) has more choices.
///
/// ```
/// use triadica_analysis::{Model, Source};
///
/// let baskets = Source::baskets("baskets", [("Ada", vec!["tea", "jam"]), ("Bo", vec!["tea"])]);
/// let shelves = Source::pairs("shelves", [("tea", "drinks"), ("jam", "sweets")]);
/// let model = Model::read_tables(baskets, shelves)?;
/// assert_eq!(model.conditions(), ["drinks", "sweets"]);
/// # Ok::<(), triadica_analysis::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Model {
    pub(super) named: Arc<NamedModel>,
    /// The same before it was padded.
    pub(super) unpadded: Arc<NamedModel>,
    pub(super) provenance: Arc<Provenance>,
}

/// Where a model came from. Those that are derived from it share this.
#[derive(Debug, Default)]
pub(super) struct Provenance {
    pub(super) sources: Vec<Description>,
    pub(super) warnings: Vec<Warning>,
}

impl Model {
    /// Whether it is one cross table, two, or a triadic context.
    pub fn kind(&self) -> ModelKind {
        ModelKind::of(self.indexed())
    }

    /// The names of the objects. Two may share one.
    pub fn objects(&self) -> &[String] {
        self.names().objects()
    }

    /// The names of the attributes.
    pub fn attributes(&self) -> &[String] {
        self.names().attributes()
    }

    /// The names of the conditions. One cross table has none.
    pub fn conditions(&self) -> &[String] {
        self.names().conditions()
    }

    /// What was guessed or left out in reading.
    pub fn warnings(&self) -> &[Warning] {
        &self.provenance.warnings
    }

    /// How each source was read; for a meta-model, K1 and then K2.
    pub fn sources(&self) -> &[Description] {
        &self.provenance.sources
    }

    /// The model as the crates below this one take it, on indices.
    pub fn as_named_model(&self) -> &NamedModel {
        &self.named
    }

    pub(super) fn new(named: NamedModel, provenance: Arc<Provenance>) -> Self {
        let named = Arc::new(named);
        Self { unpadded: Arc::clone(&named), named, provenance }
    }

    pub(super) fn derived(&self, named: NamedModel) -> Self {
        Self::new(named, Arc::clone(&self.provenance))
    }

    pub(crate) fn indexed(&self) -> &triadica_triadic::Model {
        self.named.model()
    }

    pub(crate) fn names(&self) -> &Names {
        self.named.names()
    }

    pub(crate) fn without_padding(&self) -> Self {
        Self { named: Arc::clone(&self.unpadded), ..self.clone() }
    }
}

impl From<NamedModel> for Model {
    fn from(named: NamedModel) -> Self {
        Self::new(named, Arc::default())
    }
}
