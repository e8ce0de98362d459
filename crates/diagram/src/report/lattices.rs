//! The line diagrams: whole where they can be read, and icebergs elsewhere.

use rayon::prelude::*;
use serde::Serialize;
use triadica_dyadic::{AttributeSet, Context, Lattice, Progress};
use triadica_triadic::{ConditionSet, MetaModel, Model};

use super::{
    budget,
    builder::Report,
    figure::{self, NAMES_PER_LABEL},
    positions::positions,
};
use crate::{Labelling, Labels, LineDiagram, Options};

/// The most concepts of a lattice that is drawn whole: of an input table, and of another class.
const WHOLE_TABLE: usize = 150;
const WHOLE_CLASS: usize = 64;
/// The most concepts of an iceberg.
const ICEBERG: usize = 24;
/// The most concepts in the diagrams of all classes. This many attributes in intents count as one.
const TOTAL_CONCEPTS: usize = 2_500;
const ATTRIBUTES_PER_CONCEPT: usize = 100;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Drawing {
    svg: String,
    /// Concepts with fewer objects are left out. At 0 none is.
    min_support: usize,
    /// By node: the size of the extent, and the intent, which is `None` for all attributes.
    concepts: Vec<(usize, Option<Vec<usize>>)>,
}

/// The lattices of as many of the first classes as there is room for. `None` if stopped.
pub(super) fn of_classes(report: &Report, classes: &[ConditionSet]) -> Option<Vec<Drawing>> {
    let Report { model, progress, .. } = report;
    let (mut chosen, mut concepts) = (Vec::new(), 0);
    for conditions in classes {
        if concepts >= TOTAL_CONCEPTS {
            break;
        }
        let is_table = chosen.is_empty() && !matches!(model, Model::Triadic(_));
        let whole = if is_table { WHOLE_TABLE } else { WHOLE_CLASS };
        let context = model.conditional_context(conditions);
        let part = ReadablePart::new(&context, report.min_support, whole, progress)?;
        let members: usize = part.listed_intents().flatten().map(AttributeSet::len).sum();
        concepts += part.lattice.len().max(1) + members / ATTRIBUTES_PER_CONCEPT;
        chosen.push(part);
    }
    chosen.par_iter().map(|part| part.draw(report.labels, progress)).collect()
}

pub(super) fn of_k2(report: &Report, model: &MetaModel) -> Option<Drawing> {
    let [_, attributes, conditions] = report.labels.lists;
    let part = ReadablePart::new(model.k2(), 0, WHOLE_TABLE, &report.progress)?;
    part.draw(Labels::new(attributes, conditions, &[]), &report.progress)
}

struct ReadablePart {
    lattice: Lattice,
    min_support: usize,
}

impl ReadablePart {
    fn new(context: &Context, floor: usize, whole: usize, progress: &Progress) -> Option<Self> {
        let concepts = context.search().min_support(floor).concepts_watched(progress);
        let min_support = match budget::has_at_most(concepts, whole, progress) {
            true => floor,
            false => budget::iceberg_support(context, floor, ICEBERG, progress),
        };
        let lattice = Lattice::watched(context, min_support, progress)?;
        Some(Self { lattice, min_support })
    }

    fn draw(&self, labels: Labels, progress: &Progress) -> Option<Drawing> {
        let Self { lattice, min_support } = self;
        // An iceberg would name most objects at several nodes.
        let labelling = if *min_support > 1 { Labelling::Counts } else { Labelling::Reduced };
        let options = Options::new().labelling(labelling).max_names(NAMES_PER_LABEL);
        let supports = lattice.intents().iter().map(|intent| lattice.context().support(intent));
        let intents = self.listed_intents().map(|intent| Some(positions(intent?.iter())));
        let diagram = LineDiagram::watched(lattice, labels, options, progress)?;
        Some(Drawing {
            svg: figure::svg(&diagram.scene, "line-diagram"),
            min_support: *min_support,
            concepts: supports.zip(intents).collect(),
        })
    }

    fn listed_intents(&self) -> impl Iterator<Item = Option<&AttributeSet>> {
        let all = self.lattice.context().attribute_count();
        self.lattice.intents().iter().map(move |intent| (intent.len() < all).then_some(intent))
    }
}
