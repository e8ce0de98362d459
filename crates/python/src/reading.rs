//! The keywords that say how a model is read and changed.

use pyo3::prelude::*;
use triadica_analysis::{Changes, Padding, ReadOptions, Scaling, Side};

use crate::keywords::{Keywords, Names, TableName};

/// For one table.
pub(crate) fn options(keywords: &Keywords<'_>) -> PyResult<ReadOptions> {
    let mut options = ReadOptions::new();
    keywords.set(&mut options, "input_format", ReadOptions::format)?;
    keywords.set(&mut options, "separator", ReadOptions::separator)?;
    keywords.set(&mut options, "header", ReadOptions::header)?;
    keywords.set(&mut options, "transpose", ReadOptions::transpose)?;
    keywords.set::<_, String>(&mut options, "encoding", ReadOptions::encoding)?;
    keywords.set::<_, String>(&mut options, "sheet", ReadOptions::sheet)?;
    keywords.set::<_, String>(&mut options, "names", ReadOptions::names_column)?;
    keywords.set::<_, String>(&mut options, "label_by", ReadOptions::label_by)?;
    let each = |keyword| keywords.or_default::<Names>(keyword).map(Names::into_iter);
    let options = each("columns")?.fold(options, ReadOptions::columns);
    let options = each("cross")?.fold(options, ReadOptions::cross);
    let options = each("blank")?.fold(options, ReadOptions::blank);
    Ok(keywords.or_default::<Vec<Scaling>>("scale")?.into_iter().fold(options, ReadOptions::scale))
}

pub(crate) fn changes(keywords: &Keywords<'_>) -> PyResult<Changes> {
    keywords.at_most_one(&["given", "side"])?;
    let mut changes = chosen_side(keywords)?;
    keywords.set::<_, Names>(&mut changes, "given", Changes::given)?;
    keywords.set::<_, Names>(&mut changes, "drop", Changes::drop)?;
    keywords.set::<_, Names>(&mut changes, "drop_objects", Changes::drop_objects)?;
    keywords.set::<_, Names>(&mut changes, "empty", Changes::empty)?;
    keywords.set(&mut changes, "clarify", Changes::clarify)?;
    keywords.set(&mut changes, "reduce", Changes::reduce)?;
    Ok(keywords.or_default::<Vec<Padding>>("pad")?.into_iter().fold(changes, Changes::pad))
}

fn chosen_side(keywords: &Keywords<'_>) -> PyResult<Changes> {
    Ok(match keywords.get("side")? {
        None => Changes::new(),
        Some(TableName::K1) => Changes::new().side(Side::K1),
        Some(TableName::K2) => Changes::new().side(Side::K2),
        Some(TableName::RolledUp) => Changes::new().rolled_up(),
    })
}
