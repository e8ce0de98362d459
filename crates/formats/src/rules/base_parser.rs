//! Bases one at a time, as the shares of a job hold them.

use rustc_hash::FxHashMap;
use triadica_dyadic::AttributeSet;

use super::{
    base::SavedBase,
    json::unreadable,
    written::{WrittenBase, set},
};
use crate::{
    diagnostics::Result,
    input::{Notes, decode},
};

/// Reads single members of a saved result's `"bases"`, whose names are known beforehand.
#[doc(hidden)]
#[derive(Debug)]
pub struct BaseParser {
    attributes: FxHashMap<String, usize>,
    conditions: FxHashMap<String, usize>,
}

impl BaseParser {
    /// A parser for bases over these names.
    pub fn new(attributes: &[String], conditions: &[String]) -> Self {
        let [attributes, conditions] =
            [attributes, conditions].map(|names| names.iter().cloned().zip(0..).collect());
        Self { attributes, conditions }
    }

    /// The text of a share in any encoding that other input may have. A wrong guess needs no warning,
    /// since the share's checksum would show it.
    pub fn decode(bytes: &[u8]) -> Result<String> {
        Ok(decode(bytes, None, &mut Notes::new(""))?.into_owned())
    }

    /// The base, and the attributes that have its conditions if it lists them.
    pub fn parse(&self, json: &[u8]) -> Result<(SavedBase, Option<AttributeSet>)> {
        let written: WrittenBase = serde_json::from_slice(json).map_err(unreadable)?;
        let kept = written.attributes.as_ref().map(|names| set(&self.attributes, names));
        Ok((written.resolve(&self.attributes, &self.conditions)?, kept.transpose()?))
    }
}
