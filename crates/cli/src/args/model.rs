//! The flags that say which model is meant.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use triadica_analysis::{Scaling, Separator};

use super::choices::PaddingName;

#[derive(Args)]
pub(crate) struct ModelArgs {
    /// One cross table, one triadic context, or two cross tables K1 K2; - is standard input
    #[arg(value_name = "MODEL", help_heading = "Model")]
    pub(crate) files: Vec<PathBuf>,

    /// Use a built-in example in place of files: dishes, careers or cafe
    #[arg(long, value_name = "NAME", help_heading = "Model")]
    #[arg(conflicts_with_all = ["files", "ReadingArgs"])]
    pub(crate) example: Option<String>,

    #[command(flatten)]
    pub(crate) changes: ChangeArgs,

    #[command(flatten)]
    pub(crate) reading: ReadingArgs,
}

#[derive(Args)]
#[command(next_help_heading = "Model")]
pub(crate) struct ChangeArgs {
    /// Delete these attributes, or these columns of a table
    #[arg(long, value_name = "NAMES", allow_hyphen_values = true)]
    pub(crate) drop: Vec<String>,

    /// Keep these attributes, but take away their crosses
    #[arg(long, value_name = "NAMES", allow_hyphen_values = true)]
    pub(crate) empty: Vec<String>,

    /// Delete these objects
    #[arg(long, value_name = "NAMES", allow_hyphen_values = true)]
    pub(crate) drop_objects: Vec<String>,

    /// Keep only the first of equal rows, and of equal columns
    #[arg(long)]
    pub(crate) clarify: bool,

    /// Clarify, and delete the rows and columns that are intersections of others
    #[arg(long)]
    pub(crate) reduce: bool,

    /// Add an attribute that everything has (robust), or what Lemma 5 (k1) or Lemma 6 (k2) needs
    #[arg(long, value_name = "KIND", ignore_case = true)]
    pub(crate) pad: Vec<PaddingName>,
}

#[derive(Args)]
#[command(next_help_heading = "Reading (a value given twice is for K1, then K2)")]
pub(crate) struct ReadingArgs {
    /// Turn a many-valued table into crosses: nominal, ordinal, interordinal, list or skip, for
    /// all columns or for one, as in nominal,age=ordinal:18,65
    #[arg(long, value_name = "RULES")]
    pub(crate) scale: Vec<Scaling>,

    /// Read as auto, table, pairs, triples, baskets, csv, tsv, xlsx, ods, markdown, json, cxt, cex,
    /// slf, fimi, spmf, arff, bits, oal, aol, colibri, conexp-clj, conexp-clj-simple, concepts, fcapy,
    /// lattice-miner or data-peeler
    #[arg(long, value_name = "FORMAT")]
    pub(crate) input_format: Vec<String>,

    /// Split rows at this mark, or at tab or space
    #[arg(long, value_name = "MARK")]
    pub(crate) separator: Vec<Separator>,

    /// Deprecated, and does nothing: names are always trimmed
    #[arg(long, hide = true)]
    pub(crate) trim: bool,

    /// Decode text as, for instance, windows-1252
    #[arg(long, value_name = "NAME")]
    pub(crate) encoding: Vec<String>,

    /// Read this sheet of a workbook, or table of a Markdown file, by its name or its number
    #[arg(long, value_name = "SHEET")]
    pub(crate) sheet: Vec<String>,

    /// Take the rows' names from this column, by its heading or its number, or auto
    #[arg(long, value_name = "COLUMN")]
    pub(crate) names: Vec<String>,

    /// Read only these two or three columns of a long table, as pairs or triples
    #[arg(long, value_name = "COLUMNS", allow_hyphen_values = true)]
    pub(crate) columns: Vec<String>,

    /// Name the attributes by this column of K2, such as a title beside an id
    #[arg(long, value_name = "COLUMN")]
    pub(crate) label_by: Option<String>,

    /// Count this text as a cross; repeat the flag for several
    #[arg(long, value_name = "MARK", allow_hyphen_values = true)]
    pub(crate) cross: Vec<String>,

    /// Count this text as no cross; repeat the flag for several
    #[arg(long, value_name = "MARK", allow_hyphen_values = true)]
    pub(crate) blank: Vec<String>,

    /// Take the first row as a header
    #[arg(long, value_name = "SIDE", num_args = 0..=1, require_equals = true)]
    #[arg(default_missing_value = "both", ignore_case = true)]
    pub(crate) header: Vec<Sides>,

    /// Take the first row as data
    #[arg(long, value_name = "SIDE", num_args = 0..=1, require_equals = true)]
    #[arg(default_missing_value = "both", ignore_case = true)]
    pub(crate) no_header: Vec<Sides>,

    /// Exchange rows and columns
    #[arg(long, value_name = "SIDE", num_args = 0..=1, require_equals = true)]
    #[arg(default_missing_value = "both", ignore_case = true)]
    pub(crate) transpose: Vec<Sides>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(crate) enum Sides {
    K1,
    K2,
    Both,
}

/// The choice of one cross table within a model that has conditions.
#[derive(Args)]
pub(crate) struct ViewArgs {
    /// Use the cross table of what holds under all of these conditions
    #[arg(long, value_name = "CONDITIONS", allow_hyphen_values = true)]
    pub(crate) given: Vec<String>,

    /// Use only one cross table of a model with conditions; rolled-up is objects × conditions
    #[arg(long, ignore_case = true, conflicts_with = "given")]
    pub(crate) side: Option<TableName>,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum TableName {
    K1,
    K2,
    RolledUp,
}
