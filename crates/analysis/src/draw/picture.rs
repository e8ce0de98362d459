//! A finished picture, and its formats.

use std::{io::Write, path::Path};

use triadica_formats::{Setting, Warning, message};

use crate::error::{Error, Result};

/// The format of a [`Picture`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum PictureFormat {
    /// For browsers and documents.
    #[default]
    Svg,
    /// A LaTeX document with one TikZ picture.
    Tikz,
    /// For Graphviz. It holds line diagrams only.
    Dot,
    /// The positions and the labels.
    Json,
    /// One page, cut to the picture, with text that can be searched. It needs the feature `print`.
    Pdf,
    /// Pixels, 300 to an inch. It needs the feature `print`.
    Png,
}

impl PictureFormat {
    /// Whether its files are not text, and so must not go to a terminal.
    pub fn is_binary(self) -> bool {
        matches!(self, Self::Pdf | Self::Png)
    }

    /// The format that a file's name asks for. There is none without an extension.
    pub fn from_path(path: impl AsRef<Path>) -> Result<Option<Self>> {
        let Some(extension) = path.as_ref().extension() else { return Ok(None) };
        match extension.to_string_lossy().to_lowercase().as_str() {
            "svg" => Ok(Some(Self::Svg)),
            "tex" | "tikz" | "latex" => Ok(Some(Self::Tikz)),
            "dot" | "gv" => Ok(Some(Self::Dot)),
            "json" => Ok(Some(Self::Json)),
            "pdf" => Ok(Some(Self::Pdf)),
            "png" => Ok(Some(Self::Png)),
            other => Err(Error::invalid(message![
                format!(
                    "cannot draw as .{other}; end the name in .svg, .pdf, .png, .tex, .dot or .json"
                ),
                ", or give ",
                Setting::Format.advised(),
            ])),
        }
    }
}

/// A diagram in one format.
#[derive(Clone, Debug)]
pub struct Picture {
    pub(super) content: Vec<u8>,
    pub(super) warnings: Vec<Warning>,
}

impl Picture {
    /// The ways in which it falls short, such as being too large to read.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// Writes its file.
    pub fn write(&self, mut out: impl Write) -> Result<()> {
        out.write_all(&self.content)?;
        Ok(out.flush()?)
    }
}
