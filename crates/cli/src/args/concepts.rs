//! The flags of `concepts`.

use clap::Args;
use triadica_analysis::Support;

use super::{
    choices::SideName,
    model::{ModelArgs, ViewArgs},
    output::OutputArgs,
};

#[derive(Args)]
pub(crate) struct ConceptsArgs {
    /// Add the covering pairs; for triconcepts, those of the extents, the intents and the modi
    #[arg(long)]
    pub(crate) order: bool,

    /// Add each concept's delta and stability: how well it survives the loss of objects
    #[arg(long)]
    pub(crate) stability: bool,

    /// Only the N most stable concepts, those of highest delta, with the best first
    #[arg(long, value_name = "N")]
    pub(crate) top: Option<usize>,

    /// Read the concepts of K1 or K2 back from the triconcepts of the padded meta-model
    #[arg(long, value_name = "SIDE", ignore_case = true, conflicts_with_all = ["given", "side"])]
    pub(crate) recover: Option<SideName>,

    /// Compute everything, but print only the counts
    #[arg(long, help_heading = "Output")]
    pub(crate) summary: bool,

    #[command(flatten)]
    pub(crate) sizes: SizeArgs,
    #[command(flatten)]
    pub(crate) view: ViewArgs,
    #[command(flatten)]
    pub(crate) output: OutputArgs,
    #[command(flatten)]
    pub(crate) model: ModelArgs,
}

#[derive(Args)]
pub(crate) struct SizeArgs {
    /// Only concepts with this many objects, such as 5 or 10%
    #[arg(long, value_name = "N", default_value = "0")]
    #[arg(hide_default_value = true)]
    pub(crate) min_support: Support,

    /// Only triconcepts with this many attributes
    #[arg(long, value_name = "N")]
    pub(crate) min_attributes: Option<usize>,

    /// Only triconcepts with this many conditions
    #[arg(long, value_name = "N")]
    pub(crate) min_conditions: Option<usize>,
}
