//! Finds a font for each piece of text: the built-in one, or else one that is installed.

use fontdb::{Database, FaceInfo, Style};
use read_fonts::{FontRef, TableProvider};
use rustc_hash::{FxHashMap, FxHashSet};

use super::face::Face;

/// The built-in faces are the first two. Their condensed cut is about as wide as Helvetica, which
/// the labels were measured in.
pub(super) const REGULAR: usize = 0;
pub(super) const BOLD: usize = 1;

pub(super) struct Fonts {
    faces: Vec<Face>,
    /// The installed fonts, and the face that each has become once it was needed.
    installed: Database,
    loaded: FxHashMap<fontdb::ID, Option<usize>>,
    /// Most pictures need no installed font, so those are listed only when one is missed.
    is_listed: bool,
    /// For a character, the installed fonts that claim to have it, the best first.
    claims: FxHashMap<char, Vec<fontdb::ID>>,
    lacking: FxHashSet<char>,
}

impl Fonts {
    pub(super) fn installed() -> Self {
        Self { is_listed: false, ..Self::built_in() }
    }

    pub(super) fn built_in() -> Self {
        let faces = [
            Face::new(dejavu::sans_condensed::regular(), 0, "DejaVuSansCondensed"),
            Face::new(dejavu::sans_condensed::bold(), 0, "DejaVuSansCondensed-Bold"),
        ];
        Self {
            faces: faces.into_iter().flatten().collect(),
            installed: Database::new(),
            loaded: FxHashMap::default(),
            is_listed: true,
            claims: FxHashMap::default(),
            lacking: FxHashSet::default(),
        }
    }

    pub(super) fn faces(&self) -> &[Face] {
        &self.faces
    }

    /// Whether the character was met, and no font could show it.
    pub(super) fn lacks(&self, character: char) -> bool {
        self.lacking.contains(&character)
    }

    /// Notes the characters of `text` that the face cannot show.
    pub(super) fn note_lacking(&mut self, face: usize, text: &str) {
        let face = &self.faces[face];
        self.lacking.extend(visible(text).filter(|&character| !shows(face, character)));
    }

    /// A face that shows all of `text`. The `usual` one is a built-in face.
    pub(super) fn choose(&mut self, text: &str, usual: usize) -> Option<usize> {
        let shows_all = |face: &Face| visible(text).all(|character| shows(face, character));
        let built_in = Some(usual).filter(|&usual| shows_all(&self.faces[usual]));
        // The built-in font has a few emoji, which would look odd beside those of another.
        if built_in.is_some() && !text.chars().any(asks_for_emoji) {
            return built_in;
        }
        let is_beyond = |&character: &char| !shows(&self.faces[usual], character);
        let telling = visible(text).find(is_beyond).or_else(|| visible(text).next())?;
        let found = self.claims(telling).into_iter().find_map(|id| {
            let face = self.load(id)?;
            shows_all(&self.faces[face]).then_some(face)
        });
        found.or(built_in)
    }

    fn claims(&mut self, character: char) -> Vec<fontdb::ID> {
        if !std::mem::replace(&mut self.is_listed, true) {
            self.installed.load_system_fonts();
        }
        // A font in use most likely has the next character too, which spares opening all others.
        let in_use = self.loaded.iter().filter_map(|(&id, &face)| Some((face?, id)));
        let mut in_use: Vec<_> = in_use.collect();
        in_use.retain(|&(face, _)| shows(&self.faces[face], character));
        in_use.sort_unstable();
        if !in_use.is_empty() && !self.claims.contains_key(&character) {
            return in_use.into_iter().map(|(_, id)| id).collect();
        }
        let installed = &self.installed;
        self.claims.entry(character).or_insert_with(|| claimants(installed, character)).clone()
    }

    fn load(&mut self, id: fontdb::ID) -> Option<usize> {
        *self.loaded.entry(id).or_insert_with(|| {
            let name = &self.installed.face(id)?.post_script_name;
            let read = |data: &[u8], index| Face::new(data.to_vec(), index, name);
            self.faces.push(self.installed.with_face_data(id, read)??);
            Some(self.faces.len() - 1)
        })
    }
}

/// The installed fonts that have a glyph for the character, the best first.
fn claimants(installed: &Database, character: char) -> Vec<fontdb::ID> {
    /// More would only be further weights of the same, each to be read whole.
    const MOST: usize = 8;
    let has_it = |data: &[u8], index| {
        FontRef::from_index(data, index).ok()?.cmap().ok()?.map_codepoint(character)
    };
    // macOS has a font that shows every character as a box with the name of its script.
    let is_real = |face: &&FaceInfo| !face.post_script_name.contains("LastResort");
    let mut faces: Vec<&FaceInfo> = installed.faces().filter(is_real).collect();
    faces.sort_by_key(|face| rank(face));
    let claims = |&id: &fontdb::ID| {
        installed.with_face_data(id, has_it).flatten().is_some_and(|glyph| glyph.to_u32() != 0)
    };
    faces.into_iter().map(|face| face.id).filter(claims).take(MOST).collect()
}

/// Emoji first, then whatever is most like the built-in font. The name settles the rest, so that
/// the order of the files on disk does not.
fn rank(face: &FaceInfo) -> impl Ord + '_ {
    let name = face.post_script_name.as_str();
    let unlikeness = (face.style != Style::Normal, face.weight.0.abs_diff(400), face.monospaced);
    (!name.contains("Emoji"), unlikeness, name.contains("Serif"), !name.contains("Sans"), name)
}

fn shows(face: &Face, character: char) -> bool {
    // Some fonts of emoji have only layers of colour, which would be drawn as nothing.
    let is_drawn = |glyph| character < '\u{2100}' || face.art(glyph).is_some();
    face.glyph(character).is_some_and(|glyph| character.is_whitespace() || is_drawn(glyph))
}

fn asks_for_emoji(character: char) -> bool {
    matches!(character, '\u{fe0f}' | '\u{1f1e6}'..='\u{1f1ff}' | '\u{1f300}'..='\u{1faff}')
}

/// Leaves out the joiners, direction marks, selectors and tags, which need no glyph.
fn visible(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(|character| {
        !matches!(character, '\u{ad}' | '\u{61c}' | '\u{180b}'..='\u{180f}' | '\u{200b}'..='\u{200f}'
            | '\u{2060}'..='\u{206f}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}' | '\u{e0000}'..='\u{e0fff}')
    })
}
