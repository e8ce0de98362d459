//! Writing lists of names.

use std::io::Write;

use crate::{
    diagnostics::Result,
    model::{Names, Role},
};

pub(super) fn write_list<'a>(
    names: impl IntoIterator<Item = &'a String>,
    out: &mut impl Write,
) -> Result<()> {
    out.write_all(b"[")?;
    for (position, name) in names.into_iter().enumerate() {
        out.write_all(if position == 0 { b"" } else { b", " })?;
        serde_json::to_writer(&mut *out, name).map_err(std::io::Error::from)?;
    }
    Ok(out.write_all(b"]")?)
}

/// Writes `"objects": […],` and its like, each on a line.
pub(super) fn write_names(names: &Names, roles: &[Role], out: &mut impl Write) -> Result<()> {
    for &role in roles {
        write!(out, "  \"{role}s\": ")?;
        write_list(names.of(role), out)?;
        writeln!(out, ",")?;
    }
    Ok(())
}
