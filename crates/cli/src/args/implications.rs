//! The flags of `implications` and `merge`.

use std::path::PathBuf;

use clap::Args;
use triadica_analysis::{Shard, Style, Support};

use super::{
    choices::{AlgorithmName, BaseKindName},
    model::{ModelArgs, TableName},
    output::OutputArgs,
    values::shard,
};

#[derive(Args)]
pub(crate) struct ImplicationsArgs {
    /// Only the base of what holds under all of these conditions at once
    #[arg(long, value_name = "CONDITIONS", allow_hyphen_values = true, group = "scope")]
    pub(crate) given: Vec<String>,

    /// A base for each single condition; equal ones are listed once
    #[arg(long, group = "scope")]
    pub(crate) each_condition: bool,

    /// Only the base of what holds under each of these conditions separately
    #[arg(long, value_name = "CONDITIONS", allow_hyphen_values = true, group = "scope")]
    pub(crate) under_each: Vec<String>,

    /// Use only one cross table of a model with conditions; rolled-up is objects × conditions
    #[arg(long, ignore_case = true, group = "scope", conflicts_with = "shard")]
    pub(crate) side: Option<TableName>,

    /// Which base: stem has the fewest rules, direct has every smallest reason for each attribute
    #[arg(long, ignore_case = true, default_value = "stem")]
    pub(crate) kind: BaseKindName,

    /// Only rules whose premise this many objects have, such as 5 or 10%
    #[arg(long, value_name = "N", default_value = "0")]
    #[arg(hide_default_value = true)]
    pub(crate) min_support: Support,

    /// How to compute a stem base; all give the same output, and the last two need a meta-model
    #[arg(long, value_name = "NAME", default_value = "auto")]
    pub(crate) algorithm: AlgorithmName,

    /// Compute the K-th of N shares of the bases, as JSON for `merge`
    #[arg(long, value_name = "K/N", value_parser = shard)]
    #[arg(conflicts_with_all = ["given", "under_each"])]
    pub(crate) shard: Option<Shard>,

    #[command(flatten)]
    pub(crate) output: OutputArgs,
    #[command(flatten)]
    pub(crate) detail: Detail,
    #[command(flatten)]
    pub(crate) model: ModelArgs,
}

/// How much of each base is printed.
#[derive(Args, Clone, Copy)]
#[command(next_help_heading = "Output")]
pub(crate) struct Detail {
    /// Compute everything, but print only the counts
    #[arg(long)]
    pub(crate) summary: bool,

    /// In text, leave nothing out: impossible premises, bases without rules, the rest of a long list
    #[arg(long)]
    pub(crate) all: bool,

    /// Write out what an impossible premise implies: every other attribute
    #[arg(long)]
    pub(crate) expand: bool,
}

impl Detail {
    pub(crate) fn of(self, style: Style) -> Style {
        style.all(self.all).expand(self.expand)
    }
}

#[derive(Args)]
pub(crate) struct MergeArgs {
    /// Every share of one job, in any order
    #[arg(value_name = "SHARE", required = true)]
    pub(crate) shares: Vec<PathBuf>,

    #[command(flatten)]
    pub(crate) output: OutputArgs,
    #[command(flatten)]
    pub(crate) detail: Detail,
}
