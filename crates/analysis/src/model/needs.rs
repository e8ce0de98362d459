//! What a setting needs of a model, and the error if the model lacks it.

use triadica_formats::{Message, Setting, message};
use triadica_triadic::{ConditionSet, MetaModel, Model as Indexed, Side, Triadic};

use super::named::Model;
use crate::error::{About, Error, Result};

/// The conditions that a question names, and how they are meant.
#[derive(Clone, Debug)]
pub(crate) enum Conditions {
    /// All at once (Definition 16).
    Given(Vec<String>),
    /// Each separately (Definition 19).
    UnderEach(Vec<String>),
}

/// Names as a question keeps them, until it is asked and they are looked up.
pub(crate) fn owned(names: impl IntoIterator<Item = impl AsRef<str>>) -> Vec<String> {
    names.into_iter().map(|name| name.as_ref().to_owned()).collect()
}

impl Model {
    pub(crate) fn relation_for(&self, setting: Setting) -> Result<&dyn Triadic> {
        self.indexed().as_triadic().ok_or_else(|| no_conditions(setting))
    }

    pub(crate) fn conditions_for(
        &self,
        names: &[String],
        setting: Setting,
    ) -> Result<ConditionSet> {
        self.relation_for(setting)?;
        self.names().condition_set(names).about(setting)
    }

    pub(crate) fn meta_model_for(&self, what: impl Into<Message>) -> Result<&MetaModel> {
        match self.indexed() {
            Indexed::Meta(meta) => Ok(meta),
            _ => Err(self.is_no_meta_model(what)),
        }
    }

    pub(crate) fn side_for(&self, side: Side, setting: Setting) -> Result<Self> {
        let table = match side {
            Side::K1 => self.named.k1(),
            Side::K2 => self.named.k2(),
        };
        table.map(|table| self.derived(table)).ok_or_else(|| self.is_no_meta_model(setting))
    }

    fn is_no_meta_model(&self, what: impl Into<Message>) -> Error {
        Error::unsupported(what.into().then(format!(
            " needs a meta-model, and this is a {}; leave it out, or give two tables: K1 \
             (objects × attributes) and K2 (attributes × conditions)",
            self.kind()
        )))
    }
}

pub(super) fn no_conditions(setting: Setting) -> Error {
    Error::unsupported(message![
        setting,
        " needs conditions, and a dyadic context has none; leave it out, or give a second table \
         (attributes × conditions) or a triadic context",
    ])
}
