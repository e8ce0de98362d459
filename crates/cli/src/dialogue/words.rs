//! The fixed words of the dialogue.

use triadica_analysis::{Advice, Command, Flags, Setting, Wording};

pub(super) const TAKE_BACK: &str = "Take back an answer";

pub(super) const NOT_SAVED: &str = "your answer is not saved";

pub(super) const WELCOME: &str = "\
Each question is a rule that no example so far speaks against. Say whether it is always true, \
or describe one thing that breaks it. In the end you have every rule of your field.";

pub(super) const FAREWELL: &str = "\
That was the last question. Run this again with --answers to see your answers, with --undo N to take \
one back, or with --save-rules FILE or --save-examples FILE to keep what you found.";

pub(super) fn for_shell(word: &str) -> String {
    let is_plain = word.chars().all(|c| c.is_alphanumeric() || "._-/".contains(c));
    if is_plain { word.to_owned() } else { format!("'{}'", word.replace('\'', r"'\''")) }
}

/// Advice in the words of the menu.
pub(super) struct MenuWords;

impl Wording for MenuWords {
    fn setting(&self, setting: Setting) -> String {
        Flags.setting(setting)
    }

    fn advice(&self, advice: &Advice) -> String {
        match advice.setting() {
            Setting::Undo => format!("\"{TAKE_BACK}\" in the menu of the question"),
            _ => Flags.advice(advice),
        }
    }

    fn command(&self, command: &Command) -> String {
        Flags.command(command)
    }
}
