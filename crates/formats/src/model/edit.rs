//! New models from old ones, with the names kept in step.

use std::hash::Hash;

use rustc_hash::FxHashSet;
use triadica_dyadic::{Attribute, AttributeSet, Object, ObjectSet};
use triadica_triadic::{ConditionSet, Model, Padding};

use super::{
    named::NamedModel,
    names::{FreshNames, Names},
};
use crate::{
    diagnostics::{Error, Result, Setting},
    message,
};

impl NamedModel {
    /// The model without these objects.
    #[must_use]
    pub fn drop_objects(&self, dropped: &ObjectSet) -> Self {
        self.select_objects(&ObjectSet::full(self.model.object_count()).difference(dropped))
    }

    /// The model without these attributes.
    ///
    /// ```
    /// let careers = triadica_formats::Example::find("careers")?.model();
    /// let students = careers.names().attribute_set(["Student"])?;
    /// assert_eq!(careers.drop_attributes(&students).names().attributes(), ["Librarian", "Professor"]);
    /// # Ok::<(), triadica_formats::Error>(())
    /// ```
    #[must_use]
    pub fn drop_attributes(&self, dropped: &AttributeSet) -> Self {
        self.select_attributes(
            &AttributeSet::full(self.model.attribute_count()).difference(dropped),
        )
    }

    /// The model in which these attributes remain, but no object has them.
    #[must_use]
    pub fn empty_attributes(&self, emptied: &AttributeSet) -> Self {
        Self { model: self.model.empty_attributes(emptied), names: self.names.clone() }
    }

    /// The padded model. What is added comes last, and is named `E_g`, `E_m` or `E_b`, with a number
    /// appended if that name is in use. The paddings for Lemmas 5 and 6 need a meta-model.
    pub fn padded(&self, padding: Padding) -> Result<Self> {
        let model = self.model.padded(padding).ok_or_else(|| {
            Error::unsupported(message![
                "this padding needs a meta-model: give K1 and K2, or ",
                Setting::Pad.set("robust")
            ])
        })?;
        let Names { mut objects, mut attributes, mut conditions } = self.names.clone();
        let mut fresh = FreshNames::avoiding(objects.iter().chain(&attributes).chain(&conditions));
        objects.resize_with(model.object_count(), || fresh.take("E_g"));
        attributes.resize_with(model.attribute_count(), || fresh.take("E_m"));
        conditions.resize_with(model.condition_count(), || fresh.take("E_b"));
        Ok(Self { model, names: Names { objects, attributes, conditions } })
    }

    /// The model with only the first of each group of objects, and of attributes, that nothing in it
    /// tells apart. Conditions are kept.
    #[must_use]
    pub fn clarified(&self) -> Self {
        let (objects, attributes) = (self.model.object_count(), self.model.attribute_count());
        let (objects, attributes): (Vec<usize>, Vec<usize>) = match &self.model {
            Model::Dyadic(context) => {
                let kept = context.clarification();
                return self.select_objects(kept.objects()).select_attributes(kept.attributes());
            }
            Model::Meta(model) => {
                let (k1, columns) = (model.k1(), model.k1().transposed());
                let both = columns.objects().map(|m| (columns.row(m), model.k2().row(m)));
                (first_of_each(k1.objects().map(|g| k1.row(g))), first_of_each(both))
            }
            model => {
                let (mut rows, mut columns) = (vec![vec![]; objects], vec![vec![]; attributes]);
                for (g, m, b) in model.as_triadic().into_iter().flat_map(|y| y.triples()) {
                    rows[g.index()].push((m, b));
                    columns[m.index()].push((g, b));
                }
                (first_of_each(rows.iter()), first_of_each(columns.iter()))
            }
        };
        self.select_objects(&objects.into_iter().map(Object::new).collect())
            .select_attributes(&attributes.into_iter().map(Attribute::new).collect())
    }

    /// The clarified context without its reducible objects and attributes. It must be dyadic.
    pub fn reduced(&self) -> Result<Self> {
        let Model::Dyadic(context) = &self.model else {
            return Err(Error::unsupported("only a dyadic context can be reduced").with_advice(
                message![
                    "choose one with ",
                    Setting::Given.advised(),
                    ", or use ",
                    Setting::Clarify.advised()
                ],
            ));
        };
        let kept = context.reduction();
        Ok(self.select_objects(kept.objects()).select_attributes(kept.attributes()))
    }

    /// The context with objects and attributes exchanged. It must be dyadic, and its objects must
    /// have different names.
    pub fn transposed(&self) -> Result<Self> {
        let Model::Dyadic(context) = &self.model else {
            return Err(Error::unsupported("only a dyadic context can be transposed"));
        };
        let names = Names::new(self.names.attributes(), self.names.objects());
        Self::new(Model::Dyadic(context.transposed()), names)
            .map_err(|error| error.with_advice("they were objects before transposing"))
    }

    /// The conditional context K<sub>C</sub>, as a dyadic model on the same objects and attributes.
    #[must_use]
    pub fn conditional_context(&self, conditions: &ConditionSet) -> Self {
        let context = self.model.conditional_context(conditions);
        Self::dyadic(context, self.names.objects.clone(), self.names.attributes.clone())
    }

    /// A meta-model's objects × attributes, as a dyadic model.
    pub fn k1(&self) -> Option<Self> {
        let Model::Meta(model) = &self.model else { return None };
        Some(Self::dyadic(
            model.k1().clone(),
            self.names.objects.clone(),
            self.names.attributes.clone(),
        ))
    }

    /// A meta-model's attributes × conditions, as a dyadic model.
    pub fn k2(&self) -> Option<Self> {
        let Model::Meta(model) = &self.model else { return None };
        let Names { attributes, conditions, .. } = &self.names;
        Some(Self::dyadic(model.k2().clone(), attributes.clone(), conditions.clone()))
    }

    fn select_objects(&self, kept: &ObjectSet) -> Self {
        let Names { objects, attributes, conditions } = &self.names;
        let objects = kept.iter().map(|object| &objects[object.index()]);
        let names = Names::new(objects, attributes).with_conditions(conditions);
        Self { model: self.model.select_objects(kept), names }
    }

    fn select_attributes(&self, kept: &AttributeSet) -> Self {
        let Names { objects, attributes, conditions } = &self.names;
        let attributes = kept.iter().map(|attribute| &attributes[attribute.index()]);
        let names = Names::new(objects, attributes).with_conditions(conditions);
        Self { model: self.model.select_attributes(kept), names }
    }
}

/// The positions of the items that equal no earlier one.
fn first_of_each<T: Eq + Hash>(items: impl Iterator<Item = T>) -> Vec<usize> {
    let mut seen = FxHashSet::default();
    items.enumerate().filter_map(|(index, item)| seen.insert(item).then_some(index)).collect()
}
