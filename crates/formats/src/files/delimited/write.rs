//! Cross tables, pairs and triples as delimited text.

use std::io::Write;

use triadica_dyadic::Context;

use crate::{
    diagnostics::Result,
    layouts::{LONE_CORNER, ROLES},
    model::{Names, Role},
    options::Separator,
    text::spreadsheet_text,
};

/// Writes 1 and 0 under an empty corner, which R, pandas and the other FCA tools all read.
pub(crate) fn write_table(
    context: &Context,
    names: &Names,
    Separator(separator): Separator,
    out: &mut impl Write,
) -> Result<()> {
    if names.attributes.is_empty() {
        out.write_all(LONE_CORNER.as_bytes())?;
    } else if separator == b' ' {
        out.write_all(b"\"\"")?;
    }
    for name in &names.attributes {
        write!(out, "{}{}", char::from(separator), field(name, separator))?;
    }
    writeln!(out)?;
    let mut cells = [separator, b'0'].repeat(names.attributes.len());
    for (object, name) in context.objects().zip(&names.objects) {
        let positions = || context.row(object).iter().map(|attribute| 2 * attribute.index() + 1);
        positions().for_each(|position| cells[position] = b'1');
        out.write_all(field(name, separator).as_bytes())?;
        out.write_all(&cells)?;
        out.write_all(b"\n")?;
        positions().for_each(|position| cells[position] = b'0');
    }
    Ok(())
}

pub(crate) fn write_tuples<const N: usize>(
    tuples: impl Iterator<Item = [usize; N]>,
    names: &Names,
    Separator(separator): Separator,
    out: &mut impl Write,
) -> Result<()> {
    let mut header = ROLES[..N].join(&char::from(separator).to_string());
    // A row that is spelt like the header would be skipped as a copy of it.
    if (0..N).all(|axis| names.of(Role::ALL[axis]).iter().any(|name| name == ROLES[axis])) {
        header.make_ascii_uppercase();
    }
    writeln!(out, "{header}")?;
    let fields: [Vec<String>; N] = std::array::from_fn(|axis| {
        names.of(Role::ALL[axis]).iter().map(|name| field(name, separator)).collect()
    });
    for tuple in tuples {
        for (axis, index) in tuple.into_iter().enumerate() {
            out.write_all(fields[axis][index].as_bytes())?;
            out.write_all(&[if axis + 1 == N { b'\n' } else { separator }])?;
        }
    }
    Ok(())
}

/// Quotes a name with any separator in it, so that the one in use stands out to a reader.
fn field(name: &str, separator: u8) -> String {
    let text = spreadsheet_text(name);
    if text.bytes().any(|byte| byte == separator || b",;|\t\"\n".contains(&byte)) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text.into_owned()
    }
}
