//! From a label to placed glyphs: the order of mixed directions, a font for each run, and shaping.

use harfrust::{Buffer, Direction, Feature, ShapeOptions, ShaperFont, Tag};
use tiny_skia::Transform;
use unicode_bidi::{Level, ParagraphBidiInfo};
use unicode_script::{Script, UnicodeScript};
use unicode_segmentation::UnicodeSegmentation;

use super::face::Face;
use super::fonts::{BOLD, Fonts, REGULAR};
use crate::geometry::{Point, Rectangle};
use crate::scene::{Label, Role};
use crate::text::{FONT_SIZE, LINE_HEIGHT};

/// The slope of italics, as in DejaVu's own oblique cut.
const SLANT: f32 = 0.194;

pub(super) struct Line {
    /// From left to right.
    pub(super) clusters: Vec<Cluster>,
    /// The box that is cleared behind it.
    pub(super) backing: Rectangle,
    /// From ems, counted from the left end of the baseline, to the scene.
    to_scene: Transform,
    slant: f32,
}

/// The fewest glyphs that stand for some whole characters.
pub(super) struct Cluster {
    pub(super) face: usize,
    pub(super) text: String,
    pub(super) glyphs: Vec<Glyph>,
}

#[derive(Clone, Copy)]
pub(super) struct Glyph {
    pub(super) id: u16,
    pub(super) x: f32,
    pub(super) y: f32,
}

impl Line {
    /// From the ems of a glyph to the scene. A picture stays upright among italics.
    pub(super) fn place(&self, glyph: Glyph, is_picture: bool) -> Transform {
        let slant = if is_picture { 0.0 } else { self.slant };
        let skew = Transform::from_skew(slant, 0.0);
        self.to_scene.pre_concat(skew).pre_translate(glyph.x, glyph.y)
    }
}

pub(super) fn lines(label: &Label, fonts: &mut Fonts) -> Vec<Line> {
    let usual = if label.role == Role::Caption { BOLD } else { REGULAR };
    let slant = if label.role == Role::Objects { SLANT } else { 0.0 };
    let line = |(anchor, text): (Point, &str)| {
        let (clusters, ems) = shaped_line(text, usual, fonts);
        // The layout knew no font, so a line that turns out wider is narrowed to its frame.
        let room = label.frame.size().x + if usual == BOLD { FONT_SIZE } else { 1.0 };
        let natural = f64::from(ems) * FONT_SIZE;
        let width = natural.min(room);
        let em = if natural > room { FONT_SIZE * room / natural } else { FONT_SIZE };
        let left = anchor.x - width * label.alignment.share();
        let [em, size, x, y] = [em, FONT_SIZE, left, anchor.y].map(|length| length as f32);
        let middle = Point::new(left + width / 2.0, anchor.y + 0.28 * LINE_HEIGHT);
        Line {
            clusters,
            backing: Rectangle::centred(middle, Point::new(width + 1.0, FONT_SIZE)),
            to_scene: Transform::from_row(em, 0.0, 0.0, size, x, y),
            slant,
        }
    };
    label.lines().map(line).collect()
}

/// The clusters, and their width in ems.
fn shaped_line(text: &str, usual: usize, fonts: &mut Fonts) -> (Vec<Cluster>, f32) {
    let (mut clusters, mut pen) = (Vec::new(), 0.0);
    if text.is_empty() {
        return (clusters, pen);
    }
    // A list runs from left to right, as it does in the SVG.
    let directions = ParagraphBidiInfo::new(text, Some(Level::ltr()));
    let (levels, spans) = directions.visual_runs(0..text.len());
    for span in spans {
        let is_reversed = levels[span.start].is_rtl();
        let mut runs = runs(&text[span], usual, fonts);
        if is_reversed {
            runs.reverse();
        }
        for run in runs {
            clusters.extend(shape(&run, &fonts.faces()[run.face], is_reversed, &mut pen));
        }
    }
    (clusters, pen)
}

