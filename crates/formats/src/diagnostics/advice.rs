//! What a user can do about an error or a warning.

use super::setting::Setting;

/// A step that a message recommends, such as "give the column `age` the scale `nominal`".
///
/// ```
/// use triadica_formats::Setting;
///
/// let advice = Setting::Scale.set("nominal").for_column("age");
/// assert_eq!((advice.column(), advice.value()), (Some("age"), Some("nominal")));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Advice {
    setting: Setting,
    column: Option<String>,
    value: Option<String>,
    is_quoted: bool,
    is_for_k2: bool,
    placeholder: Option<&'static str>,
}

impl Setting {
    /// The advice to use this setting. If it takes a value, that is for the user to choose.
    #[doc(hidden)]
    pub fn advised(self) -> Advice {
        Advice {
            setting: self,
            column: None,
            value: None,
            is_quoted: false,
            is_for_k2: false,
            placeholder: None,
        }
    }

    /// The advice to give this setting a value.
    #[doc(hidden)]
    pub fn set(self, value: impl ToString) -> Advice {
        Advice { value: Some(value.to_string()), ..self.advised() }
    }
}

impl Advice {
    /// What to set.
    pub fn setting(&self) -> Setting {
        self.setting
    }

    /// The column to set it for, if it is for one.
    pub fn column(&self) -> Option<&str> {
        self.column.as_deref()
    }

    /// What to set it to. There is none for a switch, or where only the user can know.
    pub fn value(&self) -> Option<&str> {
        self.value.as_deref()
    }

    /// Whether it is meant for K2 alone, where K1 has the same setting.
    pub fn is_for_k2(&self) -> bool {
        self.is_for_k2
    }

    /// The same advice, for one column.
    #[doc(hidden)]
    pub fn for_column(self, column: impl Into<String>) -> Self {
        Self { column: Some(column.into()), ..self }
    }

    /// Marks the value as text from a file, which is shown in quotes, as a column always is.
    #[doc(hidden)]
    pub fn quoted(self) -> Self {
        Self { is_quoted: true, ..self }
    }

    pub(crate) fn for_k2(self) -> Self {
        Self { is_for_k2: true, ..self }
    }

    /// Gives the word that stands for a value which only the user can know.
    pub(crate) fn with_placeholder(self, word: &'static str) -> Self {
        Self { placeholder: Some(word), ..self }
    }

    pub(super) fn placeholder(&self) -> Option<&'static str> {
        self.placeholder
    }

    pub(super) fn is_quoted(&self) -> bool {
        self.is_quoted
    }
}

/// A job that a message refers to, such as `implications` with a `shard`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Command {
    name: &'static str,
    settings: Vec<Advice>,
}

impl Command {
    /// The job of this name, with no settings.
    #[doc(hidden)]
    pub fn new(name: &'static str) -> Self {
        Self { name, settings: Vec::new() }
    }

    /// The job with one more setting.
    #[doc(hidden)]
    pub fn with(mut self, setting: Advice) -> Self {
        self.settings.push(setting);
        self
    }

    /// Its name, such as `merge`.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// What to run it with.
    pub fn settings(&self) -> &[Advice] {
        &self.settings
    }
}
