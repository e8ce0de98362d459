//! What a scene is made of.

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use crate::geometry::{NODE_RADIUS, Point, Rectangle, Segment};
use crate::text::{LINE_HEIGHT, Text};

pub(super) const MARGIN: f64 = 10.0;

#[derive(Clone, Debug, Default)]
pub(crate) struct Scene {
    pub(crate) strokes: Vec<Stroke>,
    pub(crate) nodes: Vec<Node>,
    pub(crate) labels: Vec<Label>,
    /// Whether some label does not plainly belong to its node, or was put on a node or a label.
    pub(crate) has_misleading_label: bool,
}

/// What an element of the picture stands for. Dimensions are 0, 1, 2 for extent, intent, modus.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Subject {
    Concept(usize),
    Cover { lower: usize, upper: usize },
    Triconcept { index: usize, classes: [usize; 3] },
    Class { dimension: usize, class: usize },
    ClassCover { dimension: usize, lower: usize, upper: usize },
    Picture,
}

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) centre: Point,
    pub(crate) subject: Subject,
    pub(crate) is_off_line: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Stroke {
    pub(crate) segment: Segment,
    pub(crate) pen: Pen,
    pub(crate) subject: Subject,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Pen {
    /// A class's line inside the triangle.
    Line,
    /// Its continuation out to the side diagram.
    Extension,
    /// A covering pair.
    Edge,
    /// From a triconcept to the line that it should be on.
    Connector,
    /// From a node to a label that found no room beside it.
    Leader,
}

/// How a pen draws. Nothing but black and grey is used, so that pictures survive printing.
pub(crate) struct Ink {
    pub(crate) name: &'static str,
    pub(crate) width: f64,
    pub(crate) percent_black: u32,
    /// The lengths of a dash and of the gap after it.
    pub(crate) dashes: Option<(f64, f64)>,
}

impl Ink {
    /// From 0 for black to 1 for white.
    #[cfg(feature = "print")]
    pub(crate) fn lightness(&self) -> f32 {
        1.0 - self.percent_black as f32 / 100.0
    }
}

impl Pen {
    /// From the back of the picture to the front.
    pub(crate) const ALL: [Self; 5] =
        [Self::Extension, Self::Line, Self::Edge, Self::Connector, Self::Leader];

    pub(crate) fn ink(self) -> Ink {
        let (name, width, percent_black, dashes) = match self {
            Self::Line => ("line", 0.7, 60, None),
            Self::Extension => ("extension", 0.6, 38, Some((3.0, 3.0))),
            Self::Edge => ("edge", 1.1, 100, None),
            Self::Connector => ("connector", 2.4, 100, None),
            Self::Leader => ("leader", 0.9, 100, Some((1.0, 1.8))),
        };
        Ink { name, width, percent_black, dashes }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Label {
    pub(crate) text: Text,
    pub(crate) frame: Rectangle,
    pub(crate) alignment: Alignment,
    pub(crate) role: Role,
    pub(crate) subject: Subject,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Alignment {
    Left,
    #[default]
    Centre,
    Right,
}

impl Alignment {
    /// How much of a line lies to the left of its anchor.
    pub(crate) fn share(self) -> f64 {
        match self {
            Self::Left => 0.0,
            Self::Centre => 0.5,
            Self::Right => 1.0,
        }
    }
}

/// What a label lists. Objects are set in italics and captions in bold.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Role {
    Objects,
    Attributes,
    Conditions,
    Caption,
    Remark,
}

impl Label {
    /// The point at half height that the lines are aligned to.
    pub(crate) fn anchor(&self) -> Point {
        let centre = self.frame.centre();
        match self.alignment {
            Alignment::Left => Point::new(self.frame.min.x, centre.y),
            Alignment::Centre => centre,
            Alignment::Right => Point::new(self.frame.max.x, centre.y),
        }
    }

    /// Each line, with the point on its baseline that it is aligned to.
    pub(crate) fn lines(&self) -> impl Iterator<Item = (Point, &str)> {
        self.text.lines.iter().enumerate().map(|(index, line)| {
            let baseline = self.frame.max.y - LINE_HEIGHT * (index as f64 + 0.78);
            (Point::new(self.anchor().x, baseline), line.as_str())
        })
    }

    /// The frame that the label would need in the widest font that a viewer may fall back on.
    fn widest_frame(&self) -> Rectangle {
        let width = self.text.widest();
        let left = self.anchor().x - width * self.alignment.share();
        let Rectangle { min, max } = self.frame;
        Rectangle { min: Point::new(left, min.y), max: Point::new(left + width, max.y) }
    }
}

impl Scene {
    /// A picture of nothing but these words.
    pub(crate) fn of_remark(remark: &str) -> Self {
        let mut scene = Self::default();
        scene.add_remark(remark.to_owned());
        scene
    }

    /// The box that holds everything, with a margin.
    pub(crate) fn bounds(&self) -> Rectangle {
        let nodes = self.nodes.iter().map(|node| Rectangle::at(node.centre).grown(NODE_RADIUS));
        let strokes =
            self.strokes.iter().map(|s| Rectangle::around([s.segment.from, s.segment.to]));
        let labels = self.labels.iter().map(|label| label.frame);
        let drawn = nodes.chain(strokes).chain(labels).reduce(Rectangle::union).unwrap_or_default();
        let widest = self.labels.iter().map(Label::widest_frame);
        widest.fold(drawn.grown(MARGIN), Rectangle::union)
    }

    pub(crate) fn add_stroke(&mut self, from: Point, to: Point, pen: Pen, subject: Subject) {
        self.strokes.push(Stroke { segment: Segment::new(from, to), pen, subject });
    }

    /// Writes a line about the whole picture under it.
    pub(crate) fn add_remark(&mut self, remark: String) {
        let (text, bounds) = (Text::line(remark), self.bounds());
        let centre = Point::new(bounds.centre().x, bounds.min.y - text.size().y / 2.0);
        let frame = Rectangle::centred(centre, text.size());
        let (alignment, role, subject) = (Alignment::Centre, Role::Remark, Subject::Picture);
        self.labels.push(Label { text, frame, alignment, role, subject });
    }

    /// Those of the shown names beyond ASCII that pass the test, each once.
    pub(crate) fn names_with(&self, test: impl Fn(&str) -> bool) -> Vec<String> {
        let mut seen = FxHashSet::default();
        let names = self.labels.iter().flat_map(|label| label.text.foreign_names.iter());
        names.filter(|name| seen.insert(*name) && test(name)).cloned().collect()
    }

    pub(crate) fn strokes_of(&self, pen: Pen) -> impl Iterator<Item = &Stroke> {
        self.strokes.iter().filter(move |stroke| stroke.pen == pen)
    }
}
