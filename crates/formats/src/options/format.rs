//! The file formats, their names and their extensions.

use std::{fmt, path::Path, str::FromStr};

use crate::diagnostics::{Error, Result, quoted};

/// A file format.
///
/// ```
/// use triadica_formats::Format;
///
/// assert_eq!("cxt".parse::<Format>()?, Format::Burmeister);
/// assert_eq!(Format::from_path("out/Dishes.CEX"), Some(Format::ConExp));
/// # Ok::<(), triadica_formats::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// Burmeister's `.cxt`. Its triadic `T` form is read too.
    Burmeister,
    /// Delimited text in any layout. It is written with commas, as a table or as triples.
    Csv,
    /// As [`Csv`](Self::Csv), with tabs.
    Tsv,
    /// A cross table or many-valued table, in delimited text or on a sheet.
    Table,
    /// An object and an attribute in each row.
    Pairs,
    /// An object, an attribute and a condition in each row.
    Triples,
    /// An Excel workbook.
    Xlsx,
    /// An OpenDocument workbook.
    Ods,
    /// The native JSON. As an input format, any of the JSON formats.
    Json,
    /// ConExp's `.cex`.
    ConExp,
    /// FIMI's `.dat`: a line of attribute ids for each object.
    Fimi,
    /// Galicia's `.slf`.
    Galicia,
    /// The JSON of conexp-clj.
    ConexpClj,
    /// The JSON of FCApy and FCAPS.
    Fcapy,
    /// The triadic JSON of Lattice Miner.
    LatticeMiner,
    /// Data-Peeler's `.data`.
    DataPeeler,
    /// An object in each row, whose cells list its attributes.
    Baskets,
    /// Weka's `.arff`.
    Arff,
    /// SPMF's transactions: FIMI with comments and the names of items.
    Spmf,
    /// A table in a Markdown document, in any layout. It is written as a cross table.
    Markdown,
    /// Rows such as `0110` or `.XX.`.
    BitRows,
    /// `.oal`: on each line an object, a colon and its attributes.
    ObjectLists,
    /// `.aol`: on each line an attribute, a colon and its objects.
    AttributeLists,
    /// Colibri's `.con`.
    Colibri,
    /// conexp-clj's default format, `simple`.
    ConexpSimple,
    /// The JSON of the Python package `concepts`.
    Concepts,
    /// A cross table in LaTeX. It is written, but not read.
    Latex,
}

