//! A model as a file, and the cross table of its rules.

use std::{io::Write, path::Path};

use triadica_formats::{Format, NamedModel, Names, Setting, Warning, WriteOptions, message};
use triadica_implications::ImplicationContext;

use super::named::Model;
use crate::{
    error::{Error, OrStopped, Result},
    phrases::{advised, arrow},
    print::buffered,
    progress::{Phase, Progress},
};

impl Model {
    /// How to [`write`](Self::write) a file of this name: in `format` if there is one, or else in that
    /// of the extension. A name without one gets CSV.
    pub fn write_options(path: impl AsRef<Path>, format: Option<Format>) -> Result<WriteOptions> {
        let extension = path.as_ref().extension().map(|it| it.to_string_lossy().to_lowercase());
        let format = match (format, extension) {
            (Some(format), _) => format,
            (None, None) => Format::Csv,
            (None, Some(extension)) => {
                Format::from_output_extension(&extension).ok_or_else(|| {
                    Error::invalid(message![
                        format!("no format has the extension .{extension}; "),
                        "use .cxt, .csv, .tsv, .json, .cex, .dat, .data, .tex or .md, or give ",
                        Setting::Format.advised(),
                    ])
                })?
            }
        };
        Ok(WriteOptions::new(format).separator_for(path))
    }

    /// Writes the model in a file format; a meta-model as its triadic context. The warnings say what
    /// the format could not hold.
    ///
    /// ```
    /// use triadica_analysis::{Format, Model, Progress, Side, WriteOptions};
    ///
    /// let mut cxt = Vec::new();
    /// let k1 = Model::example("careers")?.side(Side::K1)?;
    /// k1.write(WriteOptions::new(Format::Burmeister), &mut cxt, &Progress::new())?;
    /// assert!(cxt.starts_with(b"B\n"));
    /// # Ok::<(), triadica_analysis::Error>(())
    /// ```
    pub fn write(
        &self,
        options: WriteOptions,
        mut out: impl Write,
        progress: &Progress,
    ) -> Result<Vec<Warning>> {
        let meter = progress.enter(Phase::new("writing the context"))?;
        buffered(&mut out, &meter, |out| Ok(options.write(&self.named, out)?))
    }

    /// The cross table of which rules hold under which single conditions.
    pub fn implication_context(&self, progress: &Progress) -> Result<Self> {
        let relation = self.relation_for(Setting::ImplicationContext)?;
        let phase = Phase::new("computing the implication context")
            .smaller_with(advised([Setting::Drop, Setting::DropObjects]));
        let table = ImplicationContext::watched(relation, &progress.enter(phase)?).or_stopped()?;
        let rules = table.implications().iter().map(|rule| arrow(self.attributes(), rule));
        let names = Names::new(rules, self.conditions());
        let context = triadica_triadic::Model::Dyadic(table.context().clone());
        Ok(self.derived(NamedModel::new(context, names)?))
    }
}
