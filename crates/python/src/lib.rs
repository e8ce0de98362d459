//! `triadica._native`: what the Python package needs of `triadica-analysis`.
//!
//! The signatures and the docstrings that users see are in the Python modules beside this crate. They hand
//! their keywords over as one dictionary, and get back a [`Job`](job::Job), which they start and watch.

mod answer;
mod data;
mod error;
mod exploration;
mod job;
mod keywords;
mod listing;
mod model;
mod pictures;
mod questions;
mod reading;
mod rule_file;
mod table;
mod wording;

#[pyo3::pymodule]
mod _native {
    use std::ffi::OsString;

    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::{
        answer::text_key,
        data::{Column, Data, arrow_columns, renamed},
        exploration::Exploration,
        job::{Job, resident_bytes},
        listing::{Listing, merge},
        model::{Model, examples},
        pictures::Drawing,
        rule_file::RuleFile,
        table::Table,
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    /// Runs the `triadica` command, and returns its exit status.
    #[pyfunction]
    fn command(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
        py.detach(|| triadica::main(arguments))
    }
}
