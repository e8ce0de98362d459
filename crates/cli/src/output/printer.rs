//! A destination with its format, for one answer.

use std::path::PathBuf;

use anyhow::Result;
use triadica_analysis::{Answer, ResultFormat, Style};

use super::file::Output;
use crate::{
    args::{Detail, OutputArgs},
    watch::Watch,
};

pub(crate) struct Printer {
    format: ResultFormat,
    style: Style<'static>,
    out: Output,
}

impl Printer {
    pub(crate) fn open(args: &OutputArgs, inputs: &[PathBuf], watch: &Watch) -> Result<Self> {
        let format = chosen_format(args)?.unwrap_or_default();
        let out = Output::open_apart(args.path.as_deref(), inputs, watch)?;
        let is_watched = out.is_terminal();
        let style =
            Style::new(format).colour(out.takes_colour()).live(is_watched).brief(is_watched);
        Ok(Self { format, style, out })
    }

    pub(crate) fn all(self, all: bool) -> Self {
        Self { style: self.style.all(all), ..self }
    }

    pub(crate) fn detail(self, detail: Detail, watch: &Watch) -> Self {
        watch.warn(&detail.idle_in(self.format));
        Self { style: detail.of(self.style), ..self }
    }

    pub(crate) fn print(mut self, answer: impl Answer) -> Result<()> {
        answer.write(self.style, &mut self.out)?;
        self.out.finish()
    }

    /// Also warns of what the format has no room for. That may take a search, which `-q` spares.
    pub(crate) fn print_and_warn(mut self, answer: impl Answer, watch: &Watch) -> Result<()> {
        if watch.is_quiet() {
            return self.print(answer);
        }
        watch.warn(&answer.write_with_warnings(self.style, &mut self.out)?);
        self.out.finish()
    }
}

/// The format that `--format` or the output's extension asks for.
pub(crate) fn chosen_format(args: &OutputArgs) -> Result<Option<ResultFormat>> {
    Ok(match (args.format, &args.path) {
        (None, Some(path)) => ResultFormat::from_path(path)?,
        (format, _) => format.map(Into::into),
    })
}
