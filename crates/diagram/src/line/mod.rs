//! The line diagram of a concept lattice.

mod arranged;
mod picture;

use serde::Serialize;
use triadica_dyadic::{AttributeSet, Concept, Context, Lattice, Progress, covers_among};

use crate::geometry::Point;
use crate::order::Order;
use crate::render::{self, Dot, Svg, TOOLTIP_NAMES, Tikz};
use crate::scene::{Scene, Subject};
use crate::text::braced;
use crate::{Labelling, Labels, Note, Options};
pub use arranged::{Arrangement, LabelPlace, NodePlace};
use picture::READABLE;

/// A concept lattice, an iceberg or some chosen concepts, laid out with its labels.
///
/// Attributes are written above a node and objects, in italics, below it, or beside it to keep
/// off the edges. No label covers another label or a node. No edge touches a node
/// that it does not end at, unless a [`Note`] warns of it.
///
/// ```
/// use triadica_diagram::{Labels, LineDiagram, Options};
/// use triadica_dyadic::{Context, Lattice};
///
/// let lattice = Lattice::new(&Context::from_rows(&["x.", ".x"])?);
/// let (objects, attributes) = (["fish", "dog"].map(String::from), ["swims", "barks"].map(String::from));
/// let diagram = LineDiagram::new(&lattice, Labels::new(&objects, &attributes, &[]), Options::new());
/// assert_eq!(diagram.positions().len(), 4);
/// assert!(diagram.notes().is_empty());
/// # Ok::<(), triadica_dyadic::ContextError>(())
/// ```
#[derive(Clone, Debug)]
pub struct LineDiagram<'a> {
    concepts: Vec<Concept>,
    order: Order,
    labels: Labels<'a>,
    /// Its nodes are the concepts, in order.
    pub(crate) scene: Scene,
    options: Options,
    is_clear: bool,
    notes: Vec<Note>,
}

impl<'a> LineDiagram<'a> {
    /// Lays the lattice out. Nodes keep the numbers that its concepts have.
    pub fn new(lattice: &Lattice, labels: Labels<'a>, options: Options) -> Self {
        Progress::unwatched(|progress| Self::watched(lattice, labels, options, progress))
    }

    /// As [`new`](Self::new). `None` if `progress` stopped it.
    #[doc(hidden)]
    pub fn watched(
        lattice: &Lattice,
        labels: Labels<'a>,
        options: Options,
        progress: &Progress,
    ) -> Option<Self> {
        let concept = |number| progress.go_on().and_then(|()| lattice.concept(number));
        let concepts: Vec<Concept> = (0..lattice.len()).map(concept).collect::<Option<_>>()?;
        let order = Order::new(concepts.len(), lattice.covers().collect());
        Self::laid_out(concepts, order, labels, options, progress)
    }

    /// Lays out the ordered set of the concepts with these intents, which need not be a lattice.
    /// `None` if `progress` stopped it.
    #[doc(hidden)]
    pub fn of_intents(
        context: &Context,
        intents: &[AttributeSet],
        labels: Labels<'a>,
        options: Options,
        progress: &Progress,
    ) -> Option<Self> {
        let concept = |intent: &AttributeSet| {
            progress.go_on().map(|()| Concept::new(context.extent(intent), intent.clone()))
        };
        let concepts = intents.iter().map(concept).collect::<Option<_>>()?;
        let order = Order::new(intents.len(), covers_among(intents, progress)?);
        Self::laid_out(concepts, order, labels, options, progress)
    }

    /// Writes these lines under the picture.
    #[doc(hidden)]
    pub fn with_remarks(mut self, lines: impl IntoIterator<Item = String>) -> Self {
        lines.into_iter().for_each(|line| self.scene.add_remark(line));
        self.noted()
    }

    /// Whether a name is written at two nodes, because the concept between them is not drawn.
    /// `None` if `progress` stopped it.
    #[doc(hidden)]
    pub fn repeats_a_name(&self, progress: &Progress) -> Option<bool> {
        picture::repeats_a_name(&self.concepts, &self.order, self.options, progress)
    }

    fn laid_out(
        concepts: Vec<Concept>,
        order: Order,
        labels: Labels<'a>,
        options: Options,
        progress: &Progress,
    ) -> Option<Self> {
        let _span = tracing::info_span!("laying out the line diagram").entered();
        let drawn = picture::scene(&concepts, &order, labels, options, progress)?;
        progress.go_on().map(|()| Self::of_scene(concepts, order, labels, options, drawn))
    }

    fn of_scene(
        concepts: Vec<Concept>,
        order: Order,
        labels: Labels<'a>,
        options: Options,
        (scene, is_clear): (Scene, bool),
    ) -> Self {
        Self { concepts, order, labels, scene, options, is_clear, notes: Vec::new() }.noted()
    }

    fn noted(self) -> Self {
        let notes = Note::on_legibility(&self.scene, self.concepts.len(), READABLE, self.is_clear);
        Self { notes, ..self }
    }

    /// Which names are written at a node.
    pub fn labelling(&self) -> Labelling {
        self.options.labelling
    }

    /// What the reader should be told.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// The centre `[x, y]` of each concept, in pixels from the picture's lower left corner.
    pub fn positions(&self) -> impl ExactSizeIterator<Item = [f64; 2]> + '_ {
        let origin = self.scene.bounds().min;
        let rounded = |Point { x, y }| [x, y].map(|pixels| (pixels * 100.0).round() / 100.0);
        self.scene.nodes.iter().map(move |node| rounded(node.centre - origin))
    }

    /// One `<svg>` element, for a file of its own or for a web page.
    pub fn to_svg(&self) -> String {
        let tooltip = |subject| {
            let Subject::Concept(number) = subject else { return None };
            let [extent, intent] =
                self.names(self.concepts.get(number)?).map(|set| braced(&set, TOOLTIP_NAMES));
            Some(format!("({extent}, {intent})"))
        };
        Svg { scene: &self.scene, kind: "line-diagram", tooltip: &tooltip }.to_string()
    }

    /// A LaTeX document that holds one `tikzpicture`, which shrinks to fit the line it is in.
    pub fn to_tikz(&self) -> String {
        Tikz(&self.scene).to_string()
    }

    /// What the reader of [`to_tikz`](Self::to_tikz) should be told, beyond the [`notes`](Self::notes).
    pub fn tikz_notes(&self) -> Vec<Note> {
        Tikz(&self.scene).note().into_iter().collect()
    }

    /// A Graphviz graph with pinned positions.
    pub fn to_dot(&self) -> String {
        Dot(&self.scene).to_string()
    }

    /// The layout, in the schema `triadica/line-diagram/1`.
    pub fn to_json(&self) -> String {
        let placed = |(concept, position)| {
            let [extent, intent] = self.names(concept);
            PlacedConcept { extent, intent, position }
        };
        render::json(&Document {
            schema: "triadica/line-diagram/1",
            concepts: self.concepts.iter().zip(self.positions()).map(placed).collect(),
            covers: &self.order.covers,
        })
    }

    fn names(&self, concept: &Concept) -> [Vec<&'a str>; 2] {
        [
            self.labels.names(0, concept.extent().iter()),
            self.labels.names(1, concept.intent().iter()),
        ]
    }
}

#[derive(Serialize)]
struct Document<'a> {
    schema: &'a str,
    concepts: Vec<PlacedConcept<'a>>,
    covers: &'a [(usize, usize)],
}

#[derive(Serialize)]
struct PlacedConcept<'a> {
    extent: Vec<&'a str>,
    intent: Vec<&'a str>,
    position: [f64; 2],
}
