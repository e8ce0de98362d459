//! What a user should know about a file that was read or written all the same.

use std::fmt;

use super::{
    advice::Advice,
    message::{Flags, Message, Wording},
};

/// Something that was guessed, skipped or lost.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    kind: WarningKind,
    file: Option<String>,
    message: Message,
}

/// The kinds of [`Warning`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WarningKind {
    /// The text is not Unicode, and its code page was guessed.
    GuessedEncoding,
    /// The separator, the format or the meaning of the cells was open to doubt.
    GuessedLayout,
    /// The first row of pairs or triples could be a header or data.
    GuessedHeader,
    /// Part of the file, such as a title, was not read as data.
    Skipped,
    /// A row is shorter than the header, and its missing cells count as blank.
    ShortRow,
    /// Several objects have one name.
    RepeatedObject,
    /// Two names differ only in case or Unicode form, and were kept apart.
    SimilarNames,
    /// A name was missing or could not be written, and was replaced.
    ChangedName,
    /// Scaling chose thresholds, or met values that deserve a look.
    Scaling,
    /// An attribute of K1 and a row of K2 were matched although their spelling differs.
    LooseMatch,
    /// An attribute of K1 has no row in K2.
    AttributeWithoutRow,
    /// A row of K2 is no attribute of K1.
    RowWithoutAttribute,
    /// The output format cannot hold part of the model.
    Lost,
    /// Two attributes have one name, and the second was given another.
    RepeatedAttribute,
    /// Cells say that their value is missing, and give no cross. Under a scale, that is [`Self::Scaling`].
    MissingValue,
    /// A cell holds an error, a rounded id, or a formula whose result was not saved.
    FaultyCell,
    /// A setting has no effect on this input.
    Unused,
    /// Saved rules were computed with a minimum support, or not explored to the end, so some are missing.
    PartialRules,
    /// A picture or a typeset table falls short, as by being too large to read.
    Picture,
    /// A list of rules is empty, and its format has no room to say what would fill it.
    NoRules,
}

impl Warning {
    /// What kind of warning this is.
    pub fn kind(&self) -> WarningKind {
        self.kind
    }

    /// The file that the warning is about, when it comes from reading.
    pub fn file(&self) -> Option<&str> {
        self.file.as_deref()
    }

    /// What happened and what to do about it, without the file.
    pub fn message(&self) -> &Message {
        &self.message
    }

    /// The steps that it recommends, in the order of the text.
    pub fn advice(&self) -> impl Iterator<Item = &Advice> {
        self.message.advice()
    }

    /// The whole text, with the file, in the words of one front.
    pub fn worded(&self, wording: &dyn Wording) -> String {
        let file = self.file().map(|file| format!("{file}: ")).unwrap_or_default();
        file + &self.message.worded(wording)
    }

    /// A warning of a crate above this one.
    #[doc(hidden)]
    pub fn new(kind: WarningKind, message: impl Into<Message>) -> Self {
        Self { kind, file: None, message: message.into() }
    }

    pub(crate) fn in_file(mut self, file: &str) -> Self {
        self.file.get_or_insert_with(|| file.to_owned());
        self
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.worded(&Flags))
    }
}
