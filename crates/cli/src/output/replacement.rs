//! Replacing a file atomically: write a new one beside it, then rename.

use std::{
    fs::{self, File},
    io::{self, ErrorKind, Write},
    path::{self, Path, PathBuf},
};

use tempfile::TempPath;

use crate::watch::Watch;

/// Linux gives up after as many.
const MOST_LINKS: usize = 40;

/// What an output path leads to.
pub(crate) enum Target {
    StandardOutput,
    /// A device, a pipe or an open descriptor. It can be written, but not replaced.
    Stream,
    /// An ordinary file, which may not exist yet. Symbolic links to it stay links.
    File(PathBuf),
}

impl Target {
    pub(crate) fn of(path: &Path) -> io::Result<Self> {
        let mut path = path.to_owned();
        for _ in 0..MOST_LINKS {
            if ["-", "/dev/stdout", "/dev/fd/1"].iter().any(|name| path == Path::new(name)) {
                return Ok(Self::StandardOutput);
            }
            if path.starts_with("/dev/fd") || path.starts_with("/proc") {
                return Ok(Self::Stream);
            }
            let kind = match fs::symlink_metadata(&path) {
                Ok(metadata) => Some(metadata.file_type()),
                Err(error) if error.kind() == ErrorKind::NotFound => None,
                Err(error) => return Err(error),
            };
            let names_folder =
                path.file_name().is_none() || path.to_string_lossy().ends_with(path::is_separator);
            match kind {
                _ if names_folder || kind.is_some_and(|kind| kind.is_dir()) => {
                    return Err(io::Error::other("it is a folder; give -o the name of a file"));
                }
                Some(kind) if kind.is_symlink() => path = folder(&path).join(fs::read_link(&path)?),
                Some(kind) if !kind.is_file() => return Ok(Self::Stream),
                _ => return Ok(Self::File(path)),
            }
        }
        Err(io::Error::other("its symbolic links go round in a circle"))
    }
}

/// Creates the file that will replace `path`, with its permissions, and leaves it with the watch.
pub(super) fn begin(path: &Path, watch: &Watch) -> io::Result<File> {
    watch.with_unfinished_file(|unfinished| {
        let (file, temporary) = beside(path)?;
        *unfinished = Some(temporary);
        Ok(file)
    })
}

/// Replaces a file while the command goes on. No signal or limit comes in between.
pub(crate) fn replace_whole(path: &Path, bytes: &[u8], watch: &Watch) -> io::Result<()> {
    watch.undisturbed(|| Ok(filled(path, bytes)?.persist(path)?))
}

/// As [`replace_whole`], but it is an error if the file exists.
pub(crate) fn create_whole(path: &Path, bytes: &[u8], watch: &Watch) -> io::Result<()> {
    watch.undisturbed(|| Ok(filled(path, bytes)?.persist_noclobber(path)?))
}

fn filled(path: &Path, bytes: &[u8]) -> io::Result<TempPath> {
    let (mut file, temporary) = beside(path)?;
    file.write_all(bytes)?;
    sync(&file).map(|()| temporary)
}

fn beside(path: &Path) -> io::Result<(File, TempPath)> {
    // Renaming would succeed even over a file that is protected against writing.
    let permissions = match File::options().write(true).open(path) {
        Ok(old) => Some(old.metadata()?.permissions()),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    if !folder(path).is_dir() {
        return Err(io::Error::other(format!("there is no folder {}", folder(path).display())));
    }
    let mut builder = tempfile::Builder::new();
    let create = |path: &Path| File::create_new(path);
    let new = builder.prefix(".triadica-").suffix(".tmp").make_in(folder(path), create)?;
    if let Some(permissions) = permissions {
        new.as_file().set_permissions(permissions)?;
    }
    Ok(new.into_parts())
}

/// A network file system may report a full disk only now or at closing, where Rust would lose the error.
pub(super) fn sync(file: &File) -> io::Result<()> {
    use io::ErrorKind::{InvalidInput, Unsupported};
    match file.sync_data() {
        // Some file systems cannot sync at all.
        Err(error) if matches!(error.kind(), InvalidInput | Unsupported) => Ok(()),
        outcome => outcome,
    }
}

fn folder(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}
