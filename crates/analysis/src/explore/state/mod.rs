//! The saved state of an exploration: its start and its answers, by name.
//! `docs/schemas/exploration-state.json` describes it.
//!
//! A strange key in an object, rule or answer counts as damage. It may be an optional one that is
//! misspelt, and the next save would drop it for good.

mod read;
mod write;

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

/// The middle of the schema's name.
const SCHEMA: &str = "exploration-state";

#[derive(Serialize, Deserialize)]
struct Name<'a>(#[serde(borrow)] Cow<'a, str>);

type List<'a> = Vec<Name<'a>>;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, bound(deserialize = "'de: 'a"))]
struct SavedObject<'a> {
    name: Name<'a>,
    /// One list for each condition of a triadic context, or else just one.
    has: Vec<List<'a>>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    unknown: Vec<List<'a>>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, bound(deserialize = "'de: 'a"))]
struct SavedRule<'a> {
    premise: List<'a>,
    /// None stands for all other attributes, so it must be written, and is no default.
    #[serde(deserialize_with = "Option::deserialize")]
    conclusion: Option<List<'a>>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    conditions: List<'a>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, bound(deserialize = "'de: 'a"))]
struct SavedAnswer<'a> {
    question: SavedRule<'a>,
    answer: Verdict,
    /// In a triadic context, the conditions under which it confirms the rule.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    holds_under: List<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    counterexample: Option<SavedObject<'a>>,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Verdict {
    Yes,
    No,
    Skip,
}
