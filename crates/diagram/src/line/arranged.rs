//! A line diagram whose nodes and labels someone has placed.

use serde::Deserialize;
use triadica_dyadic::{AttributeSet, Concept, Context, Progress};

use super::{LineDiagram, picture};
use crate::geometry::{Point, Rectangle};
use crate::order::Order;
use crate::scene::{Alignment, FixedLabel, Label, LabelRequest, Node, Role, Scene};
use crate::text::Text;
use crate::{Labels, Options, layout};

/// Where a concept is drawn. Lengths are in pixels, and y grows upward.
#[derive(Clone, Debug, Deserialize)]
pub struct NodePlace {
    /// The centre of its circle.
    pub position: [f64; 2],
    /// With none, that label finds a place by itself.
    pub attribute_label: Option<LabelPlace>,
    /// Likewise.
    pub object_label: Option<LabelPlace>,
}

/// Where a label is drawn. Its text always comes from the model.
#[derive(Clone, Debug, Deserialize)]
pub struct LabelPlace {
    /// From the centre of the circle to the label's anchor.
    pub offset: [f64; 2],
    #[serde(default)]
    align: Alignment,
    #[serde(default)]
    leader: bool,
    /// They choose among the ways of breaking the text.
    #[serde(default)]
    lines: Vec<String>,
}

/// Some concepts with their order and their places.
#[derive(Debug)]
pub struct Arrangement {
    /// One for each concept.
    pub intents: Vec<AttributeSet>,
    /// The pairs (lower, upper).
    pub covers: Vec<(usize, usize)>,
    /// One for each concept.
    pub places: Vec<NodePlace>,
}

impl<'a> LineDiagram<'a> {
    /// The diagram as it was arranged. `None` if `progress` stopped it.
    #[doc(hidden)]
    pub fn arranged(
        context: &Context,
        Arrangement { intents, covers, places }: Arrangement,
        labels: Labels<'a>,
        options: Options,
        progress: &Progress,
    ) -> Option<Self> {
        let concept =
            |intent| progress.go_on().map(|()| Concept::new(context.extent(&intent), intent));
        let concepts: Vec<Concept> = intents.into_iter().map(concept).collect::<Option<_>>()?;
        let order = Order::new(concepts.len(), covers);
        let points = places.iter().map(|NodePlace { position: [x, y], .. }| Point::new(*x, *y));

        let mut scene = picture::unlabelled(&order, points.clone());
        let (mut placed, mut unplaced) = (Vec::new(), Vec::new());
        for request in picture::requests(&concepts, &order, labels, options, progress)? {
            match places[request.node].label(request.role) {
                Some(place) => placed.extend(place.filled(&scene, &request)),
                None => unplaced.push(request),
            }
        }
        scene.add_fixed_labels(placed);
        scene.add_labels(&unplaced, progress)?;

        // Positions are saved in hundredths, which must not turn a near miss into a touch.
        let roomier: Vec<Point> = points.map(|point| point * 1.01).collect();
        let is_clear = layout::is_clear(&order, &roomier) && !scene.has_misleading_label;
        progress
            .go_on()
            .map(|()| Self::of_scene(concepts, order, labels, options, (scene, is_clear)))
    }
}

impl NodePlace {
    fn label(&self, role: Role) -> Option<&LabelPlace> {
        if role == Role::Objects { &self.object_label } else { &self.attribute_label }.as_ref()
    }
}

impl LabelPlace {
    /// The requested label at this place, with its text broken as nearly as can be into the saved lines.
    fn filled(&self, scene: &Scene, request: &LabelRequest) -> Option<FixedLabel> {
        let unlikeness =
            |text: &&Text| (text.lines != self.lines, text.lines.len().abs_diff(self.lines.len()));
        let text = request.shapes.iter().min_by_key(unlikeness)?.clone();
        let (Node { centre, subject, .. }, size) = (&scene.nodes[request.node], text.size());
        let [x, y] = self.offset;
        let middle = *centre + Point::new(x + (0.5 - self.align.share()) * size.x, y);
        let (frame, role) = (Rectangle::centred(middle, size), request.role);
        let label = Label { text, frame, alignment: self.align, role, subject: *subject };
        Some(FixedLabel { label, node: *centre, has_leader: self.leader })
    }
}
