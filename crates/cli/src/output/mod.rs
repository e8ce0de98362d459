//! Where results go: standard output, a device, or a file that is replaced in one step.

mod replacement;

use std::{
    fs::File,
    io::{self, BufWriter, IsTerminal, Write},
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, bail};
use replacement::Target;

use crate::watch::Watch;

const BUFFER_BYTES: usize = 256 << 10;

/// An open destination. Dropping it without [`finish`](Self::finish) leaves an old file as it was.
pub(crate) struct Output {
    writer: BufWriter<Sink>,
    /// The file that the unfinished one will replace.
    replaces: Option<PathBuf>,
    watch: Watch,
}

struct Sink {
    name: String,
    /// Standard output if there is none.
    file: Option<File>,
    is_terminal: bool,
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
        let sink = Sink { name, file, is_terminal, watch: watch.clone() };
        let writer = BufWriter::with_capacity(BUFFER_BYTES, sink);
        Ok(Self { writer, replaces, watch: watch.clone() })
    }

    /// As [`open`](Self::open), for a result that could not stand in for the inputs.
    pub(crate) fn open_apart(
        path: Option<&Path>,
        inputs: &[PathBuf],
        watch: &Watch,
    ) -> Result<Self> {
        let real = |path: &Path| path.canonicalize().ok().filter(|real| real.is_file());
        if let Some(output) = path.and_then(real)
            && let Some(input) = inputs.iter().find(|input| real(input).as_ref() == Some(&output))
        {
            bail!("the result would replace the input {}; give -o another name", input.display());
        }
        Self::open(path, watch)
    }

    /// Whether this is a terminal that takes styles, and `NO_COLOR` is not set.
    pub(crate) fn takes_colour(&self) -> bool {
        self.writer.get_ref().file.is_none()
            && anstream::AutoStream::choice(&io::stdout()) != anstream::ColorChoice::Never
            && terminal_reads_escapes()
    }

    /// Lets a person see what there is so far.
    pub(crate) fn flush_if_watched(&mut self) -> io::Result<()> {
        if self.writer.get_ref().is_terminal { self.writer.flush() } else { Ok(()) }
    }

    /// Writes what is left, and puts the file in its place.
    pub(crate) fn finish(mut self) -> Result<()> {
        self.writer.flush()?;
        let Some(path) = self.replaces.take() else { return Ok(()) };
        self.writer.get_mut().file = None;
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
        self.writer.write(bytes)
    }

    #[inline]
    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.writer.write_all(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer.flush()
    }
}

impl Write for Sink {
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
