//! The line diagrams: whole where they can be read, and in outline elsewhere.

use rayon::prelude::*;
use serde::Serialize;
use triadica_dyadic::{AttributeSet, Context, Lattice, Progress};
use triadica_triadic::MetaModel;

use super::{
    budget,
    builder::Report,
    classes::{Classes, Tier},
    figure::{self, NAMES_PER_LABEL, PlacedLabel},
    floors,
    outline::Outline,
    positions::positions,
};
use crate::{Labelling, Labels, LineDiagram, Options};

/// The most concepts of a lattice that is drawn whole: of an input table, and of another class.
const WHOLE_TABLE: usize = 150;
const WHOLE_CLASS: usize = 64;
/// The most concepts in the diagrams of all classes. This many attributes in intents count as one.
const TOTAL_CONCEPTS: usize = 1_800;
const ATTRIBUTES_PER_CONCEPT: usize = 100;
/// After this many concepts, the diagrams are drafts: a full search for a tidy layout takes most of
/// the time of a report. With very many classes, their rules need that time.
const TIDY_CONCEPTS: usize = 600;
const TIDY_CONCEPTS_OF_MANY: usize = 100;
const MANY_CLASSES: usize = 100;
/// How many classes have their concepts chosen at once.
const BATCH: usize = 8;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Drawing {
    svg: String,
    choice: Choice,
    /// Concepts with fewer objects are left out.
    min_support: usize,
    /// By node: the size of the extent, and the intent, which is `None` for all attributes.
    concepts: Vec<(usize, Option<Vec<usize>>)>,
    /// What a saved layout needs beside the picture.
    labelling: &'static str,
    max_names: usize,
    labels: Vec<PlacedLabel>,
}

/// Which of the concepts with the minimum support are drawn.
#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
enum Choice {
    All,
    Stable,
    Combinations,
}

/// The lattices of as many of the first classes as there is room for. `None` if stopped.
pub(super) fn of_classes(
    report: &Report,
    classes: &Classes,
    floors: &[usize],
) -> Option<Vec<Drawing>> {
    let Report { model, progress, .. } = report;
    let part_of = |place: usize| {
        let is_table = classes.places(Tier::Table).contains(&place);
        let whole = if is_table { WHOLE_TABLE } else { WHOLE_CLASS };
        let context = model.conditional_context(&classes.sets[place]);
        ReadablePart::new(context, report.min_support, whole, floors[place], progress)
    };
    let count = classes.sets.len();
    let tidy = if count > MANY_CLASSES { TIDY_CONCEPTS_OF_MANY } else { TIDY_CONCEPTS };
    let (mut chosen, mut concepts) = (Vec::new(), 0);
    while chosen.len() < count && concepts < TOTAL_CONCEPTS {
        let batch = (chosen.len()..count.min(chosen.len() + BATCH)).into_par_iter();
        for part in batch.map(part_of).collect::<Option<Vec<_>>>()? {
            let options = if concepts < tidy { Options::new() } else { Options::new().draft() };
            let members: usize = part.listed_intents().flatten().map(AttributeSet::len).sum();
            concepts += part.intents.len().max(1) + members / ATTRIBUTES_PER_CONCEPT;
            chosen.push((part, options));
        }
    }
    chosen.par_iter().map(|(part, options)| part.draw(report.labels, *options, progress)).collect()
}

pub(super) fn of_k2(report: &Report, model: &MetaModel) -> Option<Drawing> {
    let ([_, attributes, conditions], progress) = (report.labels.lists, &report.progress);
    let floor = floors::of_table(model.k2(), 0, 1, progress);
    let part = ReadablePart::new(model.k2().clone(), 0, WHOLE_TABLE, floor, progress)?;
    part.draw(Labels::new(attributes, conditions, &[]), Options::new(), progress)
}

struct ReadablePart {
    context: Context,
    /// Each comes after those above it.
    intents: Vec<AttributeSet>,
    choice: Choice,
    min_support: usize,
}

impl ReadablePart {
    /// The concepts with the `wanted` support, if they are at most `whole`. Otherwise an outline of
    /// those from `floor` up.
    fn new(
        context: Context,
        wanted: usize,
        whole: usize,
        floor: usize,
        progress: &Progress,
    ) -> Option<Self> {
        let concepts = context.search().min_support(wanted).intents_watched(progress);
        if budget::has_at_most(concepts, whole, progress) {
            let intents = Lattice::watched(&context, wanted, progress)?.intents().to_vec();
            return Some(Self { context, intents, choice: Choice::All, min_support: wanted });
        }
        let Outline { intents, is_of_combinations } = Outline::new(&context, floor, progress)?;
        let choice = if is_of_combinations { Choice::Combinations } else { Choice::Stable };
        Some(Self { context, intents, choice, min_support: floor })
    }

    fn draw(&self, labels: Labels, options: Options, progress: &Progress) -> Option<Drawing> {
        let Self { context, intents, choice, min_support } = self;
        let is_whole = *choice == Choice::All && *min_support <= 1;
        let labelling = figure::labelling(is_whole, context.object_count());
        let options = options.labelling(labelling).max_names(NAMES_PER_LABEL);
        let diagram = LineDiagram::of_intents(context, intents, labels, options, progress)?;
        let supports = intents.iter().map(|intent| context.support(intent));
        let listed = self.listed_intents().map(|intent| Some(positions(intent?.iter())));
        Some(Drawing {
            svg: figure::svg(&diagram.scene, "line-diagram"),
            choice: *choice,
            min_support: *min_support,
            concepts: supports.zip(listed).collect(),
            labelling: if labelling == Labelling::Counts { "counts" } else { "reduced" },
            max_names: NAMES_PER_LABEL,
            labels: figure::placed_labels(&diagram.scene),
        })
    }

    fn listed_intents(&self) -> impl Iterator<Item = Option<&AttributeSet>> {
        let all = self.context.attribute_count();
        self.intents.iter().map(move |intent| (intent.len() < all).then_some(intent))
    }
}
