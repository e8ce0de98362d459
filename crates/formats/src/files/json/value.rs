//! The JSON values that the formats share, borrowed from the text where they can be.

use std::{borrow::Cow, fmt, marker::PhantomData, ops::Deref};

use serde::{
    Deserialize, Deserializer,
    de::{Error, MapAccess, SeqAccess, Visitor},
};

use crate::{diagnostics::Result, text::trim};

/// A name, trimmed. Other tools write some names as numbers.
#[derive(Default)]
pub(super) struct Name<'a>(Cow<'a, str>);

/// A list of exactly `N` names.
pub(super) struct Tuple<'a, const N: usize>(pub(super) [Name<'a>; N]);

pub(super) enum Incidence<'a> {
    Pairs(Vec<Tuple<'a, 2>>),
    /// A many-valued context of conexp-clj, keyed by `[object attribute]`.
    Values(Vec<(Name<'a>, Option<Name<'a>>)>),
}

impl Deref for Name<'_> {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

struct VisitorOf<T>(PhantomData<T>);

impl<'de: 'a, 'a> Deserialize<'de> for Name<'a> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(VisitorOf::<Self>(PhantomData))
    }
}

impl<'de: 'a, 'a> Visitor<'de> for VisitorOf<Name<'a>> {
    type Value = Name<'a>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a name")
    }

    fn visit_borrowed_str<E: Error>(self, text: &'de str) -> Result<Name<'a>, E> {
        Ok(Name(Cow::Borrowed(trim(text))))
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Name<'a>, E> {
        Ok(Name(Cow::Owned(trim(text).to_owned())))
    }

    fn visit_u64<E: Error>(self, number: u64) -> Result<Name<'a>, E> {
        self.visit_str(&number.to_string())
    }

    fn visit_i64<E: Error>(self, number: i64) -> Result<Name<'a>, E> {
        self.visit_str(&number.to_string())
    }

    fn visit_f64<E: Error>(self, number: f64) -> Result<Name<'a>, E> {
        self.visit_str(&number.to_string())
    }

    fn visit_bool<E: Error>(self, truth: bool) -> Result<Name<'a>, E> {
        self.visit_str(&truth.to_string())
    }
}

impl<'de: 'a, 'a, const N: usize> Deserialize<'de> for Tuple<'a, N> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(VisitorOf::<Self>(PhantomData))
    }
}

impl<'de: 'a, 'a, const N: usize> Visitor<'de> for VisitorOf<Tuple<'a, N>> {
    type Value = Tuple<'a, N>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a list of {N} names")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Self::Value, A::Error> {
        let mut names: [Name<'a>; N] = std::array::from_fn(|_| Name::default());
        let mut length = 0;
        while let Some(name) = list.next_element()? {
            if let Some(slot) = names.get_mut(length) {
                *slot = name;
            }
            length += 1;
        }
        if length == N { Ok(Tuple(names)) } else { Err(Error::invalid_length(length, &self)) }
    }
}

impl<'de: 'a, 'a> Deserialize<'de> for Incidence<'a> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(VisitorOf::<Self>(PhantomData))
    }
}

impl<'de: 'a, 'a> Visitor<'de> for VisitorOf<Incidence<'a>> {
    type Value = Incidence<'a>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list of [object, attribute] pairs")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Self::Value, A::Error> {
        let pairs = std::iter::from_fn(|| list.next_element().transpose());
        pairs.collect::<Result<_, _>>().map(Incidence::Pairs)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        let values = std::iter::from_fn(|| map.next_entry().transpose());
        values.collect::<Result<_, _>>().map(Incidence::Values)
    }
}
