//! PDF and PNG. Unlike the other formats they hold the shapes of the letters, so they need fonts.
//!
//! `fonts` finds a face for each word, `typeset` turns labels into placed glyphs, and `pdf` and `png`
//! paint the scene with those.

mod face;
mod fonts;
mod pdf;
mod png;
mod typeset;

use triadica_dyadic::Progress;

use crate::scene::Scene;
use crate::{LineDiagram, Note, TriadicDiagram};
use fonts::Fonts;

/// The width of the outline of a circle.
const OUTLINE: f32 = 1.2;
/// How much of the lines behind a label its white backing hides.
const BACKING_OPACITY: f32 = 0.8;

/// A diagram as a PDF or PNG file.
///
/// ```
/// use triadica_diagram::{Labels, LineDiagram, Options};
/// use triadica_dyadic::{Context, Lattice};
///
/// let (lattice, names) = (Lattice::new(&Context::from_rows(&["x"])?), ["Жук".to_owned()]);
/// let pdf = LineDiagram::new(&lattice, Labels::new(&names, &names, &[]), Options::new()).to_pdf();
/// assert!(pdf.bytes().starts_with(b"%PDF") && pdf.notes().is_empty());
/// # Ok::<(), triadica_dyadic::ContextError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Print {
    bytes: Vec<u8>,
    notes: Vec<Note>,
}

impl Print {
    /// The content of the file.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The ways in which this file falls short of its diagram, such as names that no font has.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }
}

macro_rules! printable {
    ($($diagram:ident),*) => {$(
        impl $diagram<'_> {
            /// A PDF of one page, cut to the size of the picture, with text that can be searched.
            pub fn to_pdf(&self) -> Print {
                Progress::unwatched(|progress| self.to_pdf_watched(progress))
            }

            /// A PNG image at 300 dots per inch, or fewer if the picture is huge.
            pub fn to_png(&self) -> Print {
                Progress::unwatched(|progress| self.to_png_watched(progress))
            }

            /// As [`to_pdf`](Self::to_pdf). `None` if `progress` stopped it.
            #[doc(hidden)]
            pub fn to_pdf_watched(&self, progress: &Progress) -> Option<Print> {
                print(&self.scene, Fonts::installed(), pdf::paint, progress)
            }

            /// As [`to_png`](Self::to_png). `None` if `progress` stopped it.
            #[doc(hidden)]
            pub fn to_png_watched(&self, progress: &Progress) -> Option<Print> {
                print(&self.scene, Fonts::installed(), png::paint, progress)
            }
        }
    )*};
}

printable!(LineDiagram, TriadicDiagram);

/// A scene with its text set.
struct Sheet<'a> {
    scene: &'a Scene,
    faces: &'a [face::Face],
    lines: &'a [typeset::Line],
}

fn print(
    scene: &Scene,
    mut fonts: Fonts,
    paint: fn(&Sheet, &Progress) -> Option<Print>,
    progress: &Progress,
) -> Option<Print> {
    let _span = tracing::info_span!("printing the diagram").entered();
    let mut lines = Vec::new();
    for label in &scene.labels {
        progress.go_on()?;
        lines.extend(typeset::lines(label, &mut fonts));
    }
    let mut print = paint(&Sheet { scene, faces: fonts.faces(), lines: &lines }, progress)?;
    let names = scene.names_with(|name| name.chars().any(|character| fonts.lacks(character)));
    print.notes.extend((!names.is_empty()).then_some(Note::NoFont { names }));
    Some(print)
}

#[cfg(test)]
mod tests {
    use triadica_dyadic::{Context, Lattice};

    use super::*;
    use crate::{Labels, Options};

    #[test]
    fn with_no_font_installed_just_the_names_beyond_the_built_in_one_are_noted() {
        let names = ["größe", "Жук", "λόγος", "שלום", "مرحبا", "日本語", "हिन्दी"].map(String::from);
        let lattice = Lattice::new(&Context::from_rows(&["xxxxxxx"]).unwrap());
        let options = Options::new().max_names(7);
        let diagram = LineDiagram::new(&lattice, Labels::new(&[], &names, &[]), options);
        for paint in [pdf::paint, png::paint] {
            let print = print(&diagram.scene, Fonts::built_in(), paint, &Progress::new()).unwrap();
            assert_eq!(print.notes(), [Note::NoFont { names: names[5..].to_vec() }]);
        }
    }
}
