//! The flags of the commands that answer one question.

use std::path::PathBuf;

use clap::Args;

use super::{
    implications::Detail,
    model::{ModelArgs, TableName, ViewArgs},
    output::OutputArgs,
};

#[derive(Args)]
pub(crate) struct CheckArgs {
    /// The premise: attributes, separated by commas [default: none]
    #[arg(long = "if", value_name = "ATTRIBUTES", allow_hyphen_values = true)]
    pub(crate) premise: Vec<String>,

    /// The conclusion
    #[arg(long = "then", value_name = "ATTRIBUTES", allow_hyphen_values = true, required = true)]
    pub(crate) conclusion: Vec<String>,

    /// Under all of these conditions at once
    #[arg(long, value_name = "CONDITIONS", allow_hyphen_values = true, group = "scope")]
    pub(crate) given: Vec<String>,

    /// Under each of these conditions separately
    #[arg(long, value_name = "CONDITIONS", allow_hyphen_values = true, group = "scope")]
    pub(crate) under_each: Vec<String>,

    /// List the single conditions under which the rule holds
    #[arg(long = "where", group = "scope")]
    pub(crate) list_conditions: bool,

    /// In only one cross table of a model with conditions; rolled-up is objects × conditions
    #[arg(long, ignore_case = true, group = "scope", conflicts_with = "base")]
    pub(crate) side: Option<TableName>,

    /// Reason from these saved or hand-written rules; a MODEL then only supplies the attributes
    #[arg(long, value_name = "FILE")]
    pub(crate) base: Option<PathBuf>,

    #[command(flatten)]
    pub(crate) output: OutputArgs,
    #[command(flatten)]
    pub(crate) model: ModelArgs,
}

#[derive(Args)]
pub(crate) struct DeriveArgs {
    /// Start from these objects
    #[arg(long, value_name = "NAMES", allow_hyphen_values = true)]
    pub(crate) objects: Vec<String>,

    /// Start from these attributes
    #[arg(long, value_name = "NAMES", allow_hyphen_values = true)]
    pub(crate) attributes: Vec<String>,

    /// Start from these conditions
    #[arg(long, value_name = "NAMES", allow_hyphen_values = true)]
    #[arg(conflicts_with_all = ["given", "side"])]
    pub(crate) conditions: Vec<String>,

    /// Close the attributes under these saved or hand-written rules
    #[arg(long, value_name = "FILE", conflicts_with_all = ["objects", "conditions", "side"])]
    pub(crate) base: Option<PathBuf>,

    #[command(flatten)]
    pub(crate) view: ViewArgs,
    #[command(flatten)]
    pub(crate) output: OutputArgs,
    #[command(flatten)]
    pub(crate) model: ModelArgs,
}

#[derive(Args)]
pub(crate) struct MinimizeArgs {
    /// Rules as JSON, as JSON Lines, or one on each line; - is standard input
    #[arg(value_name = "FILE")]
    pub(crate) base: PathBuf,

    #[command(flatten)]
    pub(crate) output: OutputArgs,
    #[command(flatten)]
    pub(crate) detail: Detail,
}

#[derive(Args)]
pub(crate) struct InfoArgs {
    /// List every name, and count the classes however many there are
    #[arg(long)]
    pub(crate) all: bool,

    #[command(flatten)]
    pub(crate) output: OutputArgs,
    #[command(flatten)]
    pub(crate) model: ModelArgs,
}
