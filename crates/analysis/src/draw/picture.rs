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
}

impl PictureFormat {
    /// The format that a file's name asks for. There is none without an extension.
    pub fn from_path(path: impl AsRef<Path>) -> Result<Option<Self>> {
        let Some(extension) = path.as_ref().extension() else { return Ok(None) };
        match extension.to_string_lossy().to_lowercase().as_str() {
            "svg" => Ok(Some(Self::Svg)),
            "tex" | "tikz" | "latex" => Ok(Some(Self::Tikz)),
            "dot" | "gv" => Ok(Some(Self::Dot)),
            "json" => Ok(Some(Self::Json)),
            other => Err(Error::invalid(message![
                format!("cannot draw as .{other}; end the name in .svg, .tex, .dot or .json "),
                "(pdflatex turns the .tex into a PDF), or give ",
                Setting::Format.advised(),
            ])),
        }
    }
}

/// A diagram in one format.
#[derive(Clone, Debug)]
pub struct Picture {
    pub(super) content: String,
    pub(super) warnings: Vec<Warning>,
}

impl Picture {
    /// The ways in which it falls short, such as being too large to read.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// Writes its file.
    pub fn write(&self, mut out: impl Write) -> Result<()> {
        out.write_all(self.content.trim_end().as_bytes())?;
        out.write_all(b"\n")?;
        Ok(out.flush()?)
    }
}
