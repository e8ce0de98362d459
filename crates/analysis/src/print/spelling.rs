//! Names escaped once for a format, so that writing a set is only copying.

use triadica_dyadic::Index;
use triadica_formats::Names;

use crate::phrases::shown;

/// Names in text for people.
pub(crate) const TEXT: Notation = Notation { spell: shown, separator: ", " };

/// The spellings of a model's names in one format.
pub(crate) struct Vocabulary {
    pub(crate) objects: Spellings,
    pub(crate) attributes: Spellings,
    pub(crate) conditions: Spellings,
}

impl Vocabulary {
    pub(crate) fn of_model(names: &Names, notation: Notation) -> Self {
        Self::new([names.objects(), names.attributes(), names.conditions()], notation)
    }

    pub(crate) fn new(lists: [&[String]; 3], notation: Notation) -> Self {
        let [objects, attributes, conditions] = lists.map(|names| Spellings::new(names, notation));
        Self { objects, attributes, conditions }
    }

    /// Objects, attributes, conditions.
    pub(crate) fn by_dimension(&self) -> [&Spellings; 3] {
        [&self.objects, &self.attributes, &self.conditions]
    }
}

/// How a format spells a name, and what it puts between two.
#[derive(Clone, Copy)]
pub(crate) struct Notation {
    pub(crate) spell: fn(&str) -> String,
    pub(crate) separator: &'static str,
}

/// A copy of this fixed size is two instructions, where one of any size is a call.
const SLOT: usize = 16;

pub(crate) struct Spellings {
    /// Each name with a separator after it, and a slot of padding at the very end.
    text: Vec<u8>,
    bounds: Vec<usize>,
    separator_length: usize,
}

impl Spellings {
    fn new(names: &[String], notation: Notation) -> Self {
        let (mut text, mut bounds) = (Vec::new(), vec![0]);
        for name in names {
            text.extend_from_slice((notation.spell)(name).as_bytes());
            text.extend_from_slice(notation.separator.as_bytes());
            bounds.push(text.len());
        }
        text.extend([0; SLOT]);
        Self { text, bounds, separator_length: notation.separator.len() }
    }

    /// Appends the names of a set, between two marks.
    pub(crate) fn write(
        &self,
        line: &mut Vec<u8>,
        open: &str,
        members: impl Iterator<Item = impl Index>,
        close: &str,
    ) {
        line.extend_from_slice(open.as_bytes());
        let before = line.len();
        members.for_each(|member| {
            let (start, end) = (self.bounds[member.position()], self.bounds[member.position() + 1]);
            if end - start <= SLOT {
                let length = line.len() + end - start;
                line.extend_from_slice(&self.text[start..start + SLOT]);
                line.truncate(length);
            } else {
                line.extend_from_slice(&self.text[start..end]);
            }
        });
        if line.len() > before {
            line.truncate(line.len() - self.separator_length);
        }
        line.extend_from_slice(close.as_bytes());
    }
}

pub(crate) fn push_number(line: &mut Vec<u8>, number: usize) {
    line.extend_from_slice(itoa::Buffer::new().format(number).as_bytes());
}
