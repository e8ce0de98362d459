//! The state file, which several runs may share.
//!
//! A run saves only if the file still holds what that run last saw. It is locked just for comparing
//! and replacing, so a dialogue that waits for its user keeps nobody else waiting.

use std::{
    fs::{self, File},
    io::{self, ErrorKind},
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, bail, ensure};
use triadica_analysis::Exploration;

use crate::{
    output::{self, Target},
    watch::Watch,
};

pub(super) struct StateFile {
    name: String,
    /// After all symbolic links.
    path: PathBuf,
    /// None if there was no file.
    seen: Option<Vec<u8>>,
    watch: Watch,
}

impl StateFile {
    pub(super) fn read(path: &Path, watch: &Watch) -> Result<Self> {
        let name = path.display().to_string();
        ensure!(!path.is_dir(), "{name} is a folder; give --state the name of a file");
        let target = Target::of(path).with_context(|| format!("cannot read {name}"))?;
        let Target::File(path) = target else {
            bail!("--state needs an ordinary file, which {name} is not");
        };
        let mut file = Self { name, path, seen: None, watch: watch.clone() };
        file.read_again()?;
        Ok(file)
    }

    pub(super) fn name(&self) -> &str {
        &self.name
    }

    /// Says whether the file has changed.
    pub(super) fn read_again(&mut self) -> Result<bool> {
        let now = unless_absent(fs::read(&self.path));
        let now = now.with_context(|| format!("cannot read {}", self.name))?;
        Ok(std::mem::replace(&mut self.seen, now) != self.seen)
    }

    /// What the file held when it was last read or written.
    pub(super) fn exploration(&self) -> Result<Option<Exploration>> {
        Ok(self.seen.as_ref().map(|bytes| Exploration::resume(&self.name, bytes)).transpose()?)
    }

    pub(super) fn save(&mut self, exploration: &Exploration) -> Result<()> {
        ensure!(
            self.try_save(exploration)?,
            "another run has changed {} in the meantime, so this one is not saved\n\
             Look at the present question before you answer again.",
            self.name
        );
        Ok(())
    }

    /// False if another run has changed the file, which then stays as it is.
    pub(super) fn try_save(&mut self, exploration: &Exploration) -> Result<bool> {
        let mut bytes = Vec::new();
        exploration.write_state(&mut bytes)?;
        if self.seen.as_ref() == Some(&bytes) {
            return Ok(true);
        }
        let is_saved =
            self.replace(&bytes).with_context(|| format!("cannot write {}", self.name))?;
        if is_saved {
            self.seen = Some(bytes);
        }
        Ok(is_saved)
    }

    fn replace(&self, bytes: &[u8]) -> io::Result<bool> {
        let Some(seen) = &self.seen else {
            return match output::create_whole(&self.path, bytes, &self.watch) {
                Err(error) if error.kind() == ErrorKind::AlreadyExists => Ok(false),
                outcome => outcome.map(|()| true),
            };
        };
        let Some(_lock) = unless_absent(lock(&self.path))? else { return Ok(false) };
        let is_unchanged = fs::read(&self.path)? == *seen;
        if is_unchanged {
            output::replace_whole(&self.path, bytes, &self.watch)?;
        }
        Ok(is_unchanged)
    }
}

/// Locks the file that has this name. Whoever held the lock before may have given the name to another.
#[cfg(unix)]
fn lock(path: &Path) -> io::Result<File> {
    use std::os::unix::fs::MetadataExt;
    loop {
        let file = File::options().read(true).write(true).open(path)?;
        file.lock()?;
        if file.metadata()?.ino() == fs::metadata(path)?.ino() {
            return Ok(file);
        }
    }
}

/// Here a locked file can be neither read nor replaced, so the lock is on one beside it.
#[cfg(not(unix))]
fn lock(path: &Path) -> io::Result<File> {
    fs::metadata(path)?;
    let file = File::create(path.with_added_extension("lock"))?;
    file.lock().map(|()| file)
}

fn unless_absent<T>(outcome: io::Result<T>) -> io::Result<Option<T>> {
    match outcome {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        outcome => outcome.map(Some),
    }
}
