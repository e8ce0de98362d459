//! What a result says before its bases.

use serde::{Deserialize, Serialize};
use triadica_formats::{ModelKind, SavedRules, Scope};

use crate::{
    model::Model,
    print::spelling::{Notation, Vocabulary},
};

/// What some bases are about, and how they were computed. It serialises as the start of their JSON.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Heading {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) kind: Option<ModelKind>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) scope: Option<Scope>,
    pub(crate) min_support: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) object_count: Option<usize>,
    pub(crate) attributes: Vec<String>,
    pub(crate) conditions: Vec<String>,
}

impl Heading {
    pub(crate) fn of_model(model: &Model, scope: Scope, min_support: usize) -> Self {
        Self {
            kind: Some(model.kind()),
            scope: Some(scope),
            min_support,
            object_count: Some(model.objects().len()),
            attributes: model.attributes().to_vec(),
            conditions: model.conditions().to_vec(),
        }
    }

    pub(crate) fn of_file(saved: &SavedRules) -> Self {
        Self {
            kind: saved.kind(),
            scope: saved.scope(),
            min_support: saved.min_support(),
            object_count: saved.object_count(),
            attributes: saved.names().attributes().to_vec(),
            conditions: saved.names().conditions().to_vec(),
        }
    }

    pub(crate) fn vocabulary(&self, notation: Notation) -> Vocabulary {
        Vocabulary::new([&[], &self.attributes, &self.conditions], notation)
    }
}
