//! A row for each implication.

use std::io::Write;

use super::{base::Base, heading::Heading};
use crate::{
    error::Result,
    print::{
        Out, Style,
        csv::{NOTATION, push_set},
        spelling::push_number,
    },
};

pub(super) fn write(
    out: &mut Out,
    heading: &Heading,
    bases: &mut dyn Iterator<Item = Result<Base>>,
    style: Style,
) -> Result<()> {
    let words = heading.vocabulary(NOTATION);
    out.write_all(b"conditions,premise,conclusion,support\n")?;
    for base in bases {
        let base = base?;
        let mut line = Vec::new();
        push_set(&mut line, &words.conditions, base.conditions.iter());
        let shared = line.len();
        for rule in base.rules.all() {
            line.truncate(shared);
            push_set(&mut line, &words.attributes, rule.implication.premise().iter());
            if style.expand || !rule.is_impossible() {
                push_set(&mut line, &words.attributes, rule.implication.conclusion().iter());
            } else {
                line.push(b',');
            }
            if let Some(support) = rule.support {
                push_number(&mut line, support);
            }
            line.push(b'\n');
            out.write_all(&line)?;
        }
    }
    Ok(())
}
