//! What the reader of a diagram should be told about it.

use std::fmt;

use crate::print_size::{self, TEXT_HEIGHT, TEXT_WIDTH, text_size};
use crate::scene::Scene;

/// A way in which a diagram falls short. It is drawn all the same.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Note {
    /// There are too many nodes to read. Minimum sizes cut a diagram down.
    #[non_exhaustive]
    TooLarge {
        /// The number of concepts or triconcepts.
        nodes: usize,
        /// The most that count as readable.
        readable: usize,
    },
    /// Some triconcepts of a triadic diagram are off one of their lines, and are marked.
    #[non_exhaustive]
    NotExact {
        /// How many are.
        off_line: usize,
        /// Whether no exact drawing exists. If false, the structure was too large to find out.
        is_unavoidable: bool,
    },
    /// Although the diagram is not too large, a node touches another node, or an edge or a line
    /// that is not its own, or a label does not plainly belong to its node. In a saved layout, a
    /// label may also cover a node or another label.
    Crowded,
    /// Although there are not too many nodes, the text would be under 5 points at a page width of
    /// 16 cm. Shorter labels help, and so do minimum sizes.
    #[non_exhaustive]
    TooWide {
        /// The width of the picture with text of 9 points.
        centimetres: usize,
    },
    /// In a PDF or PNG, boxes stand for characters that no installed font has.
    #[non_exhaustive]
    NoFont {
        /// The names with such characters, as they are shown.
        names: Vec<String>,
    },
    /// In a TikZ picture, boxes will stand for characters unless TeX is given a font that has them.
    #[non_exhaustive]
    NoTexFont {
        /// The names with such characters, as they are shown.
        names: Vec<String>,
    },
    /// A PNG has fewer than 300 dots per inch, since more would fill the memory.
    #[non_exhaustive]
    Coarse {
        /// How many it has.
        dots_per_inch: usize,
    },
    /// As [`TooWide`](Self::TooWide), at a page height of 22 cm. Only the worse of the two is noted.
    #[non_exhaustive]
    TooTall {
        /// The height of the picture with text of 9 points.
        centimetres: usize,
    },
    /// There is no concept or triconcept to draw.
    Empty,
}

impl Note {
    /// Those on the size and the crowding of a diagram, whose kind is `readable` up to so many nodes.
    pub(crate) fn on_legibility(
        scene: &Scene,
        nodes: usize,
        readable: usize,
        is_clear: bool,
    ) -> Vec<Self> {
        match nodes {
            0 => vec![Self::Empty],
            _ if nodes > readable => vec![Self::TooLarge { nodes, readable }],
            _ => (!is_clear)
                .then_some(Self::Crowded)
                .into_iter()
                .chain(print_size::unreadable(scene))
                .collect(),
        }
    }
}

impl fmt::Display for Note {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::TooLarge { nodes, readable } => {
                let (nodes, readable) = (with_commas(nodes), with_commas(readable));
                write!(
                    out,
                    "a diagram of {nodes} nodes is unreadable (about {readable} can be read)"
                )
            }
            Self::NotExact { off_line, is_unavoidable } => {
                let cause = match is_unavoidable {
                    true => "this context has no exact triadic diagram",
                    false => {
                        "no exact triadic diagram was found, though so large a context may have one"
                    }
                };
                write!(out, "{cause}; {}", off_line_legend(off_line))
            }
            Self::TooWide { centimetres } => write!(
                out,
                "the diagram is {centimetres} cm wide, and at a page width of {TEXT_WIDTH} cm its \
                 text is too small to read ({:.1} pt)",
                text_size(centimetres as f64, TEXT_WIDTH)
            ),
            Self::TooTall { centimetres } => write!(
                out,
                "the diagram is {centimetres} cm tall, and at a page height of {TEXT_HEIGHT} cm its \
                 text is too small to read ({:.1} pt)",
                text_size(centimetres as f64, TEXT_HEIGHT)
            ),
            Self::Empty => out.write_str("the diagram is empty"),
            Self::NoFont { ref names } => {
                write!(out, "no installed font has all characters of {}", listed(names))
            }
            Self::NoTexFont { ref names } => write!(
                out,
                "LaTeX's default fonts lack some characters of {}, and boxes will stand for those",
                listed(names)
            ),
            Self::Coarse { dots_per_inch } => {
                write!(out, "so large a picture gets only {dots_per_inch} dots per inch as a PNG")
            }
            Self::Crowded => out.write_str(
                "the diagram is so dense that some nodes or labels are too near to lines, labels \
                 or other nodes",
            ),
        }
    }
}

pub(crate) fn off_line_legend(count: usize) -> String {
    match count {
        1 => "1 triconcept, drawn black, is off a line and is tied to it by a bar".to_owned(),
        _ => format!(
            "{} triconcepts, drawn black, are off a line and are tied to it by a bar",
            with_commas(count)
        ),
    }
}

fn listed(names: &[String]) -> String {
    const MOST: usize = 10;
    let quoted: Vec<String> = names.iter().take(MOST).map(|name| format!("\"{name}\"")).collect();
    match names.len().saturating_sub(MOST) {
        0 => quoted.join(", "),
        rest => format!("{} and {} more", quoted.join(", "), with_commas(rest)),
    }
}

fn with_commas(number: usize) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", with_commas(number / 1000), number % 1000),
    }
}
