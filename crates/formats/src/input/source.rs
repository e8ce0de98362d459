//! Where the bytes come from.

use std::{
    borrow::Cow,
    fs::File,
    io::Read,
    path::{Path, PathBuf},
};

use crate::diagnostics::{Error, Result, limits};

/// A file to read, or bytes that stand for one. Any path converts into it.
#[derive(Clone, Debug)]
pub struct Source {
    name: String,
    content: Content,
}

#[derive(Clone, Debug)]
enum Content {
    File(PathBuf),
    Bytes(Vec<u8>),
}

impl Source {
    /// The file at `path`.
    pub fn path(path: impl AsRef<Path>) -> Self {
        let path = path.as_ref();
        Self { name: path.display().to_string(), content: Content::File(path.to_owned()) }
    }

    /// Bytes in memory. Messages call them `name`, and its extension breaks ties between formats.
    pub fn bytes(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self { name: name.into(), content: Content::Bytes(bytes.into()) }
    }

    /// All the bytes of a stream such as standard input, up to the limit on a file's size.
    pub fn reader(name: impl Into<String>, reader: impl Read) -> Result<Self> {
        let name = name.into();
        let bytes = read_within_limit(reader, 0).map_err(|error| error.in_file(&name))?;
        Ok(Self::bytes(name, bytes))
    }

    /// The name that messages use.
    pub fn name(&self) -> &str {
        &self.name
    }

    pub(crate) fn load(&self) -> Result<Cow<'_, [u8]>> {
        match &self.content {
            Content::Bytes(bytes) => {
                limits::check(bytes.len(), limits::BYTES, "bytes")?;
                Ok(Cow::Borrowed(bytes))
            }
            Content::File(path) => {
                let file = File::open(path)?;
                let length = usize::try_from(file.metadata()?.len()).unwrap_or(usize::MAX);
                limits::check(length, limits::BYTES, "bytes")?;
                read_within_limit(file, length).map(Cow::Owned)
            }
        }
    }
}

impl<P: AsRef<Path>> From<P> for Source {
    fn from(path: P) -> Self {
        Self::path(path)
    }
}

fn read_within_limit(reader: impl Read, expected_length: usize) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::with_capacity(expected_length);
    reader.take(limits::BYTES as u64 + 1).read_to_end(&mut bytes)?;
    limits::check(bytes.len(), limits::BYTES, "or more bytes")?;
    Ok(bytes)
}
