//! The choices that settle how a file is read.

use triadica_dyadic::Progress;

use super::{format::Format, scales::Scaling, separator::Separator};
use crate::text::{Signs, is_same_mark, trim};

/// How to read a file. Whatever is left unset is found out from the content.
///
/// ```
/// use triadica_formats::{ReadOptions, Source};
///
/// let table = Source::bytes("eyes.csv", ",eye colour\nAda,blue\nBo,brown\n");
/// let reading = ReadOptions::new().scale("nominal".parse()?).read(table)?;
/// assert_eq!(reading.model().names().attributes(), ["eye colour=blue", "eye colour=brown"]);
/// # Ok::<(), triadica_formats::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct ReadOptions {
    pub(crate) format: Option<Format>,
    pub(crate) header: Option<bool>,
    pub(crate) separator: Option<Separator>,
    pub(crate) encoding: Option<String>,
    pub(crate) transpose: bool,
    pub(crate) scaling: Option<Scaling>,
    pub(crate) names_column: Option<String>,
    pub(crate) columns: Vec<String>,
    pub(crate) label_column: Option<String>,
    pub(crate) crosses: Vec<String>,
    pub(crate) blanks: Vec<String>,
    pub(crate) ignored_objects: Vec<String>,
    pub(crate) ignored_columns: Vec<String>,
    pub(crate) sheets: Vec<String>,
    pub(crate) k2: Option<Box<ReadOptions>>,
    /// Whether these options are in use for K2.
    pub(crate) is_k2: bool,
    pub(crate) progress: Option<Progress>,
}

impl ReadOptions {
    /// Options that leave everything to detection.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads the file in this format, whatever it looks like.
    pub fn format(self, format: Format) -> Self {
        Self { format: Some(format), ..self }
    }

    /// Says whether the first row is a header. A table without one has its columns numbered.
    pub fn header(self, header: bool) -> Self {
        Self { header: Some(header), ..self }
    }

    /// Splits delimited text at this character.
    pub fn separator(self, separator: Separator) -> Self {
        Self { separator: Some(separator), ..self }
    }

    /// Decodes text that has no byte-order mark with this encoding, such as `windows-1252`.
    pub fn encoding(self, label: impl Into<String>) -> Self {
        Self { encoding: Some(label.into()), ..self }
    }

    /// Takes the rows as attributes and the columns as objects.
    pub fn transpose(self, transpose: bool) -> Self {
        Self { transpose, ..self }
    }

    /// Does nothing.
    #[deprecated(note = "names are always trimmed")]
    pub fn trim(self, _trim: bool) -> Self {
        self
    }

    /// Scales a many-valued table. A second call adds to the first.
    pub fn scale(self, scaling: Scaling) -> Self {
        Self { scaling: Some(self.scaling.unwrap_or_default().and(scaling)), ..self }
    }

    /// Takes a table's row names from this column, given by its heading or its position from 1.
    pub fn names_column(self, column: impl Into<String>) -> Self {
        Self { names_column: Some(column.into()), ..self }
    }

    /// Reads these two or three columns of a long table as its pairs or triples, and no others.
    /// Each is given by its heading or its position from 1. Commas separate several, and a second
    /// call adds to the first.
    pub fn columns(mut self, columns: impl Into<String>) -> Self {
        self.columns.push(columns.into());
        self
    }

    /// Names K1's attributes by this column of K2, once the tables are joined. Equal labels stay apart.
    pub fn label_by(self, column: impl Into<String>) -> Self {
        Self { label_column: Some(column.into()), ..self }
    }

    /// Counts this text in a cell as a cross. A second call adds another.
    pub fn cross(mut self, mark: impl Into<String>) -> Self {
        self.crosses.push(trim(&mark.into()).to_owned());
        self
    }

    /// Counts this text in a cell as no cross, in a scaled column too. A second call adds another.
    pub fn blank(mut self, mark: impl Into<String>) -> Self {
        self.blanks.push(trim(&mark.into()).to_owned());
        self
    }

    /// Reads these objects of a table as if their cells were empty, ready to be
    /// [dropped](crate::NamedModel::drop_objects). A row of totals then needs no scale.
    ///
    /// Commas separate the names, and those that the table lacks are passed over.
    pub fn ignore_objects(mut self, names: impl Into<String>) -> Self {
        self.ignored_objects.push(names.into());
        self
    }

    /// As [`ignore_objects`](Self::ignore_objects), for columns. Whatever the scaling, each becomes
    /// one attribute with the column's name and no crosses.
    pub fn ignore_columns(mut self, names: impl Into<String>) -> Self {
        self.ignored_columns.push(names.into());
        self
    }

    /// Chooses a workbook's sheet by its name, or by its position from 1.
    /// A second call chooses the sheet of K2.
    pub fn sheet(mut self, sheet: impl Into<String>) -> Self {
        self.sheets.push(sheet.into());
        self
    }

    /// Sets the options for K2, be it a second file or a workbook's second sheet.
    /// Without them, K2 takes the encoding, the marks, the scaling and the second sheet from these options.
    pub fn k2(self, options: ReadOptions) -> Self {
        Self { k2: Some(Box::new(options)), ..self }
    }

    /// Makes reading, of K2 as well, end with [`ErrorKind::Stopped`](crate::ErrorKind::Stopped)
    /// soon after this progress is stopped.
    ///
    /// ```
    /// use triadica_dyadic::Progress;
    /// use triadica_formats::{ErrorKind, ReadOptions, Source};
    ///
    /// let progress = Progress::new();
    /// let options = ReadOptions::new().progress(&progress);
    /// progress.stop();
    /// let error = options.read(Source::bytes("pond.csv", ",swims\nduck,x\n")).unwrap_err();
    /// assert_eq!(error.kind(), ErrorKind::Stopped);
    /// ```
    pub fn progress(self, progress: &Progress) -> Self {
        Self { progress: Some(progress.clone()), ..self }
    }

    /// Whether a cell can be a cross or a blank under these options, given the right company.
    /// Initials such as `T`, and missing values such as `NA`, can.
    pub(crate) fn can_be_mark(&self, text: &str) -> bool {
        self.sign(text) != Signs::VALUE
    }

    /// The kind of sign that a cell is, where the user has the first word.
    pub(crate) fn sign(&self, text: &str) -> Signs {
        if self.crosses.is_empty() && self.blanks.is_empty() {
            return Signs::of(text);
        }
        let given = |is_same: fn(&str, &str) -> bool| {
            [(&self.crosses, Signs::GIVEN_CROSS), (&self.blanks, Signs::GIVEN_BLANK)]
                .into_iter()
                .find_map(|(marks, sign)| marks.iter().any(|m| is_same(m, text)).then_some(sign))
        };
        given(str::eq).or_else(|| given(is_same_mark)).unwrap_or_else(|| Signs::of(text))
    }

    pub(crate) fn for_k2(&self) -> Self {
        let k2 = self.k2.as_deref().cloned().unwrap_or_else(|| Self {
            encoding: self.encoding.clone(),
            scaling: self.scaling.clone(),
            crosses: self.crosses.clone(),
            blanks: self.blanks.clone(),
            sheets: self.sheets.iter().skip(1).cloned().collect(),
            ..Self::default()
        });
        let label_column = k2.label_column.clone().or_else(|| self.label_column.clone());
        Self { label_column, is_k2: true, progress: self.progress.clone(), ..k2 }
    }
}
