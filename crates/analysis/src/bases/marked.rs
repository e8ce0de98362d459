//! One base as JSON, with all that its text needs in a process that lacks the model.

use std::{io::Write, sync::Arc};

use serde::Deserialize;
use triadica_formats::BaseParser;

use super::{
    base::{Base, Kept},
    heading::Heading,
    json::write_rules,
    novelty::Novelty,
    rules::Rules,
};
use crate::{
    error::{Error, Result},
    print::{json, spelling::Vocabulary},
    progress::Meter,
};

/// What `implications` does not write.
#[derive(Deserialize)]
struct Marks {
    /// Places in `"implications"`.
    #[serde(default)]
    new: Vec<usize>,
}

/// The members, without their braces. A `summary` has only the conditions.
pub(crate) fn write(
    out: &mut impl Write,
    words: &Vocabulary,
    base: &Base,
    summary: bool,
) -> Result<()> {
    let mut line = Vec::new();
    words.conditions.write(&mut line, "\"conditions\":[", base.conditions.iter(), "]");
    if summary {
        return Ok(out.write_all(&line)?);
    }
    if let Some(kept) = base.kept() {
        words.attributes.write(&mut line, ",\"attributes\":[", kept.iter(), "]");
    }
    if !Novelty::is_told_by_first_base(&base.heading) {
        write!(line, ",\"new\":{}", json::encode(&base.places_of_new_rules()?))?;
    }
    line.push(b',');
    out.write_all(&line)?;
    Ok(write_rules(out, words, &base.rules, false, "")?)
}

pub(crate) fn read(
    json: &[u8],
    parser: &BaseParser,
    heading: &Arc<Heading>,
    meter: &Meter,
) -> Result<Base> {
    let (base, kept) = parser.parse(json)?;
    let Marks { new } = serde_json::from_slice(json)
        .map_err(|error| Error::malformed(format!("the list \"new\" is damaged: {error}")))?;
    let new = new.iter().filter_map(|&place| base.implications().implications().get(place));
    let novelty = Novelty::Only(new.map(|rule| rule.premise().clone()).collect());
    Ok(Base {
        heading: Arc::clone(heading),
        conditions: base.conditions().clone(),
        kept: kept.map_or(Kept::Unknown, Kept::Listed),
        rules: Rules::Saved(base),
        novelty,
        meter: meter.clone(),
    })
}
