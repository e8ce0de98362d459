//! What can go wrong, and where.

use std::{fmt, io};

use super::{
    advice::Advice,
    message::{Flags, Message, Wording},
    place::Place,
};

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// A file, name or option that could not be used.
///
/// It displays as `file: place: cause`, followed by the way out where there is one.
///
/// ```
/// use triadica_formats::{Setting, Source, read};
///
/// let error = read(Source::bytes("ages.csv", ",age\nAda,36\nBo,7\n")).unwrap_err();
/// assert!(error.advice().any(|advice| advice.setting() == Setting::Scale));
/// ```
#[derive(Debug, thiserror::Error)]
pub struct Error(Box<Details>);

#[derive(Debug)]
struct Details {
    kind: ErrorKind,
    file: Option<String>,
    place: Option<Place>,
    message: Message,
}

/// The kinds of [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The operating system refused to read or write.
    Io(io::ErrorKind),
    /// The input breaks the rules of its format.
    Malformed,
    /// The input can be read in two ways, and an option has to choose.
    Ambiguous,
    /// A table holds values other than crosses and blanks, and no scaling covers them.
    ManyValued,
    /// The input is past one of the [`limits`](crate::limits).
    Limit,
    /// The format or the operation does not fit this kind of model.
    Unsupported,
    /// K1 and K2 do not fit together.
    Join,
    /// A name that the model does not have.
    UnknownName,
    /// An option's value makes no sense.
    InvalidOption,
    /// The [progress](crate::ReadOptions::progress) was stopped.
    Stopped,
}

impl Error {
    /// What kind of fault this is.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The file at fault, if one is.
    pub fn file(&self) -> Option<&str> {
        self.0.file.as_deref()
    }

    /// Where in the file the fault lies, if it lies in one place.
    pub fn place(&self) -> Option<&Place> {
        self.0.place.as_ref()
    }

    /// The cause and the way out, without the file and the place.
    pub fn message(&self) -> &Message {
        &self.0.message
    }

    /// The steps that it recommends, in the order of the text.
    pub fn advice(&self) -> impl Iterator<Item = &Advice> {
        self.0.message.advice()
    }

    /// The whole text, with the file and the place, in the words of one front.
    pub fn worded(&self, wording: &dyn Wording) -> String {
        let file = self.file().map(|file| format!("{file}: ")).unwrap_or_default();
        let place = self.place().map(|place| format!("{place}: ")).unwrap_or_default();
        file + &place + &self.0.message.worded(wording)
    }

    pub(crate) fn new(kind: ErrorKind, message: impl Into<Message>) -> Self {
        Self(Box::new(Details { kind, file: None, place: None, message: message.into() }))
    }

    pub(crate) fn malformed(message: impl Into<Message>) -> Self {
        Self::new(ErrorKind::Malformed, message)
    }

    pub(crate) fn ambiguous(message: impl Into<Message>) -> Self {
        Self::new(ErrorKind::Ambiguous, message)
    }

    pub(crate) fn unsupported(message: impl Into<Message>) -> Self {
        Self::new(ErrorKind::Unsupported, message)
    }

    pub(crate) fn invalid_option(message: impl Into<Message>) -> Self {
        Self::new(ErrorKind::InvalidOption, message)
    }

    /// The refusal of a job that needs a dependency which this build leaves out.
    #[cfg(not(feature = "files"))]
    pub(crate) fn needs_files_feature(job: &str) -> Self {
        Self::unsupported(format!("{job} needs the cargo feature `files`, which this build lacks"))
    }

    pub(crate) fn at(mut self, place: Place) -> Self {
        self.0.place.get_or_insert(place);
        self
    }

    pub(crate) fn on_line(self, line: usize) -> Self {
        self.at(Place::Line(line))
    }

    pub(crate) fn in_file(mut self, file: &str) -> Self {
        self.0.file.get_or_insert_with(|| file.to_owned());
        self
    }

    pub(crate) fn with_advice(mut self, advice: impl Into<Message>) -> Self {
        self.0.message = self.0.message.then("; ").then(advice);
        self
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::new(ErrorKind::Io(error.kind()), error.to_string())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.worded(&Flags))
    }
}
