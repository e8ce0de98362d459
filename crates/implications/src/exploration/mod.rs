//! Attribute exploration, as a state machine: give me the question, here is an answer.
//!
//! ```
//! use triadica_dyadic::{AttributeSet, Context, Progress};
//! use triadica_implications::exploration::{Answer, Example, Exploration};
//! use triadica_triadic::Model;
//!
//! let mut exploration = Exploration::new(&Model::Dyadic(Context::from_rows(&["xx"])?));
//! // Does everything have both attributes? No: here is an object with neither.
//! let first = exploration.question(&Progress::new())?.expect("a question");
//! exploration.answer(Answer::no(first, Example::complete([AttributeSet::new()])))?;
//! while let Some(question) = exploration.question(&Progress::new())? {
//!     exploration.answer(Answer::yes(question))?;
//! }
//! assert_eq!(exploration.answers().len(), 3);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A triadic context has a *layer*, one cross table, for each condition. A single table, and K1 of a
//! meta-model, count as the one layer of condition 0.
//!
//! The next question depends only on what is known, and not on the order in which it was learnt. So
//! the start and the answers are the whole state, and any answer can be left out of it.
//!
//! # Literature
//!
//! - B. Ganter, "Two basic algorithms in concept analysis", 1984. Exploration in the lectic order.
//! - F. Baader, B. Ganter, U. Sattler and B. Sertkaya, "Completing description logic knowledge bases
//!   using formal concept analysis", IJCAI 2007. Examples that are partly unknown.
//! - P. Burmeister and R. Holzer, "Treating incomplete knowledge in formal concept analysis", 2005.
//!   Questions that stay open.
//! - M. Felde and G. Stumme, "Triadic exploration and exploration with multiple experts", ICFCA 2021.

mod agenda;
mod budget;
mod exchange;
mod findings;
mod knowledge;
mod largest_first;
mod layer;
mod level;
mod machine;
mod refusal;
mod table;
mod walk;

pub use exchange::{Answer, Example, Question};
pub use machine::Exploration;
pub use refusal::{Origin, Refusal};
#[doc(hidden)]
pub use table::Table;
