//! Line diagrams of concept lattices, and Lehmann and Wille's triadic diagram.
//!
//! A diagram is laid out once, when it is made, and can then be written as SVG, TikZ, JSON and,
//! for a [`LineDiagram`], DOT. The same input always gives the same picture. The feature `print`,
//! on by default, adds PDF and PNG.
//!
//! Numbered definitions, lemmas, algorithms and figures, such as "Fig. 2", are those of
//! Yingjian Wang, *Meta-Modelling in Formal Concept Analysis*, which these pages call "the paper".
//!
//! ```
//! use triadica_diagram::{Labels, LineDiagram, Options, TriadicDiagram};
//! use triadica_dyadic::{Context, Lattice};
//! use triadica_triadic::{MetaModel, MinimumSizes, TriadicStructure};
//!
//! let people = ["Jack", "Jason", "James"].map(String::from);
//! let careers = ["Student", "Librarian", "Professor"].map(String::from);
//! let places = ["Classroom", "Library", "Office"].map(String::from);
//! let k1 = Context::from_rows(&["x..", ".x.", "..x"])?;
//! let k2 = Context::from_rows(&["xx.", ".xx", "x.x"])?;
//!
//! let cube = LineDiagram::new(&Lattice::new(&k2), Labels::new(&careers, &places, &[]), Options::new());
//! assert!(cube.to_svg().contains("Library"));
//!
//! let structure = TriadicStructure::new(&MetaModel::new(k1, k2)?, MinimumSizes::new());
//! let triangle = TriadicDiagram::new(&structure, Labels::new(&people, &careers, &places), Options::new());
//! assert!(triangle.is_exact());
//! assert!(triangle.to_tikz().contains("James"));
//! # Ok::<(), triadica_dyadic::ContextError>(())
//! ```

mod annealing;
mod geometry;
mod labels;
mod layout;
mod line;
mod note;
mod options;
mod order;
#[cfg(feature = "print")]
mod print;
mod print_size;
mod render;
pub mod report;
mod scene;
mod text;
mod triadic;

pub use labels::Labels;
pub use line::LineDiagram;
#[doc(hidden)]
pub use line::{Arrangement, LabelPlace, NodePlace};
pub use note::Note;
pub use options::{Labelling, Options};
#[cfg(feature = "print")]
pub use print::Print;
pub use triadic::TriadicDiagram;
