//! The signals that end a command, which are caught so that no unfinished file stays behind.

use std::{
    fs, io,
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering::Relaxed},
    },
};

use signal_hook::consts::{SIGINT, SIGTERM};

/// Each signal with the word for what it does, and whether to catch it where we cannot learn if it
/// is ignored. Catching a hang-up on a guess would undo `nohup`.
const SIGNALS: &[(i32, &str, bool)] = &[
    (SIGINT, "interrupted", true),
    (SIGTERM, "terminated", true),
    #[cfg(unix)]
    (signal_hook::consts::SIGHUP, "hung up on", false),
];

/// The number of the last signal, or 0.
pub(super) struct Signals(Arc<AtomicUsize>);

impl Signals {
    /// A signal that the parent ignores stays ignored, as for a job that a shell ran with `&`.
    pub(super) fn catch() -> io::Result<Self> {
        let (last, ignored) = (Arc::new(AtomicUsize::new(0)), ignored_mask());
        for &(number, _, by_default) in SIGNALS {
            if ignored.map_or(by_default, |mask| mask >> (number - 1) & 1 == 0) {
                signal_hook::flag::register_usize(number, Arc::clone(&last), number as usize)?;
            }
        }
        Ok(Self(last))
    }

    /// If one has come: what it did, and the exit status that a shell expects of it.
    pub(super) fn received(&self) -> Option<(&'static str, i32)> {
        let last = self.0.load(Relaxed) as i32;
        SIGNALS.iter().find(|signal| signal.0 == last).map(|&(_, word, _)| (word, 128 + last))
    }
}

/// Bit n − 1 is set if signal n is ignored. Linux tells this without unsafe code.
fn ignored_mask() -> Option<u128> {
    let status = fs::read("/proc/self/status").ok()?;
    let status = String::from_utf8_lossy(&status);
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"))?;
    u128::from_str_radix(mask.trim(), 16).ok()
}
