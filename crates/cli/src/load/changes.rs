//! The flags that change a model after it is read.

use anyhow::{Context, Result, ensure};
use triadica_formats::{ModelKind, NamedModel};
use triadica_triadic::Padding;

use super::{side_of, triadic};
use crate::{
    args::{ChangeArgs, PaddingName, ViewArgs},
    watch::{Phase, Watch},
};

/// Deletes and empties, clarifies, pads. A chosen cross table is clarified after it is chosen.
pub(super) fn changed(
    mut model: NamedModel,
    args: &ChangeArgs,
    view: &ViewArgs,
    watch: &Watch,
) -> Result<NamedModel> {
    watch.enter(Phase { activity: "preparing the model", ..Phase::default() });
    let objects = model.names().object_set(&args.drop_objects).context("--drop-objects")?;
    let emptied = model.names().attribute_set(&args.empty).context("--empty")?;
    let dropped = model.names().attribute_set(&args.drop).context("--drop")?;
    if !objects.is_empty() {
        model = model.drop_objects(&objects);
    }
    if !emptied.is_empty() {
        model = model.empty_attributes(&emptied);
    }
    if !dropped.is_empty() {
        model = model.drop_attributes(&dropped);
    }
    if view.given.is_empty() && view.side.is_none() {
        padded(condensed(model, args)?, &args.pad)
    } else {
        condensed(chosen(&padded(model, &args.pad)?, view)?, args)
    }
}

fn condensed(model: NamedModel, args: &ChangeArgs) -> Result<NamedModel> {
    if args.reduce {
        ensure!(
            ModelKind::of(model.model()) == ModelKind::Dyadic,
            "--reduce needs one cross table; use --clarify, or write one with \
             `triadica convert --given CONDITIONS --reduce`"
        );
        return Ok(model.reduced()?);
    }
    Ok(if args.clarify { model.clarified() } else { model })
}

fn padded(model: NamedModel, paddings: &[PaddingName]) -> Result<NamedModel> {
    paddings.iter().try_fold(model, |model, name| {
        let padding = match name {
            PaddingName::Robust => Padding::Robust,
            PaddingName::K1 => Padding::K1,
            PaddingName::K2 => Padding::K2,
        };
        model.padded(padding).context("--pad")
    })
}

fn chosen(model: &NamedModel, view: &ViewArgs) -> Result<NamedModel> {
    match view.side {
        Some(side) => side_of(model, side, "--side"),
        None => {
            triadic(model, "--given")?;
            let conditions = model.names().condition_set(&view.given).context("--given")?;
            Ok(model.conditional_context(&conditions))
        }
    }
}
