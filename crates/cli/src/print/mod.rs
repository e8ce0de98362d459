//! Results as text, JSON, JSON Lines and CSV.

mod csv;
pub(crate) mod json;
mod json_lines;
pub(crate) mod spelling;
pub(crate) mod text;

use std::{
    iter::Peekable,
    path::{Path, PathBuf},
};

use anyhow::{Result, bail};
use clap::ValueEnum;
use triadica_formats::{Format, Names};

use crate::{
    args::{Detail, OutputArgs, ResultFormat},
    output::Output,
    result::{Answer, Bases, ConceptList, Counts, Heading},
    watch::Watch,
    wording::counted,
};

/// What the parts of a triconcept are called, by dimension.
const PARTS: [&str; 3] = ["extent", "intent", "modus"];

/// An open destination and its format. It prints one result.
pub(crate) struct Printer {
    format: ResultFormat,
    out: Output,
}

impl Printer {
    pub(crate) fn open(args: &OutputArgs, inputs: &[PathBuf], watch: &Watch) -> Result<Self> {
        let format = chosen_format(args)?.unwrap_or(ResultFormat::Text);
        Ok(Self { format, out: Output::open_apart(args.path.as_deref(), inputs, watch)? })
    }

    pub(crate) fn bases(mut self, heading: &Heading, bases: Bases, detail: Detail) -> Result<()> {
        let print = match self.format {
            _ if detail.summary => return self.counts(count(bases)?),
            ResultFormat::Text => text::bases,
            ResultFormat::Json => json::bases,
            ResultFormat::Jsonl => json_lines::bases,
            ResultFormat::Csv => csv::bases,
        };
        print(&mut self.out, heading, bases, detail)?;
        self.out.finish()
    }

    pub(crate) fn counts(self, counts: Counts) -> Result<()> {
        let answer = Answer::new("implications-summary")
            .field("bases", counts.bases)
            .field("implications", counts.implications)
            .field("supported", counts.supported);
        self.answer(&answer.line(totals(counts)))
    }

    pub(crate) fn concepts(mut self, names: &Names, list: ConceptList) -> Result<()> {
        let print = match self.format {
            ResultFormat::Text => text::concepts,
            ResultFormat::Json => json::concepts,
            ResultFormat::Jsonl => json_lines::concepts,
            ResultFormat::Csv => csv::concepts,
        };
        print(&mut self.out, names, list)?;
        self.out.finish()
    }

    pub(crate) fn answer(mut self, answer: &Answer) -> Result<()> {
        let print = match self.format {
            ResultFormat::Text => text::answer,
            ResultFormat::Json | ResultFormat::Jsonl => json::answer,
            ResultFormat::Csv => csv::answer,
        };
        print(&mut self.out, answer)?;
        self.out.finish()
    }
}

/// The format that `--format` or the output's extension asks for.
pub(crate) fn chosen_format(args: &OutputArgs) -> Result<Option<ResultFormat>> {
    let (None, Some(extension)) = (args.format, args.path.as_deref().and_then(extension)) else {
        return Ok(args.format);
    };
    let format = ResultFormat::from_str(&extension, true).ok();
    let is_picture = ["svg", "tex", "dot", "html", "pdf", "png"].contains(&extension.as_str());
    if format.is_none() && (is_picture || Format::from_extension(&extension).is_some()) {
        bail!(
            "this result cannot be written as .{extension}; end the name in .txt, .json, .jsonl or \
             .csv, or give --format"
        );
    }
    Ok(format)
}

pub(crate) fn extension(path: &Path) -> Option<String> {
    Some(path.extension()?.to_string_lossy().to_lowercase())
}

pub(crate) fn count(bases: Bases) -> Result<Counts> {
    let mut counts = Counts::default();
    for base in bases {
        counts.add(base?.rules.counts());
    }
    Ok(counts)
}

fn totals(Counts { bases, implications, supported }: Counts) -> String {
    let (bases, implications) = (counted(bases, "base"), counted(implications, "implication"));
    format!("{bases}, {implications}, {} supported", crate::wording::grouped(supported))
}

/// Takes the upper neighbours of `lower` from the front of ascending covering pairs.
fn upper_covers(
    covers: &mut Peekable<impl Iterator<Item = (usize, usize)>>,
    lower: usize,
) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || covers.next_if(|cover| cover.0 == lower)).map(|cover| cover.1)
}

/// The upper neighbours of `lower` among ascending covering pairs.
fn upper_covers_in(covers: &[(usize, usize)], lower: usize) -> impl Iterator<Item = usize> {
    let rest = &covers[covers.partition_point(|cover| cover.0 < lower)..];
    rest.iter().take_while(move |cover| cover.0 == lower).map(|cover| cover.1)
}
