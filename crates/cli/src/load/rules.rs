//! Saved or hand-written rules, and the flags that refer to them.

use std::path::Path;

use anyhow::{Context, Result, anyhow};
use triadica_dyadic::AttributeSet;
use triadica_formats::{SavedBase, SavedRules};
use triadica_triadic::ConditionSet;

use crate::{
    args::ModelArgs,
    watch::{Phase, Watch},
};

/// Reads the rules. If `model` names one, its attributes must be theirs.
pub(crate) fn read(path: &Path, model: Option<&ModelArgs>, watch: &Watch) -> Result<SavedRules> {
    let model = model.filter(|model| model.example.is_some() || !model.files.is_empty());
    let model = model.map(|model| super::model(model, watch)).transpose()?;
    watch.enter(Phase { activity: "reading the rules", ..Phase::default() });
    let source = super::reading::source(path)?;
    let saved = match model {
        Some(model) => SavedRules::read_over(source, model.names())?,
        None => SavedRules::read(source)?,
    };
    saved.warnings().iter().for_each(|warning| watch.warn(warning));
    Ok(saved)
}

/// Says so if the file was computed with a minimum support.
pub(crate) fn warn_if_partial(saved: &SavedRules, watch: &Watch) {
    if saved.min_support() > 0 {
        watch.warn(format_args!(
            "{} is partial: it was computed with --min-support {}, so a rarer rule may hold \
             without following from it",
            saved.file(),
            saved.min_support()
        ));
    }
}

/// The attributes that `values` name, after `flag`.
pub(crate) fn attributes(
    saved: &SavedRules,
    values: &[String],
    flag: &str,
) -> Result<AttributeSet> {
    saved.names().attribute_set(values).map_err(|error| {
        let advice = match saved.knows_all_attributes() {
            true => "If it was saved from other attributes, run `triadica implications` again",
            false => "It knows only the attributes in its rules; give the MODEL too for the rest",
        };
        anyhow!("{flag}: in {}, {error}\n{advice}.", saved.file())
    })
}

/// The conditions that `values` name, after `flag`.
pub(crate) fn conditions(
    saved: &SavedRules,
    values: &[String],
    flag: &str,
) -> Result<ConditionSet> {
    saved.names().condition_set(values).with_context(|| format!("{flag}: in {}", saved.file()))
}

/// The base for the values of `--given`, of which there may be none.
pub(crate) fn base<'a>(saved: &'a SavedRules, given: &[String]) -> Result<&'a SavedBase> {
    Ok(match given {
        [] => saved.default_base()?,
        _ => saved.base_given(&conditions(saved, given, "--given")?)?,
    })
}
