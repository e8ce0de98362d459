//! The triadic diagram of Lehmann and Wille.

mod connector;
mod coordinates;
mod document;
mod frame;
mod picture;
mod sets;
mod side;
mod window;

use triadica_dyadic::Progress;
use triadica_triadic::TriadicStructure;

use crate::annealing::Allowance;
use crate::render::{Svg, TOOLTIP_NAMES, Tikz};
use crate::scene::{Scene, Subject};
use crate::text::braced;
use crate::{Labelling, Labels, Note, Options};
use coordinates::{Coordinates, Shape};
use picture::{Picture, READABLE};
use sets::Sets;

/// The triconcepts in a triangle, with the line diagrams of the extents (right), the intents
/// (lower left) and the modi (above).
///
/// Each extent, intent and modus has a line, at a coordinate in [0, 1]. The diagram is *exact* when
///
/// 1. the three coordinates of every triconcept add up to 2, so that it lies on its three lines;
/// 2. different sets have different lines;
/// 3. a larger set has a larger coordinate.
///
/// The last two always hold, and for a meta-model so does the first. Where it cannot, the
/// triconcepts that miss a line are marked, and there is a [`Note::NotExact`].
///
/// ```
/// use triadica_diagram::{Labels, Options, TriadicDiagram};
/// use triadica_dyadic::Context;
/// use triadica_triadic::{MinimumSizes, TriadicContext, TriadicStructure};
///
/// let layers = [Context::from_rows(&["x.", ".x"])?, Context::from_rows(&[".x", "x."])?];
/// let tetrahedron = TriadicStructure::new(&TriadicContext::from_layers(&layers)?, MinimumSizes::new());
/// let names = ["1", "2"].map(String::from);
/// let diagram = TriadicDiagram::new(&tetrahedron, Labels::new(&names, &names, &names), Options::new());
/// assert!(!diagram.is_exact());
/// # Ok::<(), triadica_dyadic::ContextError>(())
/// ```
#[derive(Clone, Debug)]
pub struct TriadicDiagram<'a> {
    sets: Sets<'a>,
    shape: Shape,
    coordinates: Coordinates,
    /// Its nodes are the triconcepts, in order, and then the classes of each dimension.
    pub(crate) scene: Scene,
    labelling: Labelling,
    notes: Vec<Note>,
}

impl<'a> TriadicDiagram<'a> {
    /// Lays the structure out. Triconcepts and classes keep the numbers that they have there.
    pub fn new(structure: &TriadicStructure, labels: Labels<'a>, options: Options) -> Self {
        Progress::unwatched(|progress| Self::watched(structure, labels, options, progress))
    }

    /// As [`new`](Self::new). `None` if `progress` stopped it.
    #[doc(hidden)]
    pub fn watched(
        structure: &TriadicStructure,
        labels: Labels<'a>,
        options: Options,
        progress: &Progress,
    ) -> Option<Self> {
        let _span = tracing::info_span!("laying out the triadic diagram").entered();
        let sets = Sets::new(structure, labels);
        let shape = sets.shape(structure);
        let allowance = Allowance { effort: options.effort, progress };
        let drawings = coordinates::find(&shape, allowance);
        progress.go_on()?;
        let Picture { coordinates, scene, is_clear } =
            picture::best(&shape, drawings, &sets, options, allowance)?;

        let mut notes = Note::on_legibility(&scene, shape.classes.len(), READABLE, is_clear);
        let off_line = coordinates.off_line_count();
        if off_line > 0 {
            notes.push(Note::NotExact { off_line, is_unavoidable: coordinates.is_settled });
        }
        progress.go_on().map(|()| Self {
            sets,
            shape,
            coordinates,
            scene,
            labelling: options.labelling,
            notes,
        })
    }

    /// Whether every triconcept lies on its three lines.
    pub fn is_exact(&self) -> bool {
        self.coordinates.off_line_count() == 0
    }

    /// Which names are written at a node.
    pub fn labelling(&self) -> Labelling {
        self.labelling
    }

    /// What the reader should be told.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// Where each triconcept is drawn: three coordinates in [0, 1] that add up to 2.
    pub fn positions(&self) -> impl ExactSizeIterator<Item = [f64; 3]> + '_ {
        self.coordinates.positions.iter().copied()
    }

    /// One `<svg>` element, for a file of its own or for a web page.
    pub fn to_svg(&self) -> String {
        let set = |dimension, class| braced(&self.sets.names(dimension, class), TOOLTIP_NAMES);
        let tooltip = |subject| match subject {
            Subject::Triconcept { classes: [extent, intent, modus], .. } => {
                Some(format!("({}, {}, {})", set(0, extent), set(1, intent), set(2, modus)))
            }
            Subject::Class { dimension, class } => Some(set(dimension, class)),
            _ => None,
        };
        Svg { scene: &self.scene, kind: "triadic-diagram", tooltip: &tooltip }.to_string()
    }

    /// A LaTeX document that holds one `tikzpicture`, which shrinks to fit the line it is in.
    pub fn to_tikz(&self) -> String {
        Tikz(&self.scene).to_string()
    }

    /// What the reader of [`to_tikz`](Self::to_tikz) should be told, beyond the [`notes`](Self::notes).
    pub fn tikz_notes(&self) -> Vec<Note> {
        Tikz(&self.scene).note().into_iter().collect()
    }

    /// The layout, in the schema `triadica/triadic-diagram/1`.
    pub fn to_json(&self) -> String {
        document::json(&self.shape, &self.coordinates, &self.sets)
    }
}
