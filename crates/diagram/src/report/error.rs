//! Why there is no report.

use std::{error::Error, fmt, io};

/// Why a report was not written.
#[derive(Debug)]
#[non_exhaustive]
pub enum ReportError {
    /// [`Progress::stop`](triadica_dyadic::Progress::stop) was called. Nothing was written.
    Stopped,
    /// The writer failed.
    Io(io::Error),
}

impl fmt::Display for ReportError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Stopped => out.write_str("stopped before the report was complete"),
            Self::Io(_) => out.write_str("cannot write the report"),
        }
    }
}

impl Error for ReportError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        match self {
            Self::Stopped => None,
            Self::Io(cause) => Some(cause),
        }
    }
}

impl From<io::Error> for ReportError {
    fn from(cause: io::Error) -> Self {
        Self::Io(cause)
    }
}
