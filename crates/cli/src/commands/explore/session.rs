//! An exploration together with the file that keeps it.

use anyhow::{Result, bail};
use triadica_analysis::{Exploration, Model};

use super::state_file::StateFile;
use crate::{args::ExploreArgs, load, watch::Watch};

pub(crate) struct Session {
    pub(crate) exploration: Exploration,
    pub(super) file: Option<StateFile>,
}

impl Session {
    /// Goes on from the state file, or starts anew. Nothing is written yet.
    pub(super) fn open(args: &ExploreArgs, expert: Option<&Model>, watch: &Watch) -> Result<Self> {
        let file = args.state.as_deref().map(|path| StateFile::read(path, watch)).transpose()?;
        let saved = file.as_ref().map(StateFile::exploration).transpose()?.flatten();
        let (attributes, conditions) = (args.attributes(), args.conditions());
        let named = if args.model.is_given() {
            Some(load::model(&args.model, watch)?.explore())
        } else if !conditions.is_empty() {
            Some(Exploration::of_attributes_and_conditions(attributes, conditions)?)
        } else if !attributes.is_empty() {
            Some(Exploration::of_attributes(attributes)?)
        } else {
            None
        };
        if !args.model.is_given() && expert.is_none() {
            watch.warn(&args.model.idle_without_model("without a MODEL"));
        }
        let name = file.as_ref().map_or("", StateFile::name);
        let exploration = match (saved, named, expert) {
            (Some(saved), Some(named), _) => {
                watch.warn(saved.check_is_of(named.start(), name)?.as_slice());
                saved
            }
            (Some(only), None, _) | (None, Some(only), _) => only,
            (None, None, Some(expert)) => Exploration::without_objects(expert)?,
            (None, None, None) => bail!(
                "there is no {name} to go on from; to start, give a table of examples or --attributes"
            ),
        };
        let mut exploration = exploration.progress(watch.progress());
        for path in &args.background {
            watch.warn(&exploration.assume(load::source(path)?)?);
        }
        Ok(Self { exploration, file })
    }

    /// What messages call the state file.
    pub(crate) fn name(&self) -> &str {
        self.file.as_ref().map_or("", StateFile::name)
    }

    /// It is an error if another run has changed the file.
    pub(crate) fn save(&mut self) -> Result<()> {
        self.file.as_mut().map_or(Ok(()), |file| file.save(&self.exploration))
    }

    /// Saves a changed exploration and goes on with it, unless another run has changed the file.
    /// Says which it was.
    pub(crate) fn try_change_to(&mut self, changed: Exploration) -> Result<bool> {
        let is_saved = self.file.as_mut().map_or(Ok(true), |file| file.try_save(&changed))?;
        if is_saved {
            self.exploration = changed;
        }
        Ok(is_saved)
    }

    /// Takes over what another run has saved, and says whether there was any such thing.
    pub(crate) fn catch_up(&mut self, watch: &Watch) -> Result<bool> {
        let Some(file) = &mut self.file else { return Ok(false) };
        let has_changed = file.read_again()?;
        // A file that was deleted is written again from what is here.
        if has_changed && let Some(exploration) = file.exploration()? {
            self.exploration = exploration.progress(watch.progress());
        }
        Ok(has_changed)
    }
}
