//! The flags that say where an answer goes.

use std::path::PathBuf;

use clap::Args;

use super::choices::ResultFormatName;

#[derive(Args)]
#[command(next_help_heading = "Output")]
pub(crate) struct OutputArgs {
    /// Write to this file, which is replaced only when the command succeeds
    #[arg(long = "output", short = 'o', value_name = "FILE")]
    pub(crate) path: Option<PathBuf>,

    /// The format of the result [default: from the extension of --output, or text]
    #[arg(long, ignore_case = true)]
    pub(crate) format: Option<ResultFormatName>,
}
