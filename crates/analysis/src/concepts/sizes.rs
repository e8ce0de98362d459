//! The least sizes of a concept or a triconcept.

use triadica_formats::{Advice, ModelKind, Setting, message};
use triadica_triadic::MinimumSizes;

use crate::{
    error::{Error, Result},
    model::Model,
    phrases::advised,
    support::Support,
};

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Sizes {
    pub(crate) support: Support,
    pub(crate) attributes: Option<usize>,
    pub(crate) conditions: Option<usize>,
}

impl Sizes {
    /// The least support in this model, and the least sizes of a triconcept.
    pub(crate) fn in_model(self, model: &Model) -> Result<(usize, MinimumSizes)> {
        let limits =
            [(Setting::MinAttributes, self.attributes), (Setting::MinConditions, self.conditions)];
        if model.kind() == ModelKind::Dyadic
            && let Some((setting, _)) = limits.into_iter().find(|(_, limit)| limit.is_some())
        {
            return Err(Error::unsupported(message![
                setting,
                " is for triconcepts, and these are the concepts of one cross table; use ",
                Setting::MinSupport.advised(),
            ]));
        }
        let support = self.support.among(model.objects().len());
        let sizes = MinimumSizes::new()
            .objects(support)
            .attributes(self.attributes.unwrap_or(0))
            .conditions(self.conditions.unwrap_or(0));
        Ok((support, sizes))
    }

    /// The settings that ask for anything at all.
    #[cfg(feature = "draw")]
    pub(crate) fn raised_in(self, model: &Model) -> Vec<Advice> {
        let sizes = [
            (Setting::MinSupport, self.support.among(model.objects().len())),
            (Setting::MinAttributes, self.attributes.unwrap_or(0)),
            (Setting::MinConditions, self.conditions.unwrap_or(0)),
        ];
        sizes.into_iter().filter(|&(_, size)| size > 0).map(|(it, _)| it.advised()).collect()
    }
}

/// The settings that leave fewer concepts or triconcepts of this model.
pub(crate) fn ways_to_shrink(model: &Model) -> Vec<Advice> {
    use Setting::{Drop, DropObjects, MinAttributes, MinConditions, MinSupport};
    match model.kind() {
        ModelKind::Dyadic => advised([MinSupport, Drop, DropObjects]),
        _ => advised([MinSupport, MinAttributes, MinConditions, Drop]),
    }
}
