//! A JSON document, before it is known whose format it has.

use serde::Deserialize;

use super::value::{Incidence, Name, Tuple};
use crate::diagnostics::{Error, ErrorKind, Place, Result};

/// Every key that one of the formats gives a meaning. Others are skipped without being stored.
#[derive(Default, Deserialize)]
#[serde(default, expecting = "a JSON object that holds a context")]
pub(super) struct Document<'a> {
    #[serde(borrow)]
    pub(super) objects: Option<Vec<Name<'a>>>,
    pub(super) attributes: Option<Vec<Name<'a>>>,
    pub(super) conditions: Option<Vec<Name<'a>>>,
    pub(super) incidence: Option<Incidence<'a>>,
    pub(super) triples: Option<Vec<Tuple<'a, 3>>>,
    pub(super) object_indices: Option<Vec<usize>>,
    pub(super) relations: Option<Vec<Vec<Vec<Name<'a>>>>>,
    #[serde(rename = "adjacency-list", alias = "formal_context")]
    pub(super) adjacency_list: Option<Vec<AdjacencyRow<'a>>>,
    pub(super) context: Option<Box<Document<'a>>>,
    pub(super) schema: Option<Name<'a>>,
}

#[derive(Deserialize)]
#[serde(expecting = "an object with its attributes")]
pub(super) struct AdjacencyRow<'a> {
    #[serde(borrow)]
    pub(super) object: Name<'a>,
    pub(super) attributes: Vec<Name<'a>>,
}

pub(super) fn parse_json<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T> {
    serde_json::from_str(text.trim_end_matches('\u{1a}')).map_err(|error| {
        let (line, column, message) = (error.line(), error.column(), error.to_string());
        let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
        let too_deep = cause.starts_with("recursion limit");
        let kind = if too_deep { ErrorKind::Limit } else { ErrorKind::Malformed };
        let cause: String = cause.chars().take(200).collect();
        Error::new(kind, format!("invalid JSON: {cause}")).at(Place::Field { line, column })
    })
}
