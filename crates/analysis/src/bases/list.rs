//! Bases, one at a time.

use std::{fmt, io::Write, iter, sync::Arc};

use super::{base::Base, counts::BaseCounts, csv, heading::Heading, json, text};
use crate::{
    error::Result,
    print::{ResultFormat, Sealed, Style, buffered},
    progress::Meter,
};

/// Bases, computed in parallel, a few at a time, as they are asked for. Dropping this stops the work, and
/// nothing follows an error.
///
/// ```
/// use triadica_analysis::Model;
///
/// for base in Model::example("careers")?.implications().bases()? {
///     let base = base?;
///     println!("{:?}: {} rules", base.conditions(), base.rules().count());
/// }
/// # Ok::<(), triadica_analysis::Error>(())
/// ```
#[must_use]
pub struct Bases {
    pub(crate) heading: Arc<Heading>,
    pub(crate) meter: Meter,
    pending: Box<dyn Iterator<Item = Result<Base>> + Send>,
    /// Whether some bases are missing from what is still to come.
    is_partial: bool,
}

impl Bases {
    /// Computes the bases, and keeps only their counts.
    pub fn counts(self) -> Result<BaseCounts> {
        let mut counts = BaseCounts::default();
        for base in self {
            counts.add(base?.counts());
        }
        Ok(counts)
    }

    pub(crate) fn new(
        heading: Arc<Heading>,
        meter: Meter,
        bases: impl Iterator<Item = Result<Base>> + Send + 'static,
    ) -> Self {
        Self { heading, meter, pending: Box::new(bases), is_partial: false }
    }

    pub(super) fn heading_of_the_rest(&self) -> Arc<Heading> {
        if self.is_partial { Arc::new(self.heading.of_a_part()) } else { Arc::clone(&self.heading) }
    }
}

impl Iterator for Bases {
    type Item = Result<Base>;

    fn next(&mut self) -> Option<Self::Item> {
        self.is_partial = true;
        Some(self.pending.next()?.inspect_err(|_| self.pending = Box::new(iter::empty())))
    }
}

impl Sealed for Bases {
    fn write_to(mut self, style: Style, out: &mut dyn Write) -> Result<()> {
        let write = match style.format {
            ResultFormat::Text => text::write,
            ResultFormat::Json => json::write,
            ResultFormat::JsonLines => json::write_lines,
            ResultFormat::Csv => csv::write,
        };
        let heading = self.heading_of_the_rest();
        let meter = self.meter.clone();
        buffered(out, &meter, |out| write(out, &heading, &mut self, style))
    }
}

impl Sealed for Base {
    fn write_to(self, style: Style, out: &mut dyn Write) -> Result<()> {
        let (heading, meter) = (Arc::clone(&self.heading), self.meter.clone());
        let alone = Bases::new(heading, meter, iter::once(Ok(self)));
        Bases { is_partial: true, ..alone }.write_to(style, out)
    }
}

impl fmt::Debug for Bases {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Bases").finish_non_exhaustive()
    }
}
