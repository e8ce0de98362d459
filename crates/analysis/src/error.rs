//! Why a question has no answer.

use std::{fmt, io};

use triadica_formats::{Advice, ErrorKind, Message, Place, Setting, Warning, Wording, message};
use triadica_implications::SolveError;

/// The result of anything here that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A file, a name or a setting that could not be used, or a job that was stopped.
///
/// ```
/// use triadica_analysis::{Model, Setting, Source};
///
/// let error = Model::read(Source::bytes("eyes.csv", ",eyes\nAda,blue\nBo,brown")).unwrap_err();
/// assert_eq!(error.file(), Some("eyes.csv"));
/// assert!(error.advice().any(|advice| advice.setting() == Setting::Scale));
/// ```
pub struct Error(Box<Details>);

struct Details {
    kind: ErrorKind,
    file: Option<String>,
    place: Option<Place>,
    message: Message,
    warnings: Vec<Warning>,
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

    /// The whole text, with the file and the place, in the words of one front.
    pub fn worded(&self, wording: &dyn Wording) -> String {
        self.0.message.worded(wording)
    }

    /// The steps that the text recommends.
    pub fn advice(&self) -> impl Iterator<Item = &Advice> {
        self.0.message.advice()
    }

    /// What was guessed about a model that then could not be changed. It often explains why.
    pub fn warnings(&self) -> &[Warning] {
        &self.0.warnings
    }

    pub(crate) fn new(kind: ErrorKind, message: impl Into<Message>) -> Self {
        let message = message.into();
        Self(Box::new(Details { kind, file: None, place: None, message, warnings: Vec::new() }))
    }

    pub(crate) fn unsupported(message: impl Into<Message>) -> Self {
        Self::new(ErrorKind::Unsupported, message)
    }

    pub(crate) fn invalid(message: impl Into<Message>) -> Self {
        Self::new(ErrorKind::InvalidOption, message)
    }

    pub(crate) fn malformed(message: impl Into<Message>) -> Self {
        Self::new(ErrorKind::Malformed, message)
    }

    pub(crate) fn stopped() -> Self {
        Self::new(ErrorKind::Stopped, "stopped before the answer was complete")
    }

    /// The same fault, with its text set into a longer one.
    pub(crate) fn within(mut self, longer: impl FnOnce(Message) -> Message) -> Self {
        self.0.message = longer(std::mem::take(&mut self.0.message));
        self
    }

    pub(crate) fn in_file(mut self, file: &str) -> Self {
        self.0.file = Some(file.to_owned());
        self.within(|text| message![file, ": ", text])
    }

    pub(crate) fn with_warnings(mut self, warnings: &[Warning]) -> Self {
        self.0.warnings = warnings.to_vec();
        self
    }
}

/// Says which setting's value was at fault.
pub(crate) trait About<T> {
    fn about(self, setting: Setting) -> Result<T>;
}

impl<T> About<T> for Result<T, triadica_formats::Error> {
    fn about(self, setting: Setting) -> Result<T> {
        self.map_err(|error| Error::from(error).within(|text| message![setting, ": ", text]))
    }
}

/// The libraries below give `None` for a computation that was stopped.
pub(crate) trait OrStopped<T> {
    fn or_stopped(self) -> Result<T>;
}

impl<T> OrStopped<T> for Option<T> {
    fn or_stopped(self) -> Result<T> {
        self.ok_or_else(Error::stopped)
    }
}

impl From<triadica_formats::Error> for Error {
    fn from(cause: triadica_formats::Error) -> Self {
        let mut error = Self::new(cause.kind(), cause.message().clone());
        if let Some(place) = cause.place() {
            error.0.place = Some(place.clone());
            error = error.within(|text| message![format!("{place}: "), text]);
        }
        cause.file().into_iter().fold(error, Self::in_file)
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::new(ErrorKind::Io(error.kind()), error.to_string())
    }
}

impl From<SolveError> for Error {
    fn from(error: SolveError) -> Self {
        match error {
            SolveError::Stopped => Self::stopped(),
            other => Self::unsupported(other.to_string()),
        }
    }
}

impl From<triadica_rules::Stopped> for Error {
    fn from(_: triadica_rules::Stopped) -> Self {
        Self::stopped()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.message.fmt(f)
    }
}

/// A `main` that returns the error prints this, so it is for people too.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self} ({:?})", self.0.kind)
    }
}

impl std::error::Error for Error {}
