//! What can be done to a model before any question, and in which order.

use std::sync::Arc;

use triadica_formats::{Command, ModelKind, NamedModel, Names, ReadOptions, Setting, message};
use triadica_triadic::{Model as Indexed, Padding, Side};

use super::{
    named::Model,
    needs::{no_conditions, owned},
};
use crate::{
    error::{About, Error, OrStopped, Result},
    progress::Meter,
};

/// Changes to a model. In whatever order they are given, they are made in this one:
///
/// 1. Objects are dropped, attributes emptied, and attributes dropped.
/// 2. The model is clarified or reduced, and then padded.
///
/// If one cross table is chosen with [`given`](Self::given), [`side`](Self::side) or
/// [`rolled_up`](Self::rolled_up), of which the last counts, the model is padded first, and it is the
/// chosen table that is clarified or reduced.
///
/// ```
/// use triadica_analysis::{Changes, Model, ModelKind};
///
/// let office = Model::example("careers")?.changed(&Changes::new().given(["Office"]).clarify(true))?;
/// assert_eq!(office.kind(), ModelKind::Dyadic);
/// # Ok::<(), triadica_analysis::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Changes {
    dropped_objects: Vec<String>,
    emptied: Vec<String>,
    dropped: Vec<String>,
    clarifies: bool,
    reduces: bool,
    paddings: Vec<Padding>,
    choice: Option<Choice>,
}

/// One cross table within a model that has conditions.
#[derive(Clone, Debug)]
enum Choice {
    Given(Vec<String>),
    Side(Side),
    RolledUp,
}

impl Model {
    /// The model with these changes. [`Loader::change`](crate::Loader::change) can be stopped.
    pub fn changed(&self, changes: &Changes) -> Result<Self> {
        changes.apply(self, &Meter::new())
    }

    /// K1 or K2 of a meta-model, as a model of its own.
    pub fn side(&self, side: Side) -> Result<Self> {
        self.side_for(side, Setting::Side)
    }
}

impl Changes {
    /// No changes.
    pub fn new() -> Self {
        Self::default()
    }

    /// Deletes these attributes, or these columns of a table that is yet to be read.
    pub fn drop(mut self, attributes: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        self.dropped.extend(owned(attributes));
        self
    }

    /// Deletes these objects.
    pub fn drop_objects(mut self, objects: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        self.dropped_objects.extend(owned(objects));
        self
    }

    /// Keeps these attributes, but takes away their crosses.
    pub fn empty(mut self, attributes: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        self.emptied.extend(owned(attributes));
        self
    }

    /// Keeps only the first of equal rows, and of equal columns.
    pub fn clarify(self, clarifies: bool) -> Self {
        Self { clarifies, ..self }
    }

    /// Clarifies one cross table, and deletes the rows and columns that are intersections of others.
    pub fn reduce(self, reduces: bool) -> Self {
        Self { reduces, ..self }
    }

    /// Adds a padding, after any that were given before.
    pub fn pad(mut self, padding: Padding) -> Self {
        self.paddings.push(padding);
        self
    }

    /// Chooses the cross table of what holds under all of these conditions.
    pub fn given(self, conditions: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        Self { choice: Some(Choice::Given(owned(conditions))), ..self }
    }

    /// Chooses one of a meta-model's two cross tables.
    pub fn side(self, side: Side) -> Self {
        Self { choice: Some(Choice::Side(side)), ..self }
    }

    /// Chooses the table of objects × conditions: g has b if it has some attribute under b.
    pub fn rolled_up(self) -> Self {
        Self { choice: Some(Choice::RolledUp), ..self }
    }

    pub(super) fn ignoring_what_is_dropped(&self, options: ReadOptions) -> ReadOptions {
        let options = self.dropped.iter().fold(options, ReadOptions::ignore_columns);
        self.dropped_objects.iter().fold(options, ReadOptions::ignore_objects)
    }

    pub(super) fn apply(&self, model: &Model, meter: &Meter) -> Result<Model> {
        type Step = fn(&Changes, Model) -> Result<Model>;
        let steps: &[Step] = match self.choice {
            None => &[Self::thinned, Self::condensed, Self::padded],
            Some(_) => &[Self::thinned, Self::padded, Self::chosen, Self::condensed],
        };
        steps.iter().try_fold(model.clone(), |model, step| {
            meter.go_on().or_stopped()?;
            step(self, model)
        })
    }

    fn thinned(&self, mut model: Model) -> Result<Model> {
        let names = model.names();
        let objects = names.object_set(&self.dropped_objects).about(Setting::DropObjects)?;
        let emptied = names.attribute_set(&self.emptied).about(Setting::Empty)?;
        let dropped = names.attribute_set(&self.dropped).about(Setting::Drop);
        let dropped = dropped.map_err(|error| self.column_of_k2(&model).unwrap_or(error))?;
        if !objects.is_empty() {
            model = model.derived(model.named.drop_objects(&objects));
        }
        if !emptied.is_empty() {
            model = model.derived(model.named.empty_attributes(&emptied));
        }
        if !dropped.is_empty() {
            model = model.derived(model.named.drop_attributes(&dropped));
        }
        Ok(model)
    }

    /// The error for dropping a scaled column of K2, which gives conditions and no attribute.
    fn column_of_k2(&self, model: &Model) -> Option<Error> {
        let columns = model.sources().get(1)?.scaled_columns().map(|(column, _)| column);
        let (column, error) = columns
            .filter(|column| self.dropped.iter().any(|name| name == column))
            .find_map(|column| Some((column, model.names().attribute_set([column]).err()?)))?;
        let skip = Setting::Scale.set("skip").for_column(column);
        Some(Error::from(error).within(|_| {
            message![Setting::Drop, " takes attributes; leave a column of K2 out with ", skip]
        }))
    }

    fn condensed(&self, model: Model) -> Result<Model> {
        if !self.reduces {
            return Ok(if self.clarifies { model.derived(model.named.clarified()) } else { model });
        }
        if model.kind() != ModelKind::Dyadic {
            let given = Setting::Given.set("CONDITIONS");
            return Err(Error::unsupported(message![
                Setting::Reduce,
                " needs one cross table; use ",
                Setting::Clarify.advised(),
                ", or write one with ",
                Command::new("convert").with(given).with(Setting::Reduce.advised()),
            ]));
        }
        Ok(model.derived(model.named.reduced()?))
    }

    fn padded(&self, mut model: Model) -> Result<Model> {
        for &padding in &self.paddings {
            model.named = Arc::new(model.named.padded(padding).about(Setting::Pad)?);
        }
        Ok(model)
    }

    fn chosen(&self, model: Model) -> Result<Model> {
        match &self.choice {
            None => Ok(model),
            Some(Choice::Side(side)) => model.side(*side),
            Some(Choice::RolledUp) => {
                let table =
                    model.indexed().rolled_up().ok_or_else(|| no_conditions(Setting::Side))?;
                let names = Names::new(model.objects(), model.conditions());
                Ok(model.derived(NamedModel::new(Indexed::Dyadic(table), names)?))
            }
            Some(Choice::Given(conditions)) => {
                let conditions = model.conditions_for(conditions, Setting::Given)?;
                Ok(model.derived(model.named.conditional_context(&conditions)))
            }
        }
    }
}
