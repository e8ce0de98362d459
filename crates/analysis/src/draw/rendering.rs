//! From a diagram to its file.

use triadica_diagram::{Labelling, LineDiagram, Note, TriadicDiagram};
use triadica_formats::{Setting, message};

use super::picture::PictureFormat;
use crate::{
    error::{Error, Result},
    phrases::one_of,
    progress::Meter,
};

pub(super) enum Diagram<'a> {
    Line(Box<LineDiagram<'a>>),
    Triadic(Box<TriadicDiagram<'a>>),
}

/// Evaluates the expression on whichever kind of diagram it is.
macro_rules! either {
    ($diagram:expr, $it:ident => $expression:expr) => {
        match $diagram {
            Diagram::Line($it) => $expression,
            Diagram::Triadic($it) => $expression,
        }
    };
}

impl Diagram<'_> {
    pub(super) fn labelling(&self) -> Labelling {
        either!(self, it => it.labelling())
    }

    /// The file, and the ways in which it falls short.
    pub(super) fn rendered(
        &self,
        format: PictureFormat,
        meter: &Meter,
    ) -> Result<(Vec<u8>, Vec<Note>)> {
        let text = |text: String| (text.into_bytes(), Vec::new());
        let (content, more_notes) = match (format, self) {
            (PictureFormat::Svg, _) => text(either!(self, it => it.to_svg())),
            (PictureFormat::Json, _) => text(either!(self, it => it.to_json())),
            (PictureFormat::Tikz, _) => {
                either!(self, it => (it.to_tikz().into_bytes(), it.tikz_notes()))
            }
            (PictureFormat::Dot, Self::Line(diagram)) => text(diagram.to_dot()),
            (PictureFormat::Dot, Self::Triadic(_)) => return Err(not_in_dot()),
            (PictureFormat::Pdf | PictureFormat::Png, _) => self.printed(format, meter)?,
        };
        Ok((content, [either!(self, it => it.notes()), &more_notes].concat()))
    }

    #[cfg(feature = "print")]
    fn printed(&self, format: PictureFormat, meter: &Meter) -> Result<(Vec<u8>, Vec<Note>)> {
        let print = match format {
            PictureFormat::Pdf => either!(self, it => it.to_pdf_watched(meter)),
            _ => either!(self, it => it.to_png_watched(meter)),
        };
        let print = crate::error::OrStopped::or_stopped(print)?;
        Ok((print.bytes().to_vec(), print.notes().to_vec()))
    }

    #[cfg(not(feature = "print"))]
    fn printed(&self, _: PictureFormat, _: &Meter) -> Result<(Vec<u8>, Vec<Note>)> {
        Err(Error::unsupported("PDF and PNG need the cargo feature `print`"))
    }
}

pub(super) fn not_in_dot() -> Error {
    Error::unsupported(message![
        "DOT holds line diagrams only; write the triadic diagram as .svg, .pdf or .tex, or choose \
         one lattice with ",
        one_of(&[Setting::Given.advised(), Setting::Side.advised()]),
    ])
}
