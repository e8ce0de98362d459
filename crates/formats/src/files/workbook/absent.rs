//! What stands for workbooks in a build without the feature `files`.

use super::{sheet::Sheet, signature::is_workbook};
use crate::{
    diagnostics::{Error, Result},
    input::{Notes, Watch},
};

/// No workbook can be opened, so the type has no values.
pub(crate) enum Workbook {}

impl Workbook {
    pub(crate) fn open(bytes: &[u8], _: &Watch) -> Result<Option<Self>> {
        match is_workbook(bytes)? {
            true => {
                Err(Error::needs_files_feature("reading a workbook").with_advice("save it as CSV"))
            }
            false => Ok(None),
        }
    }

    pub(crate) fn sheets(&mut self, _: &[String], _: &mut Notes) -> Result<Vec<Sheet>> {
        match *self {}
    }
}
