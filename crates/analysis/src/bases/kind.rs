//! The two kinds of base.

use serde::{Deserialize, Serialize};

/// Which implications stand for all that hold. It serialises as the `"base_kind"` of a result.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum BaseKind {
    /// The fewest implications from which all others follow.
    #[default]
    Stem,
    /// The proper premises: every smallest reason for each attribute. One pass closes any set.
    Direct,
}
