//! Derivation in a model.

use triadica_dyadic::{AttributeSet, ObjectSet};
use triadica_formats::{Setting, message};
use triadica_triadic::{ConditionSet, Triadic};

use super::derivation::Derivation;
use crate::{
    error::{About, Error, Result},
    model::{Model, owned},
    progress::{Phase, Progress},
};

/// A question for what some things have in common. One cross table takes objects or attributes.
/// A model with conditions takes one or two of the three kinds. An empty list is the empty set.
///
/// ```
/// use triadica_analysis::Model;
///
/// let careers = Model::example("careers")?;
/// let places = careers.derive().objects(["James"]).attributes(["Professor"]).compute()?;
/// assert!(places.conditions().is_some_and(|names| names.contains(&"Office".to_owned())));
/// # Ok::<(), triadica_analysis::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct DeriveQuestion {
    model: Model,
    objects: Option<Vec<String>>,
    attributes: Option<Vec<String>>,
    conditions: Option<Vec<String>>,
    progress: Progress,
}

type Start = (Option<ObjectSet>, Option<AttributeSet>, Option<ConditionSet>);

impl Model {
    /// Asks what some objects, attributes or conditions have in common.
    pub fn derive(&self) -> DeriveQuestion {
        let (model, progress) = (self.clone(), Progress::new());
        DeriveQuestion { model, objects: None, attributes: None, conditions: None, progress }
    }
}

impl DeriveQuestion {
    /// Starts from these objects.
    pub fn objects(self, objects: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        Self { objects: Some(owned(objects)), ..self }
    }

    /// Starts from these attributes.
    pub fn attributes(self, attributes: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        Self { attributes: Some(owned(attributes)), ..self }
    }

    /// Starts from these conditions.
    pub fn conditions(self, conditions: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        Self { conditions: Some(owned(conditions)), ..self }
    }

    /// Reports to this, and gives up when it is stopped.
    pub fn progress(self, progress: &Progress) -> Self {
        Self { progress: progress.clone(), ..self }
    }

    /// The answer.
    pub fn compute(&self) -> Result<Derivation> {
        self.progress.enter(Phase::new("deriving"))?;
        if self.conditions.is_some() {
            self.model.relation_for(Setting::Conditions)?;
        }
        let names = self.model.names();
        let objects = self.objects.as_ref().map(|typed| names.object_set(typed));
        let attributes = self.attributes.as_ref().map(|typed| names.attribute_set(typed));
        let conditions = self.conditions.as_ref().map(|typed| names.condition_set(typed));
        let start = (
            objects.transpose().about(Setting::Objects)?,
            attributes.transpose().about(Setting::Attributes)?,
            conditions.transpose().about(Setting::Conditions)?,
        );
        match self.model.indexed().as_triadic() {
            None => self.dyadic(start),
            Some(relation) => self.triadic(relation, start),
        }
    }

    fn dyadic(&self, start: Start) -> Result<Derivation> {
        let context = self.model.indexed().conditional_context(&ConditionSet::new());
        let (names, answer) = (self.model.names(), Derivation::default());
        match start {
            (Some(objects), None, _) => {
                let concept = context.concept_of_objects(&objects);
                Ok((answer.with("attributes", names.of_attributes(concept.intent())))
                    .with("closure", names.of_objects(concept.extent())))
            }
            (None, Some(attributes), _) => {
                let concept = context.concept_of_attributes(&attributes);
                Ok((answer.with("objects", names.of_objects(concept.extent())))
                    .with("closure", names.of_attributes(concept.intent())))
            }
            _ => Err(Error::invalid(message![
                "give either ",
                Setting::Objects.advised(),
                " or ",
                Setting::Attributes.advised(),
                "; an empty value, as in ",
                Setting::Objects.set("").quoted(),
                ", is the empty set",
            ])),
        }
    }

    fn triadic(&self, y: &dyn Triadic, start: Start) -> Result<Derivation> {
        let (names, answer) = (self.model.names(), Derivation::default());
        let [g, m, b] = [names.objects(), names.attributes(), names.conditions()];
        Ok(match &start {
            (None, Some(attributes), Some(conditions)) => {
                answer.with("objects", names.of_objects(&y.derive_objects(attributes, conditions)))
            }
            (Some(objects), None, Some(conditions)) => {
                let attributes = y.derive_attributes(objects, conditions);
                answer.with("attributes", names.of_attributes(&attributes))
            }
            (Some(objects), Some(attributes), None) => {
                let conditions = y.derive_conditions(objects, attributes);
                answer.with("conditions", names.of_conditions(&conditions))
            }
            (Some(set), None, None) => Derivation::of_pairs([m, b], &y.derive_from_objects(set)),
            (None, Some(set), None) => Derivation::of_pairs([g, b], &y.derive_from_attributes(set)),
            (None, None, Some(set)) => Derivation::of_pairs([g, m], &y.derive_from_conditions(set)),
            _ => {
                return Err(Error::invalid(message![
                    "give one or two of ",
                    Setting::Objects.advised(),
                    ", ",
                    Setting::Attributes.advised(),
                    " and ",
                    Setting::Conditions.advised(),
                    "; the rest is derived",
                ]));
            }
        })
    }
}
