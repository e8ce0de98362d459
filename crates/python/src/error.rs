//! From the library's errors to the package's exceptions.

use std::io;

use pyo3::{PyErr, import_exception};
use triadica_analysis::{Error, ErrorKind};

use crate::wording::AsKeywords;

import_exception!(triadica._errors, InputError);
import_exception!(triadica._errors, FileError);
import_exception!(triadica._errors, MissingFileError);

pub(crate) fn bad_input(message: impl Into<String>) -> PyErr {
    InputError::new_err(message.into())
}

pub(crate) fn raised(error: &Error) -> PyErr {
    let message = error.worded(&AsKeywords);
    match error.kind() {
        ErrorKind::Io(io::ErrorKind::NotFound) => MissingFileError::new_err(message),
        ErrorKind::Io(_) => FileError::new_err(message),
        _ => bad_input(message),
    }
}
