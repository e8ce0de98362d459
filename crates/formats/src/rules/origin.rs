//! What a file says about where its rules came from.

use serde::{Deserialize, Serialize};

use crate::model::ModelKind;

/// What the conditions of a base stand for. It serialises as the `"scope"` of a saved result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Scope {
    /// The largest member of a class of condition sets with one conditional context.
    Classes,
    /// The one set whose conditional context was asked for.
    Given,
    /// The single conditions that share the base.
    EachCondition,
    /// The one set under each of whose members the implications hold.
    UnderEach,
}

/// What a file says about how its rules were computed.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Origin {
    pub(super) kind: Option<ModelKind>,
    pub(super) scope: Option<Scope>,
    pub(super) min_support: usize,
    pub(super) object_count: Option<usize>,
    pub(super) is_incomplete: bool,
}
