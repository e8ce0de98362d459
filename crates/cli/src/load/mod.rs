//! From the flags to a model: read it, change it, and choose a part of it.

mod changes;
mod reading;
pub(crate) mod rules;

use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use changes::changed;
use reading::read;
use triadica_formats::{Description, ModelKind, NamedModel};
use triadica_triadic::{MetaModel, MinimumSizes, Model, Triadic};

use crate::{
    args::{ModelArgs, SideName, SizeArgs, ViewArgs},
    watch::Watch,
};

const WHOLE: ViewArgs = ViewArgs { given: Vec::new(), side: None };

/// The model, with all changes made. It is never freed, as that would only delay the exit.
pub(crate) fn model(args: &ModelArgs, watch: &Watch) -> Result<&'static NamedModel> {
    view(args, &WHOLE, watch)
}

/// As [`model`], or the one cross table of it that `view` chooses.
pub(crate) fn view(
    args: &ModelArgs,
    view: &ViewArgs,
    watch: &Watch,
) -> Result<&'static NamedModel> {
    let (model, _) = read(args, watch)?;
    Ok(Box::leak(Box::new(changed(model, &args.changes, view, watch)?)))
}

/// As [`model`], with how each file was read.
pub(crate) fn described(
    args: &ModelArgs,
    watch: &Watch,
) -> Result<(&'static NamedModel, Vec<Description>)> {
    let (model, descriptions) = read(args, watch)?;
    Ok((Box::leak(Box::new(changed(model, &args.changes, &WHOLE, watch)?)), descriptions))
}

/// The model's ternary relation, which `flag` needs.
pub(crate) fn triadic<'a>(model: &'a NamedModel, flag: &str) -> Result<&'a dyn Triadic> {
    model.model().as_triadic().with_context(|| {
        format!(
            "{flag} needs conditions, and a dyadic context has none; leave it out, or give a second \
             table (attributes × conditions) or a triadic context"
        )
    })
}

/// The meta-model, which `flag` needs.
pub(crate) fn meta<'a>(model: &'a NamedModel, flag: &str) -> Result<&'a MetaModel> {
    match model.model() {
        Model::Meta(meta) => Ok(meta),
        other => bail!(
            "{flag} needs a meta-model, and this is a {}; leave it out, or give two tables: K1 \
             (objects × attributes) and K2 (attributes × conditions)",
            ModelKind::of(other)
        ),
    }
}

/// K1 or K2, which `flag` asks for.
pub(crate) fn side_of(model: &NamedModel, side: SideName, flag: &str) -> Result<NamedModel> {
    meta(model, flag)?;
    let table = match side {
        SideName::K1 => model.k1(),
        SideName::K2 => model.k2(),
    };
    table.context("a meta-model has two tables")
}

/// The least support, and the least sizes of a triconcept.
pub(crate) fn sizes(args: &SizeArgs, model: &NamedModel) -> Result<(usize, MinimumSizes)> {
    let is_dyadic = ModelKind::of(model.model()) == ModelKind::Dyadic;
    let limits =
        [("--min-attributes", args.min_attributes), ("--min-conditions", args.min_conditions)];
    for (flag, limit) in limits {
        ensure!(
            !is_dyadic || limit.is_none(),
            "{flag} is for triconcepts, and these are the concepts of one cross table; use \
             --min-support"
        );
    }
    let support = args.min_support.among(model.model().object_count());
    let sizes = MinimumSizes::new()
        .objects(support)
        .attributes(args.min_attributes.unwrap_or(0))
        .conditions(args.min_conditions.unwrap_or(0));
    Ok((support, sizes))
}

pub(crate) fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}
