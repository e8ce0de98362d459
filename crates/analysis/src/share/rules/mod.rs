//! Shares of rules with a confidence. Each holds the rules of some conclusions, in their final order.

mod merge;
mod write;

pub(super) use merge::{counts, merged};
use serde::{Deserialize, Serialize};
pub(super) use write::write;

use crate::rules::{Heading, PlainRule};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct RulesJob {
    pub(super) release: String,
    fingerprint: String,
    pub(super) shares: usize,
    pub(super) summary: bool,
    pub(super) heading: Heading,
    /// The attributes in the filters that no object has, for the text of an empty result.
    pub(super) absent: Vec<usize>,
}

/// How many rules one share has.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(super) struct Tally {
    rules: u64,
    exact: u64,
    /// If it has none, what each [`Look`](crate::rules::Look) found among its conclusions.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    nearest: Vec<Option<PlainRule>>,
}
