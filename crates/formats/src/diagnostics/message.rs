//! Sentences in which the settings are data, so that each front can use its own words for them.

use std::fmt;

use super::{
    advice::{Advice, Command},
    quoting::quoted_for_shell,
    setting::Setting,
};

/// Joins text, [`Setting`]s that are only mentioned, [`Advice`] and [`Command`]s into a [`Message`].
#[doc(hidden)]
#[macro_export]
macro_rules! message {
    ($($piece:expr),+ $(,)?) => { $crate::Message::default()$(.then($piece))+ };
}

/// The text of an error or a warning. It displays with the [`Flags`] of the command.
///
/// ```
/// use triadica_formats::{Advice, Command, Setting, Wording, message};
///
/// struct Keywords;
///
/// impl Wording for Keywords {
///     fn setting(&self, setting: Setting) -> String {
///         setting.name().replace('-', "_") + "="
///     }
///     fn advice(&self, advice: &Advice) -> String {
///         self.setting(advice.setting()) + &format!("{:?}", advice.value().unwrap_or("…"))
///     }
///     fn command(&self, command: &Command) -> String {
///         format!("{}()", command.name())
///     }
/// }
///
/// let message = message!["give ", Setting::InputFormat.set("pairs")];
/// assert_eq!(message.to_string(), "give --input-format pairs");
/// assert_eq!(message.worded(&Keywords), "give input_format=\"pairs\"");
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Message(Vec<Piece>);

#[derive(Clone, Debug, PartialEq, Eq)]
enum Piece {
    Text(String),
    Setting(Setting),
    Advice(Advice),
    Command(Command),
}

/// What a front calls the settings and the jobs.
pub trait Wording {
    /// A setting that is spoken of.
    fn setting(&self, setting: Setting) -> String;

    /// What to type in order to follow the advice.
    fn advice(&self, advice: &Advice) -> String;

    /// What to type in order to run the job.
    fn command(&self, command: &Command) -> String;
}

/// The words of the command line, such as `--scale nominal`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Flags;

impl Wording for Flags {
    fn setting(&self, setting: Setting) -> String {
        format!("--{}", setting.name())
    }

    fn advice(&self, advice: &Advice) -> String {
        let flag = self.setting(advice.setting());
        // A flag reaches K2 by being given a second time.
        let flag = if advice.is_for_k2() { format!("{flag} auto {flag}") } else { flag };
        match (advice.column(), advice.value().or(advice.placeholder()), advice.is_quoted()) {
            (_, None, _) => flag,
            (None, Some(value), false) => format!("{flag} {value}"),
            (None, Some(value), true) => format!("{flag} {}", quoted_for_shell(value)),
            (Some(column), Some(value), _) => {
                format!("{flag} {}", quoted_for_shell(&format!("{column}={value}")))
            }
        }
    }

    fn command(&self, command: &Command) -> String {
        let flags = command.settings().iter().map(|advice| format!(" {}", self.advice(advice)));
        format!("`triadica {}{}`", command.name(), flags.collect::<String>())
    }
}

impl Message {
    /// The steps that it recommends, in the order of the text.
    pub fn advice(&self) -> impl Iterator<Item = &Advice> {
        self.0.iter().filter_map(|piece| match piece {
            Piece::Advice(advice) => Some(advice),
            _ => None,
        })
    }

    /// The settings that it speaks of or recommends.
    pub(crate) fn settings(&self) -> impl Iterator<Item = Setting> {
        self.0.iter().filter_map(|piece| match piece {
            Piece::Setting(setting) => Some(*setting),
            Piece::Advice(advice) => Some(advice.setting()),
            _ => None,
        })
    }

    /// The text in the words of one front.
    pub fn worded(&self, wording: &dyn Wording) -> String {
        let word = |piece: &Piece| match piece {
            Piece::Text(text) => text.clone(),
            Piece::Setting(setting) => wording.setting(*setting),
            Piece::Advice(advice) => wording.advice(advice),
            Piece::Command(command) => wording.command(command),
        };
        self.0.iter().map(word).collect()
    }

    /// This message, followed at once by another.
    #[doc(hidden)]
    #[must_use]
    pub fn then(mut self, more: impl Into<Self>) -> Self {
        for piece in more.into().0 {
            // Messages that read the same are then equal, however they were put together.
            match (self.0.last_mut(), piece) {
                (Some(Piece::Text(text)), Piece::Text(more)) => text.push_str(&more),
                (_, piece) => self.0.push(piece),
            }
        }
        self
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.worded(&Flags))
    }
}

impl From<String> for Message {
    fn from(text: String) -> Self {
        Self(vec![Piece::Text(text)])
    }
}

impl From<&str> for Message {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl From<&String> for Message {
    fn from(text: &String) -> Self {
        text.clone().into()
    }
}

impl From<Setting> for Message {
    fn from(setting: Setting) -> Self {
        Self(vec![Piece::Setting(setting)])
    }
}

impl From<Advice> for Message {
    fn from(advice: Advice) -> Self {
        Self(vec![Piece::Advice(advice)])
    }
}

impl From<Command> for Message {
    fn from(command: Command) -> Self {
        Self(vec![Piece::Command(command)])
    }
}
