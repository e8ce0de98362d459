//! The flags of the commands that write files of their own kind.

use std::path::PathBuf;

use clap::Args;
use triadica_analysis::Format;

use super::{
    choices::{LabellingName, PictureFormatName},
    concepts::SizeArgs,
    model::{ModelArgs, ViewArgs},
};

#[derive(Args)]
pub(crate) struct ConvertArgs {
    /// Write to this file, which is replaced only when the command succeeds
    #[arg(long, short, value_name = "FILE")]
    pub(crate) output: Option<PathBuf>,

    /// Write as cxt, csv, tsv, pairs, json, cex, conexp-clj, fimi, latex or markdown; with conditions, as csv,
    /// tsv, json, lattice-miner, data-peeler, latex or markdown [default: from the extension of --output, or csv]
    #[arg(long)]
    pub(crate) format: Option<Format>,

    /// Add the arrow relations to a table in LaTeX or Markdown
    #[arg(long)]
    pub(crate) arrows: bool,

    /// Write the cross table of which rules hold under which conditions
    #[arg(long, conflicts_with_all = ["given", "side"])]
    pub(crate) implication_context: bool,

    #[command(flatten)]
    pub(crate) view: ViewArgs,
    #[command(flatten)]
    pub(crate) model: ModelArgs,
}

#[derive(Args)]
pub(crate) struct DrawArgs {
    /// Write to this .svg, .pdf, .png, .tex, .dot or .json file
    #[arg(long, short, value_name = "FILE")]
    pub(crate) output: Option<PathBuf>,

    /// The format of the picture [default: from the extension of --output, or svg]
    #[arg(long, ignore_case = true)]
    pub(crate) format: Option<PictureFormatName>,

    /// Only the N most stable concepts, those of highest delta
    #[arg(long, value_name = "N")]
    pub(crate) top: Option<usize>,

    /// Draw the line diagram that the report page saved, or an edited .json picture
    #[arg(long, value_name = "FILE")]
    pub(crate) layout: Option<PathBuf>,

    /// Write each name once (reduced), at every node that has it (full), or count the objects
    /// [default: counts with --min-support or --top, and otherwise reduced]
    #[arg(long, value_name = "KIND")]
    pub(crate) labels: Option<LabellingName>,

    /// Cut a label short after this many names
    #[arg(long, value_name = "N")]
    pub(crate) max_names: Option<usize>,

    #[command(flatten)]
    pub(crate) sizes: SizeArgs,
    #[command(flatten)]
    pub(crate) view: ViewArgs,
    #[command(flatten)]
    pub(crate) model: ModelArgs,
}

#[derive(Args)]
pub(crate) struct ReportArgs {
    /// Write to this .html file
    #[arg(long, short, value_name = "FILE")]
    pub(crate) output: Option<PathBuf>,

    /// The heading of the page [default: the names of the files]
    #[arg(long, value_name = "TEXT")]
    pub(crate) title: Option<String>,

    #[command(flatten)]
    pub(crate) sizes: SizeArgs,
    #[command(flatten)]
    pub(crate) model: ModelArgs,
}

#[derive(Args)]
pub(crate) struct ExampleArgs {
    /// The example to write out; without it, all are listed
    pub(crate) name: Option<String>,

    /// Write the tables as NAME.k1.csv and NAME.k2.csv in this folder
    #[arg(long, short, value_name = "FOLDER", requires = "name")]
    pub(crate) output: Option<PathBuf>,

    /// Write as cxt, csv, tsv, json or cex
    #[arg(long, requires = "name")]
    pub(crate) format: Option<Format>,
}

#[derive(Args)]
pub(crate) struct CompletionsArgs {
    /// The shell to write the script for
    pub(crate) shell: clap_complete::Shell,

    /// Write to this file
    #[arg(long, short, value_name = "FILE")]
    pub(crate) output: Option<PathBuf>,
}

#[derive(Args)]
pub(crate) struct ManArgs {
    /// Write to this file
    #[arg(long, short, value_name = "FILE")]
    pub(crate) output: Option<PathBuf>,
}