impl Format {
    /// Every format.
    pub const ALL: &'static [Self] = &[
        Self::Burmeister,
        Self::Csv,
        Self::Tsv,
        Self::Table,
        Self::Pairs,
        Self::Triples,
        Self::Baskets,
        Self::Xlsx,
        Self::Ods,
        Self::Json,
        Self::ConExp,
        Self::Fimi,
        Self::Galicia,
        Self::ConexpClj,
        Self::Fcapy,
        Self::LatticeMiner,
        Self::DataPeeler,
        Self::Arff,
        Self::Spmf,
        Self::Markdown,
        Self::BitRows,
        Self::ObjectLists,
        Self::AttributeLists,
        Self::Colibri,
        Self::ConexpSimple,
        Self::Concepts,
        Self::Latex,
    ];

    /// The short name, which [`FromStr`] accepts.
    pub fn name(self) -> &'static str {
        match self {
            Self::Burmeister => "cxt",
            Self::Csv => "csv",
            Self::Tsv => "tsv",
            Self::Table => "table",
            Self::Pairs => "pairs",
            Self::Triples => "triples",
            Self::Baskets => "baskets",
            Self::Xlsx => "xlsx",
            Self::Ods => "ods",
            Self::Json => "json",
            Self::ConExp => "cex",
            Self::Fimi => "fimi",
            Self::Galicia => "slf",
            Self::ConexpClj => "conexp-clj",
            Self::Fcapy => "fcapy",
            Self::LatticeMiner => "lattice-miner",
            Self::DataPeeler => "data-peeler",
            Self::Arff => "arff",
            Self::Spmf => "spmf",
            Self::Markdown => "markdown",
            Self::BitRows => "bits",
            Self::ObjectLists => "oal",
            Self::AttributeLists => "aol",
            Self::Colibri => "colibri",
            Self::ConexpSimple => "conexp-clj-simple",
            Self::Concepts => "concepts",
            Self::Latex => "latex",
        }
    }

    /// The format that a file name's extension stands for.
    pub fn from_path(path: impl AsRef<Path>) -> Option<Self> {
        Self::from_extension(path.as_ref().extension()?.to_str()?)
    }

    /// The format that an input's name stands for, `.gz` aside.
    pub(crate) fn of_input(file: &str) -> Option<Self> {
        let mut path = Path::new(file);
        if path.extension()?.eq_ignore_ascii_case("gz") {
            path = Path::new(path.file_stem()?);
        }
        Self::from_input_extension(path.extension()?.to_str()?)
    }

    /// The format in which a model is written to a file with this extension.
    #[doc(hidden)]
    pub fn from_output_extension(extension: &str) -> Option<Self> {
        match extension.to_ascii_lowercase().as_str() {
            "tex" | "latex" => Some(Self::Latex),
            "md" | "markdown" => Some(Self::Markdown),
            _ => Self::from_extension(extension),
        }
    }

    /// These further extensions say nothing about an output: a result may go to `notes.md`.
    fn from_input_extension(extension: &str) -> Option<Self> {
        Some(match extension.to_ascii_lowercase().as_str() {
            "arff" => Self::Arff,
            "spmf" => Self::Spmf,
            "md" | "markdown" => Self::Markdown,
            "oal" => Self::ObjectLists,
            "aol" => Self::AttributeLists,
            "con" | "bri" => Self::Colibri,
            _ => return Self::from_extension(extension),
        })
    }

    /// The format that an extension, without its dot, stands for.
    pub fn from_extension(extension: &str) -> Option<Self> {
        Some(match extension.to_ascii_lowercase().as_str() {
            "cxt" | "ctx" => Self::Burmeister,
            "csv" => Self::Csv,
            "tsv" | "tab" => Self::Tsv,
            "xlsx" | "xlsm" => Self::Xlsx,
            "ods" => Self::Ods,
            "json" => Self::Json,
            "cex" => Self::ConExp,
            "dat" => Self::Fimi,
            "slf" => Self::Galicia,
            "data" => Self::DataPeeler,
            _ => return None,
        })
    }

    /// Whether a dyadic context can be written in this format.
    pub fn writes_dyadic(self) -> bool {
        use Format::*;
        matches!(self, Burmeister | Csv | Tsv | Table | Pairs | Json | ConExp | Fimi | ConexpClj)
            || matches!(self, Markdown | Latex)
    }

    /// Whether a triadic context, or a meta-model as its triadic context, can be written in it.
    pub fn writes_triadic(self) -> bool {
        use Format::*;
        matches!(self, Csv | Tsv | Triples | Json | LatticeMiner | DataPeeler | Markdown | Latex)
    }

    pub(crate) fn names_where(wanted: impl Fn(Self) -> bool) -> String {
        let formats = Self::ALL.iter().filter(|&&format| wanted(format));
        formats.map(|format| format.name()).collect::<Vec<_>>().join(", ")
    }
}

impl FromStr for Format {
    type Err = Error;

    /// Accepts a format's name, its extension or the name of its home tool.
    fn from_str(text: &str) -> Result<Self> {
        let name = text.trim().trim_start_matches('.').to_ascii_lowercase();
        let format = match name.as_str() {
            "burmeister" => Some(Self::Burmeister),
            "conexp" => Some(Self::ConExp),
            "tex" => Some(Self::Latex),
            "galicia" => Some(Self::Galicia),
            _ => Self::ALL.iter().copied().find(|format| format.name() == name),
        };
        format.or_else(|| Self::from_input_extension(&name)).ok_or_else(|| {
            let known = Self::names_where(|_| true);
            Error::invalid_option(format!("{} is no format; the formats are {known}", quoted(text)))
        })
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
