//! A sheet, whichever kind of workbook it is from.

use crate::{input::Grid, options::Format};

pub(crate) struct Sheet {
    pub(crate) name: String,
    pub(crate) format: Format,
    pub(crate) grid: Grid,
}
