//! Leaving the terminal as it was found, however the dialogue ends.

use std::io::{self, Write};

use crate::watch::Watch;

/// Wipes what is left of a prompt from the cursor's line down, and shows the cursor.
const TIDY_UP: &[u8] = b"\r\x1b[J\x1b[?25h";

/// While this lives, a signal or a limit restores the terminal before it ends the process.
pub(super) struct Terminal {
    found: Mode,
    watch: Watch,
}

impl Terminal {
    pub(super) fn take(watch: &Watch) -> Self {
        let found = Mode::current();
        let restored = found.clone();
        watch.on_stop(Some(Box::new(move || {
            restored.set(Keys::AsFound);
            // A terminal that is gone needs no restoring.
            let _ = io::stderr().write_all(TIDY_UP);
        })));
        found.set(Keys::Unechoed);
        Self { found, watch: watch.clone() }
    }

    /// The number of columns, or a great many if that is not known.
    pub(super) fn width(&self) -> usize {
        #[cfg(unix)]
        if let Ok(size) = rustix::termios::tcgetwinsize(io::stderr())
            && size.ws_col > 0
        {
            return size.ws_col.into();
        }
        usize::MAX
    }

    pub(super) fn prompt<T>(&self, prompt: impl FnOnce() -> T) -> T {
        self.found.set(Keys::AllForThePrompt);
        let answer = self.watch.waiting_for_user(prompt);
        self.found.set(Keys::Unechoed);
        answer
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        self.found.set(Keys::AsFound);
        self.watch.on_stop(None);
    }
}

/// The prompts enter raw mode anew for each key. This says what becomes of keys in between.
#[derive(Clone, Copy)]
enum Keys {
    AsFound,
    /// What is typed ahead waits unseen. Ctrl-C still interrupts a long search.
    Unechoed,
    AllForThePrompt,
}

#[derive(Clone)]
struct Mode(#[cfg(unix)] Option<rustix::termios::Termios>);

#[cfg(unix)]
impl Mode {
    fn current() -> Self {
        Self(rustix::termios::tcgetattr(io::stdin()).ok())
    }

    fn set(&self, keys: Keys) {
        use rustix::termios::{LocalModes, OptionalActions, tcsetattr};
        let Some(mut mode) = self.0.clone() else { return };
        mode.local_modes.remove(match keys {
            Keys::AsFound => LocalModes::empty(),
            Keys::Unechoed => LocalModes::ECHO | LocalModes::ICANON,
            Keys::AllForThePrompt => LocalModes::ECHO | LocalModes::ICANON | LocalModes::ISIG,
        });
        // If the terminal is gone, the next prompt says so.
        let _ = tcsetattr(io::stdin(), OptionalActions::Now, &mode);
    }
}

#[cfg(not(unix))]
impl Mode {
    fn current() -> Self {
        Self()
    }

    fn set(&self, _: Keys) {}
}
