//! What a result says before its bases.

use serde::{Deserialize, Serialize};
use triadica_formats::{ModelKind, SavedRules, Scope};

use super::kind::BaseKind;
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
    /// A share from before there were two kinds does not say.
    #[serde(default)]
    pub(crate) base_kind: BaseKind,
    pub(crate) min_support: usize,
    /// False for the rules of an exploration that has questions left or open. Others do not say.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) complete: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) object_count: Option<usize>,
    pub(crate) attributes: Vec<String>,
    pub(crate) conditions: Vec<String>,
}

impl Heading {
    pub(crate) fn of_model(
        model: &Model,
        scope: Scope,
        base_kind: BaseKind,
        min_support: usize,
    ) -> Self {
        Self {
            kind: Some(model.kind()),
            scope: Some(scope),
            base_kind,
            min_support,
            complete: None,
            object_count: Some(model.objects().len()),
            attributes: model.attributes().to_vec(),
            conditions: model.conditions().to_vec(),
        }
    }

    /// For what is made of a file's rules, which is a stem base whatever they were.
    pub(crate) fn of_file(saved: &SavedRules) -> Self {
        Self {
            kind: saved.kind(),
            scope: saved.scope(),
            base_kind: BaseKind::Stem,
            min_support: saved.min_support(),
            complete: saved.is_incomplete().then_some(false),
            object_count: saved.object_count(),
            attributes: saved.names().attributes().to_vec(),
            conditions: saved.names().conditions().to_vec(),
        }
    }

    /// The heading for only some of the bases. Whoever reads a list of classes takes the next larger
    /// one for conditions that are not listed, which is right only if no class is missing.
    pub(crate) fn of_a_part(&self) -> Self {
        let has_classes = self.scope == Some(Scope::Classes) && !self.conditions.is_empty();
        Self { scope: if has_classes { Some(Scope::Given) } else { self.scope }, ..self.clone() }
    }

    /// Whether the bases are those of all classes, or of all single conditions.
    pub(super) fn has_many_bases(&self) -> bool {
        matches!(self.scope, Some(Scope::Classes | Scope::EachCondition))
            && !self.conditions.is_empty()
    }

    pub(crate) fn vocabulary(&self, notation: Notation) -> Vocabulary {
        Vocabulary::new([&[], &self.attributes, &self.conditions], notation)
    }
}
