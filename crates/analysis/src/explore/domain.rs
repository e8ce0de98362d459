//! A model as the whole domain of an exploration, and whether it fits what is known.

use std::collections::{HashMap, HashSet};

use triadica_dyadic::{Attribute, AttributeSet, Context, Object};
use triadica_formats::{ErrorKind, Message, ModelKind, Warning, WarningKind, message};
use triadica_implications::{
    Implication,
    exploration::{Example, Origin, Table},
};
use triadica_triadic::{Condition, ConditionSet, Model as Indexed};

use super::{exploration::Exploration, refusal::taking_back, start::only_in};
use crate::{
    error::{Error, OrStopped, Result},
    model::Model,
    phrases::shown,
    progress::Phase,
};

/// The expert's table under each condition, with the attributes in the exploration's order.
#[derive(Debug)]
pub(super) struct Domain {
    pub(super) model: Model,
    pub(super) layers: Vec<Context>,
    /// The same, to search.
    tables: Vec<Table>,
}

impl Domain {
    pub(super) fn new(model: &Model, of: &Exploration) -> Result<(Self, Vec<Warning>)> {
        let (start, mut warnings) = (&of.start, Vec::new());
        let mut places = |role: &str, wanted: &[String], offered: &[String]| {
            if let Some(missing) = only_in(wanted, offered) {
                let text = format!("the expert lacks {role} of the exploration: {missing}");
                return Err(Error::new(ErrorKind::UnknownName, text));
            }
            warnings.extend(only_in(offered, wanted).map(|extra| {
                let text = format!("these {role} of the expert are not explored: {extra}");
                Warning::new(WarningKind::Unused, text)
            }));
            let places: HashMap<_, _> = offered.iter().zip(0..).collect();
            Ok(wanted.iter().map(|name| places[name]).collect::<Vec<usize>>())
        };
        let columns = places("attributes", start.attributes(), model.attributes())?;
        let tables = match (of.has_layers(), model.indexed()) {
            (false, Indexed::Dyadic(table)) => vec![table.clone()],
            (false, Indexed::Meta(meta)) => vec![meta.k1().clone()],
            (true, triadic) if model.kind() != ModelKind::Dyadic => {
                let single = |c| ConditionSet::from_iter([Condition::new(c)]);
                let conditions = places("conditions", start.conditions(), model.conditions())?;
                conditions.into_iter().map(|c| triadic.conditional_context(&single(c))).collect()
            }
            _ => {
                let text =
                    format!("a {} cannot be the expert for a {}", model.kind(), start.kind());
                return Err(Error::unsupported(text));
            }
        };
        let reordered = |table: &Context| {
            let column = |(new, &old): (usize, &usize)| {
                table.column(Attribute::new(old)).iter().map(move |g| (g, Attribute::new(new)))
            };
            let crosses = columns.iter().enumerate().flat_map(column).collect();
            Context::covering(table.object_count(), columns.len(), crosses)
        };
        let layers: Vec<_> = tables.iter().map(reordered).collect();
        let tables = layers.iter().map(Table::new).collect();
        Ok((Self { model: model.clone(), layers, tables }, warnings))
    }

    pub(super) fn counterexample(&self, rule: &Implication, layer: Condition) -> Option<Object> {
        self.tables[layer.index()].counterexample(rule)
    }

    /// Without this, the result would be the base of neither the expert nor the examples.
    pub(super) fn check_agrees_with(&self, of: &Exploration) -> Result<()> {
        let meter = of.progress.enter(Phase::new("comparing the expert with what is known"))?;
        let known = of.machine.background().iter().map(|it| (&it.0, &it.1, Origin::Background));
        let answers = of.machine.answers().iter().enumerate();
        let confirmed = answers.map(|(place, it)| {
            (it.question().implication(), it.confirmed(), Origin::Answer(place))
        });
        for (rule, under, origin) in known.chain(confirmed) {
            meter.go_on().or_stopped()?;
            let breach = |layer| Some((layer, self.counterexample(rule, layer)?));
            if let Some((layer, object)) = under.iter().find_map(breach) {
                let name = shown(&self.model.objects()[object.index()]);
                let (rule, under) = (of.rule_from(rule, origin), of.under(layer));
                let place = if let Origin::Answer(place) = origin { Some(place) } else { None };
                return Err(disagreement(
                    format!("the expert's {name} breaks {rule}{under}"),
                    place,
                ));
            }
        }
        // Most examples are rows of the expert, and need no closer look.
        let rows: HashSet<(usize, AttributeSet)> = match of.bearers.is_empty() {
            true => HashSet::new(),
            false => (self.layers.iter().enumerate())
                .flat_map(|(c, it)| {
                    it.objects().map(move |g| (c, it.row(g).iter().copied().collect()))
                })
                .collect(),
        };
        for object in of.given_objects() {
            meter.go_on().or_stopped()?;
            let example = of.machine.example(object.place);
            let fault = |layer: Condition| {
                let is_new = |it: &&Example| !rows.contains(&(layer.index(), it.has(layer)));
                self.objection(example.as_ref().filter(is_new)?, layer, of)
            };
            if let Some(fault) = of.layers().iter().find_map(fault) {
                let text =
                    format!("the example {} contradicts the expert, {fault}", shown(object.name));
                return Err(disagreement(text, object.answer.map(|(place, _)| place)));
            }
        }
        Ok(())
    }

    /// Why an example cannot be in the domain, if it breaks a rule that holds there.
    fn objection(&self, example: &Example, layer: Condition, of: &Exploration) -> Option<String> {
        let (has, width) = (example.has(layer), of.start.attributes().len());
        let lacks = AttributeSet::full(width).difference(&has.union(&example.unknown(layer)));
        let is_refuted = |conclusion| {
            self.counterexample(&Implication::new(has.clone(), conclusion), layer).is_some()
        };
        if !is_refuted(AttributeSet::new()) {
            // An object with everything breaks no rule, but a meta-model's bases depend on it.
            let matters =
                !lacks.is_empty() || has.len() == width && of.start.kind() == ModelKind::MetaModel;
            return matters
                .then(|| format!("where nothing has all of its attributes{}", of.under(layer)));
        }
        let attribute = lacks.iter().find(|&it| !is_refuted(AttributeSet::from_iter([it])))?;
        let name = shown(&of.start.attributes()[attribute.index()]);
        Some(format!("where everything with its attributes also has {name}{}", of.under(layer)))
    }
}

fn disagreement(text: String, answer: Option<usize>) -> Error {
    let advice: Message = answer.map(taking_back).unwrap_or_default();
    Error::invalid(message![text, advice])
}
