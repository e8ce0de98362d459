//! The flags of `rules`.

use clap::Args;
use triadica_analysis::{Confidence, Lift, Shard, Support};

use super::{
    choices::{RankingName, RuleKindName},
    model::{ModelArgs, TableName},
    output::OutputArgs,
    values::shard,
};

#[derive(Args)]
pub(crate) struct RulesArgs {
    /// Only the N best [default: 50, or all with --min-support]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    pub(crate) top: Option<usize>,

    /// Rank by this measure; lift and confidence need --min-support [default: leverage]
    #[arg(long, value_name = "MEASURE", ignore_case = true)]
    pub(crate) sort: Option<RankingName>,

    /// Every rule whose two sides this many objects have, such as 20 or 1%
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    pub(crate) min_support: Option<Support>,

    /// Only rules that are right this often, such as 80% or 0.8 [default: 50%]
    #[arg(long, value_name = "SHARE", allow_negative_numbers = true)]
    pub(crate) min_confidence: Option<Confidence>,

    /// Only rules that are right this many times as often as by chance, such as 1.5
    #[arg(long, value_name = "FACTOR", allow_negative_numbers = true)]
    pub(crate) min_lift: Option<Lift>,

    /// Only rules whose premise has all of these attributes
    #[arg(long = "if", value_name = "ATTRIBUTES", allow_hyphen_values = true)]
    pub(crate) premise: Vec<String>,

    /// Only rules whose conclusion is among these attributes
    #[arg(long = "then", value_name = "ATTRIBUTES", allow_hyphen_values = true)]
    pub(crate) conclusion: Vec<String>,

    /// Only rules whose premise has at most N attributes
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    pub(crate) max_premise: Option<usize>,

    /// Rules in whose premise every attribute raises the confidence, all rules, or the Luxenburger base
    #[arg(long, ignore_case = true, default_value = "productive")]
    pub(crate) kind: RuleKindName,

    /// Only the rules of what holds under all of these conditions at once
    #[arg(long, value_name = "CONDITIONS", allow_hyphen_values = true)]
    pub(crate) given: Vec<String>,

    /// Use only one cross table of a model with conditions; rolled-up is objects × conditions
    #[arg(long, ignore_case = true, conflicts_with = "given")]
    pub(crate) side: Option<TableName>,

    /// Compute the K-th of N shares of the rules with --min-support, as JSON for `merge`
    #[arg(long, value_name = "K/N", value_parser = shard)]
    pub(crate) shard: Option<Shard>,

    /// Compute everything, but print only the counts
    #[arg(long, help_heading = "Output")]
    pub(crate) summary: bool,

    #[command(flatten)]
    pub(crate) output: OutputArgs,
    #[command(flatten)]
    pub(crate) model: ModelArgs,
}
