//! How a command ends.

use std::io;

use triadica_analysis::ErrorKind;

#[derive(Clone, Copy)]
pub(crate) enum ExitStatus {
    Done = 0,
    Refuted = 1,
    BadInput = 2,
    Limit = 3,
    /// Ctrl-C at a prompt, where it is a key and no signal.
    Interrupted = 130,
}

/// Whether the reader of the output has gone, as `head` does. That is no failure.
pub(crate) fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.chain().any(|cause| {
        let ours = cause.downcast_ref::<io::Error>().map(|error| ErrorKind::Io(error.kind()));
        let theirs = cause.downcast_ref().map(triadica_analysis::Error::kind);
        ours.or(theirs) == Some(ErrorKind::Io(io::ErrorKind::BrokenPipe))
    })
}
