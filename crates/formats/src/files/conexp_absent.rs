//! What stands for ConExp's `.cex` in a build without the feature `files`.

use std::io::Write;

use triadica_dyadic::Context;

use crate::{
    diagnostics::{Error, Result},
    input::Notes,
    model::{NamedModel, Names},
};

pub(crate) fn read(_: &str, _: &mut Notes) -> Result<NamedModel> {
    Err(Error::needs_files_feature("reading ConExp's XML"))
}

pub(crate) fn write(_: &Context, _: &Names, _: &mut impl Write) -> Result<()> {
    Err(Error::needs_files_feature("writing ConExp's XML"))
}
