//! Files and names for triadica: reads the tables that people have, and
//! writes the formats that other FCA tools read.
//!
//! The mathematical crates work on indices. A [`NamedModel`] pairs their model with its [`Names`].
//!
//! ```
//! use triadica_formats::{Format, Source, read_meta_model};
//!
//! // Paths work too: read_meta_model("dishes.xlsx", "ingredients.csv").
//! let dishes = Source::bytes("dishes.csv", ";flour;eggs\npancakes;x;x\nomelette;;x\n");
//! let ingredients = Source::bytes("ingredients.csv", ",vegan\neggs,no\nflour,yes\n");
//! let reading = read_meta_model(dishes, ingredients)?;
//! assert!(reading.warnings().is_empty());
//!
//! let model = reading.model();
//! let vegan = model.names().condition_set(["vegan"])?;
//! let mut cxt = Vec::new();
//! model.conditional_context(&vegan).write(Format::Burmeister, &mut cxt)?;
//! assert!(cxt.ends_with(b"flour\neggs\nX.\n..\n"));
//! # Ok::<(), triadica_formats::Error>(())
//! ```
//!
//! [`read()`] finds the [`Format`], encoding, separator and layout from the content. What it has to
//! guess it reports as a [`Warning`]; what it cannot decide is an [`Error`] that names the option in
//! [`ReadOptions`] that settles it. Their [`Advice`] is data. It displays as a flag of the command,
//! and a [`Wording`] gives it other words.
//!
//! A [`Source`] may also be rows, columns, pairs, triples or baskets in memory.
//!
//! [`SavedRules`] reads implications that were saved or written by hand.
//!
//! Lemmas, definitions and tables that are cited by number alone, such as "Lemma 5", are those of
//! Yingjian Wang, "Meta-Modelling in Formal Concept Analysis".
//!
//! # Features
//!
//! `files`, on by default, brings in the dependencies for workbooks, gzip, ConExp's XML and
//! guessing code pages. Without it every item remains, and such input gives [`ErrorKind::Unsupported`].
//!
//! # The floors of the source
//!
//! Each folder uses only those on lower lines, and no files import each other in a circle.
//!
//! | floor | job |
//! |---|---|
//! | `read`, `write` | choose a format and call it; join K1 to K2 |
//! | `files` | one module for each file format; those made of cells yield a grid |
//! | `layouts` | from a grid to a model: cross table, many-valued table, pairs, triples, baskets |
//! | `scaling`, `rules` | from values to crosses; implications from a file |
//! | `input` | sources, decoding, the grid, and the notes that a reader keeps |
//! | `model`, `options` | names, the named model and its edits; formats, scales and other choices |
//! | `text` | lines, marks, numbers and dates |
//! | `diagnostics` | errors, warnings, advice and limits |

mod diagnostics;
mod files;
mod input;
mod layouts;
mod model;
mod options;
mod read;
mod rules;
mod scaling;
mod text;
mod write;

pub use diagnostics::{
    Advice, Command, Error, ErrorKind, Flags, Message, Place, Setting, Warning, WarningKind,
    Wording, limits,
};
pub use input::{Description, Source};
pub use model::{ModelKind, NamedModel, Names};
pub use options::{Format, ReadOptions, Scaling, Separator};
pub use read::{Example, Reading, read, read_meta_model};
pub use rules::{BaseParser, SavedBase, SavedRules, Scope};
pub use text::spreadsheet_text;
pub use write::WriteOptions;
