//! The kinds of model, as files and messages call them.

use std::fmt;

use serde::{Deserialize, Serialize};
use triadica_triadic::Model;

/// Which kind a [`Model`] is. It displays as a noun, and serialises as the `"kind"` of a result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ModelKind {
    /// Objects × attributes.
    Dyadic,
    /// K1, objects × attributes, with K2, attributes × conditions.
    MetaModel,
    /// Objects × attributes × conditions.
    Triadic,
}

impl ModelKind {
    /// The kind of this model.
    pub fn of(model: &Model) -> Self {
        match model {
            Model::Dyadic(_) => Self::Dyadic,
            Model::Meta(_) => Self::MetaModel,
            _ => Self::Triadic,
        }
    }
}

impl fmt::Display for ModelKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Dyadic => "dyadic context",
            Self::MetaModel => "meta-model",
            Self::Triadic => "triadic context",
        })
    }
}
