//! The formats of a result, and the choices in writing one.

use std::{fmt, io::Write, path::Path};

use triadica_formats::{Flags, Format, Message, Setting, Warning, Wording, message};

use crate::error::{Error, Result};

/// What a question gives. It writes itself exactly as the command does.
///
/// ```
/// use triadica_analysis::{Answer, Model, ResultFormat};
///
/// let counts = Model::example("careers")?.concepts().count()?;
/// let mut json = Vec::new();
/// counts.write(ResultFormat::Json, &mut json)?;
/// assert!(json.starts_with(br#"{"schema":"triadica/concepts-summary/1""#));
/// # Ok::<(), triadica_analysis::Error>(())
/// ```
pub trait Answer: Sized + sealed::Sealed {
    /// Writes the answer, or what is left of an iterator. The output is buffered and flushed.
    fn write<'a>(self, style: impl Into<Style<'a>>, mut out: impl Write) -> Result<()> {
        self.write_to(style.into(), &mut out)
    }

    /// As [`write`](Self::write), and gives what text would have said but this format has no room for:
    /// which threshold to lower, if a list of rules is empty. Finding that may take further searches.
    fn write_with_warnings<'a>(
        self,
        style: impl Into<Style<'a>>,
        mut out: impl Write,
    ) -> Result<Vec<Warning>> {
        self.write_and_warn(style.into(), &mut out)
    }

    /// What [`write`](Self::write) would write.
    fn to_text<'a>(self, style: impl Into<Style<'a>>) -> Result<String> {
        let mut bytes = Vec::new();
        self.write(style, &mut bytes)?;
        String::from_utf8(bytes).map_err(|error| Error::malformed(error.to_string()))
    }
}

impl<T: sealed::Sealed> Answer for T {}

pub(super) mod sealed {
    use super::{Result, Style, Warning, Write};

    /// Nobody outside can name this, so [`Answer`](super::Answer) is free to grow.
    pub trait Sealed {
        /// Writes the answer.
        fn write_to(self, style: Style, out: &mut dyn Write) -> Result<()>;

        /// Writes the answer, and gives what the format leaves unsaid.
        fn write_and_warn(self, style: Style, out: &mut dyn Write) -> Result<Vec<Warning>>
        where
            Self: Sized,
        {
            self.write_to(style, out).map(|()| Vec::new())
        }
    }
}

/// The format of a written [`Answer`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ResultFormat {
    /// For people.
    #[default]
    Text,
    /// One document with a `"schema"`.
    Json,
    /// A header, and then one object on each line.
    JsonLines,
    /// For spreadsheets. A set is one cell, with semicolons between its names.
    Csv,
}

impl ResultFormat {
    /// The format that a file's name asks for, if any. A name that promises something else, such as a
    /// picture or a workbook, is an error.
    pub fn from_path(path: impl AsRef<Path>) -> Result<Option<Self>> {
        let extension = path.as_ref().extension().unwrap_or_default();
        let extension = extension.to_string_lossy().to_lowercase();
        let is_picture = ["svg", "tex", "dot", "html", "pdf", "png"].contains(&extension.as_str());
        match extension.as_str() {
            "txt" | "text" => Ok(Some(Self::Text)),
            "json" => Ok(Some(Self::Json)),
            "jsonl" | "ndjson" => Ok(Some(Self::JsonLines)),
            "csv" => Ok(Some(Self::Csv)),
            _ if !is_picture && Format::from_extension(&extension).is_none() => Ok(None),
            _ => Err(Error::invalid(message![
                format!("this result cannot be written as .{extension}; "),
                "end the name in .txt, .json, .jsonl or .csv, or give ",
                Setting::Format.advised(),
            ])),
        }
    }
}

/// A [`ResultFormat`] with the other choices in writing. A format alone converts into it.
#[derive(Clone, Copy)]
#[must_use]
pub struct Style<'a> {
    pub(crate) format: ResultFormat,
    pub(crate) all: bool,
    pub(crate) expand: bool,
    pub(crate) is_live: bool,
    is_brief: bool,
    has_colour: bool,
    wording: &'a (dyn Wording + Sync),
}

impl<'a> Style<'a> {
    /// This format, abridged where it is text, without colour.
    pub fn new(format: ResultFormat) -> Self {
        Self {
            format,
            all: false,
            expand: false,
            is_live: false,
            is_brief: false,
            has_colour: false,
            wording: &Flags,
        }
    }

    /// In text, also lists the impossible premises and the bases without rules, and cuts no list short.
    pub fn all(self, all: bool) -> Self {
        Self { all, ..self }
    }

    /// Writes out what an impossible premise implies: every other attribute.
    pub fn expand(self, expand: bool) -> Self {
        Self { expand, ..self }
    }

    /// Sets the headings of text in bold, with the escapes of a terminal.
    pub fn colour(self, has_colour: bool) -> Self {
        Self { has_colour, ..self }
    }

    /// Flushes text after each base, for a person who is waiting.
    pub fn live(self, is_live: bool) -> Self {
        Self { is_live, ..self }
    }

    /// In text, cuts a long list of rules or of bases down to what a person reads at a glance, and
    /// says how many more there are. [`all`](Self::all) overrides it.
    pub fn brief(self, is_brief: bool) -> Self {
        Self { is_brief, ..self }
    }

    /// The words for the settings that text refers to. By default they are the command's flags.
    pub fn wording(self, wording: &'a (dyn Wording + Sync)) -> Self {
        Self { wording, ..self }
    }

    pub(crate) fn worded(&self, message: &Message) -> String {
        message.worded(self.wording)
    }

    /// Whether long lists are cut.
    pub(crate) fn cuts(&self) -> bool {
        self.is_brief && !self.all
    }

    /// The style of headings.
    pub(crate) fn emphasis(&self) -> anstyle::Style {
        if self.has_colour { anstyle::Style::new().bold() } else { anstyle::Style::new() }
    }
}

impl From<ResultFormat> for Style<'_> {
    fn from(format: ResultFormat) -> Self {
        Self::new(format)
    }
}

impl fmt::Debug for Style<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Style").field("format", &self.format).finish_non_exhaustive()
    }
}
