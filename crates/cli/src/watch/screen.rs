//! Messages and the progress line.

use std::{
    fmt::Display,
    io::{self, IsTerminal, Write},
    sync::{Mutex, PoisonError},
};

use anstyle::AnsiColor;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use triadica_analysis::harmless;

const REDRAWS_PER_SECOND: u8 = 8;

pub(super) struct Screen {
    shows_progress: bool,
    /// Locked while results are written, which can block for ever. So the watchdog never waits.
    line: Mutex<Option<ProgressBar>>,
}

impl Screen {
    pub(super) fn new(wants_progress: bool) -> Self {
        Self {
            shows_progress: wants_progress && io::stderr().is_terminal(),
            line: Mutex::new(None),
        }
    }

    pub(super) fn shows_progress(&self) -> bool {
        self.shows_progress
    }

    /// Draws the line, with a bar if some of a known total are done.
    pub(super) fn show(&self, text: impl FnOnce() -> String, done_of: Option<(u64, u64)>) {
        let (true, Ok(mut line)) = (self.shows_progress, self.line.try_lock()) else { return };
        let line = line.get_or_insert_with(|| {
            let target = ProgressDrawTarget::stderr_with_hz(REDRAWS_PER_SECOND);
            ProgressBar::with_draw_target(None, target)
        });
        let template = if done_of.is_some() { "{bar:12} {wide_msg}" } else { "{wide_msg}" };
        if let Ok(style) = ProgressStyle::with_template(template) {
            line.set_style(style);
        }
        line.set_message(text());
        if let Some((done, total)) = done_of {
            line.update(|bar| {
                bar.set_len(total);
                bar.set_pos(done);
            });
        }
    }

    /// Acts while the line cannot be redrawn.
    pub(super) fn hold<T>(&self, act: impl FnOnce() -> T) -> T {
        let _line = self.line.lock().unwrap_or_else(PoisonError::into_inner);
        act()
    }

    /// Acts while the line is off the screen.
    pub(super) fn clear_then<T>(&self, act: impl FnOnce() -> T) -> T {
        let mut line = self.line.lock().unwrap_or_else(PoisonError::into_inner);
        line.take().inspect(|line| line.finish_and_clear());
        act()
    }

    pub(super) fn clear_if_free(&self) {
        if let Ok(Some(line)) = self.line.try_lock().as_deref() {
            line.finish_and_clear();
        }
    }
}

pub(super) fn say(label: &str, colour: AnsiColor, message: impl Display) {
    let style = colour.on_default().bold();
    let message = message.to_string();
    let lines: Vec<_> = message.split('\n').map(harmless).collect();
    let text = format!("{style}{label}:{style:#} {}\n", lines.join("\n  "));
    // There is nowhere left to report a failure of standard error.
    let _ = anstream::stderr().write_all(text.as_bytes());
}
