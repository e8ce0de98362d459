//! When the search gives up.

use std::time::Instant;

use triadica_dyadic::Progress;

/// Once it is reached it stays so, which tells afterwards whether a result is whole.
pub(super) struct Limit<'a> {
    pub(super) progress: &'a Progress,
    deadline: Option<Instant>,
}

impl<'a> Limit<'a> {
    pub(super) fn new(progress: &'a Progress, deadline: Option<Instant>) -> Self {
        Self { progress, deadline }
    }

    pub(super) fn is_reached(&self) -> bool {
        self.progress.is_stopped()
            || self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }

    pub(super) fn go_on(&self) -> Option<()> {
        (!self.is_reached()).then_some(())
    }
}
