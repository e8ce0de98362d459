//! Standard output, a device, or a file that is replaced in one step.

use std::{
    fs::File,
    io::{self, IsTerminal, Write},
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, bail};

use super::replacement::{self, Target, sync};
use crate::watch::Watch;

/// An open destination. Dropping it without [`finish`](Self::finish) leaves an old file as it was.
/// It has no buffer, since the library's writers have theirs.
pub(crate) struct Output {
    name: String,
    /// Standard output if there is none.
    file: Option<File>,
    is_terminal: bool,
    /// The file that the unfinished one will replace.
    replaces: Option<PathBuf>,
    watch: Watch,
}

impl Output {
    /// Opens the destination at once, so that a bad path is found before any computation.
    pub(crate) fn open(path: Option<&Path>, watch: &Watch) -> Result<Self> {
        let path = path.unwrap_or(Path::new("-"));
        let opened = Target::of(path).and_then(|target| match target {
            Target::StandardOutput => Ok((None, None)),
            Target::Stream => Ok((Some(File::options().append(true).open(path)?), None)),
            Target::File(real) => Ok((Some(replacement::begin(&real, watch)?), Some(real))),
        });
        let (file, replaces) =
            opened.with_context(|| format!("cannot write {}", path.display()))?;
        let (name, is_terminal) = match &file {
            Some(file) => (path.display().to_string(), file.is_terminal()),
            None => ("standard output".to_owned(), io::stdout().is_terminal()),
        };
        Ok(Self { name, file, is_terminal, replaces, watch: watch.clone() })
    }

    /// As [`open`](Self::open), for a result that could not stand in for the inputs.
    pub(crate) fn open_apart(
        path: Option<&Path>,
        inputs: &[PathBuf],
        watch: &Watch,
    ) -> Result<Self> {
        if let Some(input) = path.and_then(|path| Self::replaced_input(path, inputs)) {
            bail!("the result would replace the input {}; give -o another name", input.display());
        }
        Self::open(path, watch)
    }

    /// The input that writing to `path` would replace.
    pub(crate) fn replaced_input<'a>(path: &Path, inputs: &'a [PathBuf]) -> Option<&'a PathBuf> {
        let real = |path: &Path| path.canonicalize().ok().filter(|real| real.is_file());
        let output = real(path)?;
        inputs.iter().find(|input| real(input).as_ref() == Some(&output))
    }

    /// Whether this is a terminal that takes styles, and `NO_COLOR` is not set.
    pub(crate) fn takes_colour(&self) -> bool {
        self.file.is_none()
            && anstream::AutoStream::choice(&io::stdout()) != anstream::ColorChoice::Never
            && terminal_reads_escapes()
    }

    pub(crate) fn is_terminal(&self) -> bool {
        self.is_terminal
    }

    /// Puts the file in its place.
    pub(crate) fn finish(mut self) -> Result<()> {
        let Some(path) = self.replaces.clone() else { return Ok(()) };
        if let Some(file) = self.file.take() {
            sync(&file).with_context(|| format!("cannot write {}", self.name))?;
        }
        let persisted =
            self.watch.commit(|file| file.persist(&path).map_err(|failed| failed.error));
        persisted.with_context(|| format!("cannot write {}", path.display()))
    }
}

/// Results bypass `anstream` for speed, so they are styled only where escapes need no translation.
fn terminal_reads_escapes() -> bool {
    cfg!(unix) || std::env::var_os("WT_SESSION").is_some()
}

impl Drop for Output {
    fn drop(&mut self) {
        if self.replaces.is_some() {
            self.watch.with_unfinished_file(Option::take);
        }
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let written = self.watch.writing(self.is_terminal, || match &mut self.file {
            Some(file) => file.write_all(bytes),
            None => io::stdout().write_all(bytes).and_then(|()| io::stdout().flush()),
        });
        let named = |error: io::Error| {
            io::Error::new(error.kind(), format!("cannot write {}: {error}", self.name))
        };
        written.map(|()| bytes.len()).map_err(named)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
