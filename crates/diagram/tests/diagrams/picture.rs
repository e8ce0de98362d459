//! An SVG picture, parsed.

use std::collections::BTreeMap;

pub(crate) struct Picture(Vec<Element>);

pub(crate) struct Element {
    attributes: BTreeMap<String, String>,
    /// For text: each line with the point that it is anchored at.
    pub(crate) lines: Vec<(String, [f64; 2])>,
}

impl Picture {
    pub(crate) fn new(svg: &str) -> Self {
        let element = |node: roxmltree::Node| Element {
            attributes: node
                .attributes()
                .map(|a| (a.name().to_owned(), a.value().to_owned()))
                .collect(),
            lines: (node.children().filter(|child| child.has_tag_name("tspan")))
                .map(|line| {
                    let anchor =
                        ["x", "y"].map(|name| line.attribute(name).unwrap().parse().unwrap());
                    (line.text().unwrap().to_owned(), anchor)
                })
                .collect(),
        };
        Self(roxmltree::Document::parse(svg).unwrap().descendants().map(element).collect())
    }

    pub(crate) fn all(&self, class: &str) -> Vec<&Element> {
        self.0
            .iter()
            .filter(|element| element.get("class").split(' ').any(|c| c == class))
            .collect()
    }

    /// The labels of one kind at a concept.
    pub(crate) fn label(&self, class: &str, concept: usize) -> String {
        let labels = self.all(class).into_iter();
        labels
            .filter(|label| label.get("data-node") == concept.to_string())
            .map(Element::text)
            .collect()
    }
}

impl Element {
    pub(crate) fn get(&self, name: &str) -> &str {
        self.attributes.get(name).map_or("", String::as_str)
    }

    pub(crate) fn centre(&self) -> [f64; 2] {
        self.point(["cx", "cy"])
    }

    pub(crate) fn ends(&self) -> [[f64; 2]; 2] {
        [self.point(["x1", "y1"]), self.point(["x2", "y2"])]
    }

    pub(crate) fn text(&self) -> String {
        self.lines.iter().map(|line| line.0.as_str()).collect::<Vec<_>>().join(" ")
    }

    /// The boxes [left, top, right, bottom] of the lines, each as wide as Helvetica sets it at least.
    pub(crate) fn line_boxes(&self) -> impl Iterator<Item = [f64; 4]> {
        self.line_boxes_in(|character| match character {
            'i' | 'j' | 'l' | '\'' => 0.22,
            ' ' | ',' | '.' | '-' | 'f' | 'r' | 't' | 'I' | '“' | '”' => 0.27,
            'm' => 0.83,
            _ => 0.5,
        })
    }

    /// The same in a font with these widths.
    pub(crate) fn line_boxes_in(
        &self,
        ems: impl Fn(char) -> f64,
    ) -> impl Iterator<Item = [f64; 4]> {
        let share = match self.get("text-anchor") {
            "start" => 0.0,
            "middle" => 0.5,
            _ => 1.0,
        };
        self.lines.iter().map(move |(text, [x, y])| {
            let width = 12.0 * text.chars().map(&ems).sum::<f64>();
            [x - share * width, y - 10.0, x + (1.0 - share) * width, y + 3.0]
        })
    }

    /// Whether the two stand for the same node.
    pub(crate) fn shares_node_with(&self, other: &Self) -> bool {
        ["data-node", "data-dimension", "data-class"]
            .iter()
            .all(|key| self.get(key) == other.get(key))
    }

    /// From a point to this stroke.
    pub(crate) fn distance_to(&self, point: [f64; 2]) -> f64 {
        let [[x1, y1], [x2, y2]] = self.ends();
        let (dx, dy) = (x2 - x1, y2 - y1);
        let share = ((point[0] - x1) * dx + (point[1] - y1) * dy) / (dx * dx + dy * dy).max(1e-9);
        let share = share.clamp(0.0, 1.0);
        distance(point, [x1 + share * dx, y1 + share * dy])
    }

    fn point(&self, names: [&str; 2]) -> [f64; 2] {
        names.map(|name| self.get(name).parse().unwrap())
    }
}

pub(crate) fn distance(a: [f64; 2], b: [f64; 2]) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}
