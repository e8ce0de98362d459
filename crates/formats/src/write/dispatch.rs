//! From a model to a file.

use std::{
    io::{BufWriter, Write},
    path::Path,
};

use triadica_dyadic::Context;
use triadica_triadic::{Model, Triadic};

use super::{
    fit,
    for_readers::{self, is_for_readers},
};
use crate::{
    diagnostics::{Error, Result, Setting, Warning},
    files::{
        burmeister, conexp, data_peeler, fimi,
        json::{lattice_miner, native},
        write_table, write_tuples,
    },
    message,
    model::{NamedModel, Names},
    options::{Format, Separator},
};

impl NamedModel {
    /// Writes the model in `format`, as [`WriteOptions::write`] does.
    pub fn write(&self, format: Format, out: impl Write) -> Result<Vec<Warning>> {
        WriteOptions::new(format).write(self, out)
    }
}

/// How to write a model.
///
/// ```
/// use triadica_formats::{Example, Format, Separator, WriteOptions};
///
/// let careers = Example::find("careers")?.model();
/// let mut text = Vec::new();
/// WriteOptions::new(Format::Triples).separator(Separator::SEMICOLON).write(&careers, &mut text)?;
/// assert!(text.starts_with(b"object;attribute;condition\nJack;Student;Classroom\n"));
/// # Ok::<(), triadica_formats::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct WriteOptions {
    format: Format,
    separator: Separator,
    arrows: bool,
}

impl WriteOptions {
    /// Options to write `format`.
    pub fn new(format: Format) -> Self {
        let separator = if format == Format::Tsv { Separator::TAB } else { Separator::COMMA };
        Self { format, separator, arrows: false }
    }

    /// Sets the separator of a table, pairs or triples.
    pub fn separator(self, separator: Separator) -> Self {
        Self { separator, ..self }
    }

    /// Takes the separator from the output's name: tabs for `.tsv`. Other names change nothing.
    pub fn separator_for(self, path: impl AsRef<Path>) -> Self {
        match Format::from_path(path) {
            Some(Format::Tsv) => self.separator(Separator::TAB),
            _ => self,
        }
    }

    /// Whether a table in LaTeX or Markdown shows the arrow relations. In a triadic table they are
    /// those of each condition's own cross table. With another format, this is an error.
    ///
    /// ```
    /// use triadica_formats::{Format, Source, WriteOptions, read};
    ///
    /// let (table, mut text) = (read(Source::bytes("t.csv", ",a,b\ng,x,\n"))?, Vec::new());
    /// WriteOptions::new(Format::Markdown).arrows(true).write(table.model(), &mut text)?;
    /// assert!(text.ends_with("|  ×  |  ⤢  |\n".as_bytes()));
    /// # Ok::<(), triadica_formats::Error>(())
    /// ```
    pub fn arrows(self, arrows: bool) -> Self {
        Self { arrows, ..self }
    }

    /// Writes the model as UTF-8; a meta-model as its triadic context. The output is buffered.
    ///
    /// The text reads back with the same names and crosses, except as the warnings say. If the format
    /// does not fit the kind of model, that is an error and nothing is written.
    pub fn write(&self, model: &NamedModel, out: impl Write) -> Result<Vec<Warning>> {
        let _span = tracing::info_span!("write", format = self.format.name()).entered();
        let format = self.format_for(model.model())?;
        let mut warnings = Vec::new();
        let names = fit::fitting_names(model.names(), format, &mut warnings);
        let mut out = BufWriter::with_capacity(1 << 16, out);
        if is_for_readers(format) {
            warnings.extend(for_readers::write(
                model.model(),
                &names,
                format,
                self.arrows,
                &mut out,
            )?);
        } else if let Model::Dyadic(context) = model.model() {
            warnings.extend(self.write_dyadic(format, context, &names, &mut out)?);
        } else if let Some(relation) = model.model().as_triadic() {
            warnings.extend(self.write_triadic(format, relation, &names, &mut out)?);
        }
        out.flush()?;
        Ok(warnings)
    }

    fn format_for(&self, model: &Model) -> Result<Format> {
        let (format, is_dyadic) = (self.format, model.as_triadic().is_none());
        if self.arrows && !is_for_readers(format) {
            let error =
                Error::unsupported(message![Setting::Arrows, format!(" has no place in {format}")]);
            return Err(error.with_advice(message![
                "write .tex or .md, or give ",
                Setting::Format.set(Format::Markdown)
            ]));
        }
        let (kind, fits, layout): (_, fn(Format) -> bool, _) = match is_dyadic {
            true => ("dyadic", Format::writes_dyadic, Format::Table),
            false => ("triadic", Format::writes_triadic, Format::Triples),
        };
        if fits(format) {
            return Ok(if matches!(format, Format::Csv | Format::Tsv) { layout } else { format });
        }
        let error = Error::unsupported(format!("a {kind} context cannot be written as {format}"))
            .with_advice(format!("choose from {}", Format::names_where(fits)));
        Err(match format.writes_dyadic() {
            true => error.with_advice(message![
                "or write one conditional context with ",
                Setting::Given.advised()
            ]),
            false => error,
        })
    }

    fn write_dyadic(
        &self,
        format: Format,
        context: &Context,
        names: &Names,
        out: &mut impl Write,
    ) -> Result<Vec<Warning>> {
        let pairs = || context.crosses().map(|(g, m)| [g.index(), m.index()]);
        let mut warnings = fit::lost_names(pairs(), names, format);
        match format {
            Format::Burmeister => burmeister::write(context, names, out)?,
            Format::ConExp => conexp::write(context, names, out)?,
            Format::Fimi => warnings.extend(fimi::write(context, names, out)?),
            Format::Table => write_table(context, names, self.separator, out)?,
            Format::Pairs => write_tuples(pairs(), names, self.separator, out)?,
            Format::ConexpClj => native::write_for_conexp_clj(pairs(), names, out)?,
            _ => native::write(pairs(), names, out)?,
        }
        Ok(warnings)
    }

    fn write_triadic(
        &self,
        format: Format,
        relation: &dyn Triadic,
        names: &Names,
        out: &mut impl Write,
    ) -> Result<Vec<Warning>> {
        let triples = || relation.triples().map(|(g, m, b)| [g.index(), m.index(), b.index()]);
        match format {
            Format::Triples => write_tuples(triples(), names, self.separator, out)?,
            Format::LatticeMiner => lattice_miner::write(triples(), names, out)?,
            Format::DataPeeler => data_peeler::write(triples(), names, out)?,
            _ => native::write(triples(), names, out)?,
        }
        Ok(fit::lost_names(triples(), names, format))
    }
}
