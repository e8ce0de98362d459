//! The flags of `explore`.

use std::path::PathBuf;

use clap::{ArgGroup, Args};

use super::{model::ModelArgs, output::OutputArgs};

#[derive(Args)]
pub(crate) struct ExploreArgs {
    /// Keep the exploration in this file, and go on from it if it exists
    #[arg(long, value_name = "FILE", required_unless_present = "expert")]
    pub(crate) state: Option<PathBuf>,

    /// Start from these attributes alone, in place of a MODEL
    #[arg(long, value_name = "NAMES", allow_hyphen_values = true)]
    #[arg(conflicts_with_all = ["files", "example"])]
    attributes: Vec<String>,

    /// With --attributes: explore a triadic context with these conditions
    #[arg(long, value_name = "NAMES", allow_hyphen_values = true, requires = "attributes")]
    #[arg(conflicts_with_all = ["files", "example"])]
    conditions: Vec<String>,

    /// Rules that are known beforehand, saved or hand-written
    #[arg(long, value_name = "FILE")]
    pub(crate) background: Vec<PathBuf>,

    /// Let this larger table answer every question; give it twice for K1 and K2
    #[arg(long, value_name = "FILE", conflicts_with = "step")]
    pub(crate) expert: Vec<PathBuf>,

    #[command(flatten)]
    pub(crate) step: StepArgs,
    #[command(flatten)]
    pub(crate) output: OutputArgs,

    /// Also write the examples so far as a table, in the format of the file's extension
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    pub(crate) save_examples: Option<PathBuf>,

    /// Also write the rules so far as JSON, which `check --base` reads
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    pub(crate) save_rules: Option<PathBuf>,

    /// In text, also list the premises that nothing has, and cut no list short
    #[arg(long, help_heading = "Output")]
    pub(crate) all: bool,

    #[command(flatten)]
    pub(crate) model: ModelArgs,
}

#[derive(Args)]
#[command(next_help_heading = "One step, without the dialogue")]
#[command(group(ArgGroup::new("step").args(["yes", "no", "skip", "undo", "answers"])))]
pub(crate) struct StepArgs {
    /// The rule in question holds
    #[arg(long)]
    pub(crate) yes: bool,

    /// It does not hold: an object of this name refutes it
    #[arg(long, value_name = "NAME", allow_hyphen_values = true)]
    pub(crate) no: Option<String>,

    /// All that this object has; in a triadic context CONDITION:A,B, repeated for each condition
    #[arg(long, value_name = "ATTRIBUTES", allow_hyphen_values = true, requires = "no")]
    #[arg(conflicts_with_all = ["yes", "skip", "undo", "answers", "expert"])]
    pub(crate) has: Vec<String>,

    /// What it may have or lack, written like --has
    #[arg(long, value_name = "ATTRIBUTES", allow_hyphen_values = true, requires = "no")]
    #[arg(conflicts_with_all = ["yes", "skip", "undo", "answers", "expert"])]
    pub(crate) unknown: Vec<String>,

    /// I don't know: leave the question open
    #[arg(long)]
    pub(crate) skip: bool,

    /// With --yes or --no in a triadic context: the rule holds under these conditions
    #[arg(long, value_name = "CONDITIONS", allow_hyphen_values = true, requires = "step")]
    #[arg(conflicts_with_all = ["skip", "undo", "answers", "expert"])]
    pub(crate) holds_under: Vec<String>,

    /// The answer is only about this part of the conclusion
    #[arg(long, value_name = "ATTRIBUTES", allow_hyphen_values = true, requires = "step")]
    #[arg(conflicts_with_all = ["undo", "answers", "expert"])]
    pub(crate) only: Vec<String>,

    /// Refuse the answer unless the present question has this id, which its JSON gives
    #[arg(long, value_name = "ID", requires = "step", conflicts_with_all = ["undo", "answers", "expert"])]
    pub(crate) question: Option<String>,

    /// Take back the last answer, or the one with this number; later answers are kept
    #[arg(long, value_name = "N", num_args = 0..=1, require_equals = true)]
    pub(crate) undo: Option<Option<usize>>,

    /// List the answers so far, with their numbers
    #[arg(long)]
    pub(crate) answers: bool,
}

impl ExploreArgs {
    pub(crate) fn attributes(&self) -> Vec<String> {
        self.attributes.iter().flat_map(|list| separated(list)).collect()
    }

    pub(crate) fn conditions(&self) -> Vec<String> {
        self.conditions.iter().flat_map(|list| separated(list)).collect()
    }
}

/// Commas separate new names, except between double quotes. Other flags need no quotes, as they can
/// look their names up.
fn separated(list: &str) -> Vec<String> {
    let (mut names, mut rest) = (Vec::new(), Some(list));
    while let Some(text) = rest.map(str::trim_start) {
        let name;
        (name, rest) = quoted(text).unwrap_or_else(|| match text.split_once(',') {
            Some((first, others)) => (first.to_owned(), Some(others)),
            None => (text.to_owned(), None),
        });
        names.push(name);
    }
    names
}

/// The first name if it is in quotes, within which a quote is doubled, and what follows its comma.
fn quoted(text: &str) -> Option<(String, Option<&str>)> {
    let (mut parts, mut rest) = (Vec::new(), text);
    while let Some(inner) = rest.strip_prefix('"') {
        let part;
        (part, rest) = inner.split_once('"')?;
        parts.push(part);
    }
    let rest = rest.trim_start();
    let is_whole = !parts.is_empty() && (rest.is_empty() || rest.starts_with(','));
    is_whole.then(|| (parts.join("\""), rest.get(1..)))
}
