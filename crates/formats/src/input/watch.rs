//! How a reader learns that its result is no longer wanted.

use triadica_dyadic::Progress;

use crate::{
    diagnostics::{Error, ErrorKind, Result},
    options::ReadOptions,
};

/// A look at it costs one load from memory, so readers take one at every row.
#[derive(Clone, Debug, Default)]
pub(crate) struct Watch(Progress);

impl Watch {
    pub(crate) fn of(options: &ReadOptions) -> Self {
        Self(options.progress.clone().unwrap_or_default())
    }

    /// An error once the progress is stopped.
    pub(crate) fn go_on(&self) -> Result<()> {
        self.0.go_on().ok_or_else(|| Error::new(ErrorKind::Stopped, "reading was stopped"))
    }

    /// The items until the progress is stopped, for loops that cannot return an error.
    /// It is for use inside [`run`](Self::run), which discards what is made of too few items.
    pub(crate) fn until_stopped<I: Iterator>(
        &self,
        items: I,
    ) -> impl Iterator<Item = I::Item> + use<I> {
        let progress = self.0.clone();
        items.take_while(move |_| !progress.is_stopped())
    }

    /// Runs a whole reading. Once it is stopped, neither its model nor its error can be trusted.
    pub(crate) fn run<T>(&self, reading: impl FnOnce() -> Result<T>) -> Result<T> {
        self.go_on()?;
        let outcome = reading();
        self.go_on().and(outcome)
    }
}
