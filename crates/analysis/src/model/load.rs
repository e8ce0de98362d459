//! From sources to a model.

use std::sync::Arc;

use triadica_formats::{Example, ReadOptions, Reading, Source};

use super::{
    changes::Changes,
    named::{Model, Provenance},
};
use crate::{
    error::Result,
    progress::{Phase, Progress},
};

/// Reads a model and changes it.
///
/// Doing both at once matters: a column that will be dropped need not hold crosses, and a row that
/// will be dropped does not shape the scales.
///
/// ```
/// use triadica_analysis::{Changes, Loader, Source};
///
/// let table = Source::bytes("pets.csv", ",fur,fins,note\ncat,x,,purrs\ncod,,x,is shy\n");
/// let model = Loader::new().changes(Changes::new().drop(["note"])).read(table)?;
/// assert_eq!(model.attributes(), ["fur", "fins"]);
/// # Ok::<(), triadica_analysis::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Loader {
    options: ReadOptions,
    changes: Changes,
    progress: Progress,
}

impl Model {
    /// Reads one cross table or triadic context, or a workbook whose two sheets are K1 and K2.
    pub fn read(source: impl Into<Source>) -> Result<Self> {
        Loader::new().read(source)
    }

    /// Reads K1 (objects × attributes) and K2 (attributes × conditions), and joins them by name.
    pub fn read_tables(k1: impl Into<Source>, k2: impl Into<Source>) -> Result<Self> {
        Loader::new().read_tables(k1, k2)
    }

    /// One of the built-in [`Example`]s.
    pub fn example(name: &str) -> Result<Self> {
        Loader::new().example(name)
    }
}

impl Loader {
    /// Finds everything out from the content, and changes nothing.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads with these options. Their own progress gives way to that of [`progress`](Self::progress).
    pub fn options(self, options: ReadOptions) -> Self {
        Self { options, ..self }
    }

    /// Makes these changes to what is read.
    pub fn changes(self, changes: Changes) -> Self {
        Self { changes, ..self }
    }

    /// Reports to this, and gives up when it is stopped.
    pub fn progress(self, progress: &Progress) -> Self {
        Self { progress: progress.clone(), ..self }
    }

    /// As [`Model::read`].
    pub fn read(&self, source: impl Into<Source>) -> Result<Model> {
        self.finish(self.start()?.read(source)?)
    }

    /// As [`Model::read_tables`].
    pub fn read_tables(&self, k1: impl Into<Source>, k2: impl Into<Source>) -> Result<Model> {
        self.finish(self.start()?.read_meta_model(k1, k2)?)
    }

    /// As [`Model::example`].
    pub fn example(&self, name: &str) -> Result<Model> {
        self.progress.enter(Phase::new(READING))?;
        self.change(&Example::find(name)?.model().into())
    }

    /// Changes a model that is there already. The options play no part.
    pub fn change(&self, model: &Model) -> Result<Model> {
        let meter = self.progress.enter(Phase::new("preparing the model"))?;
        self.changes.apply(model, &meter)
    }

    fn start(&self) -> Result<ReadOptions> {
        let meter = self.progress.enter(Phase::new(READING))?;
        Ok(self.changes.ignoring_what_is_dropped(self.options.clone().progress(&meter)))
    }

    fn finish(&self, reading: Reading) -> Result<Model> {
        let (sources, warnings) = (reading.descriptions().to_vec(), reading.warnings().to_vec());
        let provenance = Arc::new(Provenance { sources, warnings });
        let model = Model::new(reading.into_model(), provenance);
        self.change(&model).map_err(|error| error.with_warnings(model.warnings()))
    }
}

const READING: &str = "reading the model";
