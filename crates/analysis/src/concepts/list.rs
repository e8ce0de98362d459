//! Concepts, one at a time.

use std::{fmt, io::Write, sync::Arc};

use triadica_formats::ModelKind;

use super::{
    ahead::ahead,
    concept::{Concept, Entry},
    csv, json,
    order::{Listing, Order},
    text,
};
use crate::{
    error::{Error, Result},
    model::Model,
    print::{ResultFormat, Sealed, Style, buffered},
    progress::{Meter, metered},
};

/// Concepts or triconcepts, each found when it is asked for. Dropping this stops the search, and
/// nothing follows an error.
///
/// ```
/// use triadica_analysis::Model;
///
/// for concept in Model::example("careers")?.concepts().min_support(2).list()? {
///     assert!(concept?.extent().len() >= 2);
/// }
/// # Ok::<(), triadica_analysis::Error>(())
/// ```
#[must_use]
pub struct Concepts {
    pub(super) model: Model,
    pub(super) entries: Box<dyn Iterator<Item = Result<Entry>> + Send>,
    pub(super) order: Arc<Order>,
    pub(super) meter: Meter,
    pub(super) has_stability: bool,
    pub(super) is_begun: bool,
}

impl Concepts {
    /// The covering pairs (lower, upper) of one cross table's concepts, by their places in this list.
    /// They are there if the question asked for the [`order`](crate::ConceptsQuestion::order).
    pub fn covers(&self) -> Option<Vec<(usize, usize)>> {
        self.order.covers().map(Iterator::collect)
    }

    pub(super) fn new(
        model: Model,
        entries: impl Iterator<Item = Entry> + Send + 'static,
        order: Order,
        meter: Meter,
    ) -> Self {
        let entries = Box::new(metered(entries, meter.clone()));
        Self {
            model,
            entries,
            order: Arc::new(order),
            meter,
            has_stability: false,
            is_begun: false,
        }
    }

    /// Says that the entries are measured, which a header must know before it has seen one.
    pub(super) fn with_stability(self) -> Self {
        Self { has_stability: true, ..self }
    }
}

impl Iterator for Concepts {
    type Item = Result<Concept>;

    fn next(&mut self) -> Option<Self::Item> {
        self.is_begun = true;
        Some(self.entries.next()?.map(|entry| Concept { model: self.model.clone(), entry }))
    }
}

impl Sealed for Concepts {
    fn write_to(self, style: Style, out: &mut dyn Write) -> Result<()> {
        // The order refers to concepts by their places, which would all be shifted.
        if self.is_begun && !matches!(*self.order, Order::NotAsked) {
            return Err(Error::invalid("concepts with their order can be written only as a whole"));
        }
        let write = match style.format {
            ResultFormat::Text => text::write,
            ResultFormat::Json => json::write,
            ResultFormat::JsonLines => json::write_lines,
            ResultFormat::Csv => csv::write,
        };
        let listing = Listing {
            names: self.model.names(),
            is_triadic: self.model.kind() != ModelKind::Dyadic,
            has_stability: self.has_stability,
            entries: ahead(self.entries)?,
            order: &self.order,
        };
        buffered(out, &self.meter, |out| write(out, listing, style))
    }
}

impl fmt::Debug for Concepts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Concepts").finish_non_exhaustive()
    }
}
