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
//! [`ReadOptions`] that settles it, by its flag on the command line.
//!
//! [`SavedRules`] reads implications that were saved or written by hand.

mod burmeister;
mod conexp;
mod counted_lines;
mod data_peeler;
mod diagnostics;
mod edit;
mod error;
mod example;
mod fimi;
mod format;
mod galicia;
mod json;
pub mod limits;
mod model;
mod model_kind;
mod names;
mod numbering;
mod read;
mod saved;
mod scaling;
mod sheet;
mod similar;
mod spreadsheet_text;
mod warning;
mod wording;
mod write;
mod xml;

pub use diagnostics::{Advice, Command, Flags, Message, Setting, Wording};
pub use error::{Error, ErrorKind, Place};
pub use example::Example;
pub use format::Format;
pub use model::NamedModel;
pub use model_kind::ModelKind;
pub use names::Names;
pub use read::{Description, ReadOptions, Reading, Separator, Source, read, read_meta_model};
pub use saved::{SavedBase, SavedRules, Scope};
pub use scaling::Scaling;
pub use spreadsheet_text::spreadsheet_text;
pub use warning::{Warning, WarningKind};
pub use write::WriteOptions;
