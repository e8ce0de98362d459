//! All of triadica as one library: names in, names out. The `triadica` command is a thin front on it.
//!
//! ```
//! use triadica_analysis::Model;
//!
//! let model = Model::example("dishes")?; // or Model::read_tables("k1.csv", "k2.csv")
//! let base = model.implications().given(["egg-free"]).base()?;
//! for rule in base.supported_rules() {
//!     println!("{rule}"); // such as: milk → butter
//! }
//! # assert!(base.supported_rules().any(|rule| rule.to_string() == "milk → butter"));
//! # Ok::<(), triadica_analysis::Error>(())
//! ```
//!
//! A [`Model`] comes from files or from memory, and is cheap to clone. Each of its questions is a
//! small builder:
//!
//! | question | answer |
//! |---|---|
//! | [`Model::implications`] | [`Bases`], one [`Base`], or one [`Share`] of a job for [`Merge`] |
//! | [`Model::rules`] | [`AssociationRules`], [`RuleCounts`], or one [`Share`] |
//! | [`Model::concepts`] | [`Concepts`], or [`ConceptCounts`] |
//! | [`Model::check`] | a [`Verdict`], or [`HoldsWhere`] |
//! | [`Model::derive`] | a [`Derivation`] |
//! | [`Model::explore`] | an [`Exploration`], which asks an expert and gives its [`Standing`] |
//! | [`Model::info`] | [`Info`] |
//! | `Model::draw`, `Model::report` | a picture; a web page |
//! | [`RuleFile::check`], [`RuleFile::derive`], [`RuleFile::minimize`] | an [`Entailment`]; a [`Derivation`]; [`Bases`] |
//!
//! - An [`Answer`] owns what it needs, can go to another thread, and writes itself in every
//!   [`ResultFormat`].
//! - A question takes a [`Progress`], through which another thread can watch it and stop it.
//! - Advice in an [`Error`] or a [`Warning`] is data. It displays as flags of the command, and a
//!   [`Wording`] puts it in other words.
//! - Work runs in the current `rayon` pool. No answer depends on the number of threads.
//!
//! Wherever a list of names is asked for, an item may hold several, separated by commas. An item that
//! is exactly a name is never split. The empty list is `[""; 0]`.
//!
//! Lemmas and definitions that are cited by number, such as "Lemma 5", are those of Yingjian Wang,
//! "Meta-Modelling in Formal Concept Analysis".
//!
//! # Cargo features
//!
//! Both are on by default. `files` reads workbooks, gzip and XML, and guesses code pages. `draw` makes
//! diagrams and the report page.

mod bases;
mod check;
mod concepts;
mod derive;
#[cfg(feature = "draw")]
mod draw;
mod error;
mod explore;
mod implications;
mod info;
mod model;
mod phrases;
mod print;
mod probe;
mod progress;
mod rule_file;
mod rules;
mod share;
mod snapshot;
mod support;

pub use bases::{Base, BaseCounts, BaseKind, Bases, Rule};
pub use check::{CheckQuestion, Entailment, Frequency, HoldsWhere, Verdict};
pub use concepts::{Concept, ConceptCounts, Concepts, ConceptsQuestion};
pub use derive::{ClosureQuestion, Derivation, DeriveQuestion};
#[cfg(feature = "draw")]
pub use draw::{DrawQuestion, Layout, Picture, PictureFormat, ReportQuestion};
pub use error::{Error, Result};
pub use explore::{
    Claim, Counterexample, Expert, Exploration, History, OpenQuestion, PastAnswer, Reply, Standing,
};
pub use implications::ImplicationsQuestion;
pub use info::{Info, InfoQuestion};
pub use model::{Changes, Loader, Model};
#[doc(hidden)]
pub use phrases::harmless;
pub use print::{Answer, ResultFormat, Style};
pub use progress::{Progress, Status};
pub use rule_file::RuleFile;
pub use rules::{AssociationRule, AssociationRules, Confidence, Lift, RuleCounts, RulesQuestion};
pub use share::{Merge, Share, Shares};
pub use support::Support;
#[cfg(feature = "draw")]
pub use triadica_diagram::Labelling;
pub use triadica_formats::{
    Advice, Command, Description, ErrorKind, Example, Flags, Format, Message, ModelKind,
    NamedModel, Place, ReadOptions, Scaling, Separator, Setting, Source, Warning, WarningKind,
    Wording, WriteOptions,
};
pub use triadica_implications::{Algorithm, Shard};
pub use triadica_rules::{Kind as RuleKind, Ranking};
pub use triadica_triadic::{Padding, Side};
#[doc(hidden)]
pub use {bases::StoredBases, concepts::StoredConcepts, rules::StoredRules};
pub use {triadica_dyadic as dyadic, triadica_formats as formats, triadica_triadic as triadic};
