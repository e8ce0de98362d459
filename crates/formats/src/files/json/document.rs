//! A JSON document, before it is known whose format it has.

use std::{fmt, marker::PhantomData};

use serde::{
    Deserialize, Deserializer,
    de::{
        IgnoredAny, MapAccess, SeqAccess, Visitor,
        value::{MapAccessDeserializer, SeqAccessDeserializer},
    },
};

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
    pub(super) context: Option<Context<'a>>,
    #[serde(deserialize_with = "names_if_listed")]
    pub(super) properties: Option<Vec<Name<'a>>>,
    pub(super) schema: Option<Name<'a>>,
}

#[derive(Deserialize)]
#[serde(expecting = "an object with its attributes")]
pub(super) struct AdjacencyRow<'a> {
    #[serde(borrow)]
    pub(super) object: Name<'a>,
    pub(super) attributes: Vec<Name<'a>>,
}

/// What the key `"context"` holds.
pub(super) enum Context<'a> {
    /// In a bundle of conexp-clj.
    Bundled(Box<Document<'a>>),
    /// In the package `concepts`.
    Rows(Vec<Vec<usize>>),
}

impl<'de: 'a, 'a> Deserialize<'de> for Context<'a> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(ContextVisitor(PhantomData))
    }
}

struct ContextVisitor<'a>(PhantomData<Context<'a>>);

impl<'de: 'a, 'a> Visitor<'de> for ContextVisitor<'a> {
    type Value = Context<'a>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a context")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, rows: A) -> Result<Self::Value, A::Error> {
        Deserialize::deserialize(SeqAccessDeserializer::new(rows)).map(Context::Rows)
    }

    fn visit_map<A: MapAccess<'de>>(self, keys: A) -> Result<Self::Value, A::Error> {
        Deserialize::deserialize(MapAccessDeserializer::new(keys)).map(Context::Bundled)
    }
}

/// Other documents may have `"properties"` of their own, which mean nothing here.
fn names_if_listed<'de: 'a, 'a, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Option<Vec<Name<'a>>>, D::Error> {
    #[derive(Deserialize)]
    #[serde(untagged)]
    enum Properties<'a> {
        #[serde(borrow)]
        Names(Vec<Name<'a>>),
        Other(IgnoredAny),
    }
    Ok(match Properties::deserialize(deserializer)? {
        Properties::Names(names) => Some(names),
        Properties::Other(_) => None,
    })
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
