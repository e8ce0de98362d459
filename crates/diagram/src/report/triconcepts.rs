//! The largest triconcepts, their three orders, and the triadic diagram of the first of them.

use std::cmp::Reverse;

use serde::Serialize;
use triadica_triadic::{Dimension, MinimumSizes, Model, Triadic, TriadicStructure, Triconcept};

use super::{
    budget,
    builder::Report,
    figure::{self, NAMES_PER_LABEL},
    packed::Packed,
};
use crate::{Note, Options, TriadicDiagram, annealing::Effort};

/// The most triconcepts among which the largest are chosen. One counts once more for each
/// `OBJECTS_PER_UNIT` objects in it.
const SEARCHED: usize = 40_000;
const OBJECTS_PER_UNIT: usize = 500;
/// The most that are listed, and the most members in all their parts.
const LISTED: usize = 8_000;
const LISTED_MEMBERS: usize = 300_000;
/// The most that are drawn when they are all there is, and when they are a choice.
const DRAWN_WHOLE: usize = 80;
const DRAWN_CHOICE: usize = 14;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Triconcepts {
    /// Triconcepts with fewer objects were not searched for.
    min_support: usize,
    /// How many the search found.
    count: usize,
    /// The class in each order of each listed triconcept, the largest box first.
    listed: Vec<[usize; 3]>,
    orders: [Order; 3],
    /// For each node of the diagram, its place in `listed`.
    drawn: Vec<usize>,
    svg: String,
    notes: Vec<String>,
}

#[derive(Serialize)]
struct Order {
    /// By class: the size of its set, and those members that the page knows.
    sizes: Vec<usize>,
    members: Packed,
    /// The pairs (lower, upper).
    covers: Packed,
}

impl Triconcepts {
    /// `None` if it was stopped.
    pub(super) fn new(report: &Report, model: &dyn Triadic, listed_objects: usize) -> Option<Self> {
        let (min_support, mut largest) = search(report, model);
        let count = largest.len();
        largest.sort_by_cached_key(|triconcept| Reverse(volume(triconcept)));
        // Those with an empty part always stay. They give each order its top and its bottom.
        let corners = largest.split_off(largest.partition_point(|t| volume(t) > 0));
        let members = largest.iter().map(|triconcept| {
            let [objects, attributes, conditions] = sizes(triconcept);
            objects.min(listed_objects) + attributes + conditions
        });
        let fitting = budget::fitting(members, LISTED_MEMBERS);
        largest.truncate(fitting.clamp(DRAWN_CHOICE, LISTED - corners.len()));
        largest.extend(corners);

        let is_whole = largest.len() <= DRAWN_WHOLE;
        let is_drawn = |&at: &usize| is_whole || at < DRAWN_CHOICE || volume(&largest[at]) == 0;
        let drawn: Vec<usize> = (0..largest.len()).filter(is_drawn).collect();
        let picture = drawn.iter().map(|&at| largest[at].clone()).collect();
        let picture = TriadicStructure::watched(picture, &report.progress)?;
        let labelling = figure::labelling(is_whole, model.object_count());
        // The page can be zoomed, so the size of paper does not matter: no further runs are made in
        // the hope of a better fit, and nothing is said of it.
        let options = Options { effort: Effort::OneRun, labelling, max_names: NAMES_PER_LABEL };
        let diagram = TriadicDiagram::watched(&picture, report.labels, options, &report.progress)?;
        let notes = diagram.notes().iter().filter(|note| {
            !matches!(note, Note::TooWide { .. } | Note::TooTall { .. } | Note::Empty)
        });

        let structure = TriadicStructure::watched(largest, &report.progress)?;
        let classes = |index: usize| Dimension::ALL.map(|d| structure.order(d).class_of()[index]);
        Some(Self {
            min_support,
            count,
            listed: (0..structure.triconcepts().len()).map(classes).collect(),
            orders: Dimension::ALL.map(|d| Order::new(&structure, d, listed_objects)),
            drawn,
            svg: figure::svg(&diagram.scene, "triadic-diagram"),
            notes: notes.map(Note::to_string).collect(),
        })
    }
}

/// A low support that leaves few enough triconcepts, and those triconcepts.
fn search(report: &Report, model: &dyn Triadic) -> (usize, Vec<Triconcept>) {
    let _span = tracing::info_span!("searching for triconcepts").entered();
    let sizes =
        MinimumSizes::new().attributes(report.min_attributes).conditions(report.min_conditions);
    let with_support = |support: usize| match report.model {
        // A rare attribute is in no such triconcept, and would only slow the search.
        Model::Meta(meta) if support > 1 => {
            let rare = budget::rare_attributes(meta.k1(), support);
            let thinned = report.model.empty_attributes(&rare);
            thinned.triconcepts_watched(sizes.objects(support), &report.progress)
        }
        _ => model.triconcepts_watched(sizes.objects(support), &report.progress),
    };
    let support = budget::low_support(report.min_support, model.object_count(), |support| {
        // Even a search that is stopped at once begins with a pass over the model.
        if report.progress.is_stopped() {
            return false;
        }
        let units = with_support(support).flat_map(|t| 0..=t.extent().len() / OBJECTS_PER_UNIT);
        budget::has_at_most(units, SEARCHED, &report.progress)
    });
    (support, with_support(support).collect())
}

impl Order {
    fn new(structure: &TriadicStructure, dimension: Dimension, listed_objects: usize) -> Self {
        let order = structure.order(dimension);
        let sets = order.classes().filter_map(<[usize]>::first).map(|&first| {
            let mut members = structure.triconcepts()[first].part(dimension);
            let size = members.len();
            members.retain(|&member| dimension != Dimension::Extent || member < listed_objects);
            (size, members)
        });
        let (sizes, members): (_, Vec<_>) = sets.unzip();
        let covers = Packed::lists(order.covers().iter().map(|&(lower, upper)| [lower, upper]));
        Self { sizes, members: Packed::sets(members), covers }
    }
}

fn sizes(triconcept: &Triconcept) -> [usize; 3] {
    [triconcept.extent().len(), triconcept.intent().len(), triconcept.modus().len()]
}

/// The number of triples in the box.
fn volume(triconcept: &Triconcept) -> u128 {
    sizes(triconcept).into_iter().map(|size| size as u128).product()
}