/// Text in one font and one script, which is shaped as a whole.
struct Run {
    face: usize,
    script: Option<Script>,
    text: String,
}

fn runs(text: &str, usual: usize, fonts: &mut Fonts) -> Vec<Run> {
    let mut runs: Vec<Run> = Vec::new();
    let mut add = |face: usize, piece: &str| {
        let is_own = |script: &Script| !matches!(script, Script::Common | Script::Inherited);
        let script = piece.chars().map(|character| character.script()).find(is_own);
        let agrees = |run: &Run| run.script.zip(script).is_none_or(|(a, b)| a == b);
        match runs.last_mut() {
            Some(run) if run.face == face && agrees(run) => {
                run.text.push_str(piece);
                run.script = run.script.or(script);
            }
            _ => runs.push(Run { face, script, text: piece.to_owned() }),
        }
    };
    for word in text.split_word_bounds() {
        // Letters join only within one font, so a word keeps to one if any has it all.
        let of_word = fonts.choose(word, usual);
        for letter in word.graphemes(true) {
            let face = of_word.or_else(|| fonts.choose(letter, usual)).unwrap_or_else(|| {
                fonts.note_lacking(usual, letter);
                usual
            });
            add(face, letter);
        }
    }
    runs
}

/// Shapes the run at the `pen`, and moves that on.
fn shape(run: &Run, face: &Face, is_reversed: bool, pen: &mut f32) -> Vec<Cluster> {
    let mut buffer = Buffer::new();
    buffer.push_str(&run.text);
    buffer.set_direction(if is_reversed { Direction::RightToLeft } else { Direction::LeftToRight });
    buffer.guess_segment_properties();
    // A search for "fi" fails in some viewers if that is one glyph. Other scripts need their ligatures.
    let features =
        [Feature::new(Tag::new(b"liga"), u32::from(run.script != Some(Script::Latin)), ..)];
    let options = ShapeOptions::new().features(&features);
    if harfrust::shape(&ShaperFont::new(&face.font), &mut buffer, options).is_err() {
        return Vec::new();
    }
    let mut starts: Vec<usize> =
        buffer.glyph_infos().iter().map(|info| info.cluster as usize).collect();
    starts.sort_unstable();
    let (mut clusters, mut last_start) = (Vec::<Cluster>::new(), None);
    for (info, position) in buffer.glyph_infos().iter().zip(buffer.glyph_positions()) {
        let start = info.cluster as usize;
        if last_start.replace(start) != Some(start) {
            let end = starts.iter().copied().find(|&next| next > start).unwrap_or(run.text.len());
            let text = run.text[start..end].to_owned();
            clusters.push(Cluster { face: run.face, text, glyphs: Vec::new() });
        }
        let ems = |units: i32| units as f32 * face.unit();
        let (x, y) = (*pen + ems(position.x_offset), ems(position.y_offset));
        if let Some(cluster) = clusters.last_mut() {
            cluster.glyphs.push(Glyph { id: info.glyph_id as u16, x, y });
        }
        *pen += ems(position.x_advance);
    }
    clusters
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shaped(text: &str) -> Vec<Cluster> {
        shaped_line(text, REGULAR, &mut Fonts::built_in()).0
    }

    #[test]
    fn hebrew_runs_from_right_to_left_within_a_line() {
        let order: String = shaped("ab אבג 12").into_iter().map(|cluster| cluster.text).collect();
        assert_eq!(order, "ab 12 גבא");
    }

    #[test]
    fn an_arabic_letter_has_one_form_at_the_start_in_the_middle_and_at_the_end() {
        let forms = [shaped("ببب"), shaped("ب")].into_iter().flatten();
        let forms: std::collections::BTreeSet<u16> = forms.map(|form| form.glyphs[0].id).collect();
        assert_eq!(forms.len(), 4);
    }
}
