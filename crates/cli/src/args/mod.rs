//! Every flag, as it is typed.

mod choices;
mod concepts;
mod explore;
mod idle;
mod implications;
mod model;
mod output;
mod reasoning;
mod rules;
mod values;
mod writing;

use std::{ffi::OsString, time::Duration};

use clap::{ArgAction, Args, Parser, Subcommand};
pub(crate) use concepts::*;
pub(crate) use explore::*;
pub(crate) use idle::idle;
pub(crate) use implications::*;
pub(crate) use model::*;
pub(crate) use output::*;
pub(crate) use reasoning::*;
pub(crate) use rules::*;
pub(crate) use values::*;
pub(crate) use writing::*;

/// Formal Concept Analysis for data whose attributes have attributes.
///
/// A MODEL is one cross table, one triadic context, or two cross tables: K1 (objects × attributes)
/// and K2 (attributes × conditions). The format of a file is recognised by its content.
#[derive(Parser)]
#[command(
    name = "triadica",
    version,
    max_term_width = 100,
    after_help = "\
Examples:
  triadica rules --example cafe
  triadica implications --example dishes
  triadica draw --example careers -o careers.pdf

Exit status: 0 done, 1 check said no, 2 bad input or usage, 3 stopped at a limit, 130 interrupted."
)]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub(crate) command: Command,
    #[command(flatten)]
    pub(crate) run: RunArgs,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// The most telling rules that hold for most objects, with their confidence
    #[command(after_help = "\
Examples:
  triadica rules --example cafe
  triadica rules --example cafe --then jam --top 5
  triadica rules --example cafe --min-support 5% --min-confidence 80% -o rules.csv")]
    Rules(RulesArgs),

    /// The rules that hold without exception: a stem base for each class of condition sets
    #[command(after_help = "\
Examples:
  triadica implications --example dishes
  triadica implications --example careers --given Classroom --all
  triadica implications --example dishes --min-support 25% -o rules.csv")]
    Implications(ImplicationsArgs),

    /// The concepts of a cross table, or the triconcepts of a model with conditions
    #[command(after_help = "\
Examples:
  triadica concepts --example careers
  triadica concepts --example careers --recover k2 --order")]
    Concepts(ConceptsArgs),

    /// Find the rules of a whole domain, by answering questions
    #[command(after_help = "\
At a terminal it is a dialogue. Elsewhere, or with an answer as a flag, it prints the next question.

Examples:
  triadica explore --attributes fur,milk,eggs --state animals.json
  triadica explore --state animals.json --no cat --has fur,milk
  triadica explore --state animals.json --undo
  triadica explore --example dishes --state dishes.json --save-rules so-far.json")]
    Explore(Box<ExploreArgs>),

    /// Whether one rule holds in a model, or follows from saved rules
    #[command(after_help = "\
Examples:
  triadica check --example careers --if Student --then Professor --where
  triadica implications --example careers -o base.json
  triadica check --base base.json --if Student,Librarian --then Professor")]
    Check(CheckArgs),

    /// What some objects, attributes or conditions have in common
    #[command(after_help = "\
Examples:
  triadica derive --example careers --objects James --attributes Professor
  triadica derive --example careers --side k2 --attributes Office")]
    Derive(DeriveArgs),

    /// Reduce saved or hand-written rules to their stem base
    #[command(
        visible_alias = "minimise",
        after_help = "\
A hand-written file has one rule on each line, such as: cold, wet -> icy

Examples:
  triadica implications --example careers -o base.json
  triadica minimize base.json --all"
    )]
    Minimize(MinimizeArgs),

    /// What was read, and how
    #[command(after_help = "\
Examples:
  triadica info --example dishes")]
    Info(InfoArgs),

    /// Write a model, or a context derived from it, in another format
    #[command(after_help = "\
Examples:
  triadica convert --example careers -o triples.csv
  triadica convert --example careers --given Office -o office.cxt")]
    Convert(ConvertArgs),

    /// Draw the line diagram of a concept lattice, or the triadic diagram
    #[command(after_help = "\
Examples:
  triadica draw --example careers -o careers.pdf
  triadica draw --example dishes --side k1 --min-support 3 -o iceberg.tex")]
    Draw(DrawArgs),

    /// Write one HTML page to explore a model, offline
    #[command(after_help = "\
Examples:
  triadica report --example dishes -o dishes.html")]
    Report(ReportArgs),

    /// Join the shares that `implications --shard` or `rules --shard` wrote
    #[command(after_help = "\
Examples:
  triadica implications --example dishes --shard 1/2 -o share-1.json
  triadica implications --example dishes --shard 2/2 -o share-2.json
  triadica merge share-1.json share-2.json")]
    Merge(MergeArgs),

    /// List the built-in examples, or write one out
    #[command(after_help = "\
Examples:
  triadica example
  triadica example careers
  triadica example dishes -o tables")]
    Example(ExampleArgs),

    /// Print a script that completes commands and flags in a shell
    #[command(after_help = "\
Examples:
  triadica completions bash -o triadica.bash")]
    Completions(CompletionsArgs),

    /// Print the manual page
    #[command(after_help = "\
Examples:
  triadica man -o triadica.1")]
    Man(ManArgs),
}

#[derive(Args)]
#[command(next_help_heading = "Running", next_display_order = 900)]
pub(crate) struct RunArgs {
    /// Use this many threads [default: one for each core]
    #[arg(long, short = 'j', global = true, value_name = "N")]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub(crate) threads: Option<u16>,

    /// Stop after this long, such as 90s, 5m or 2h
    #[arg(long, global = true, value_name = "TIME", value_parser = duration)]
    pub(crate) time_limit: Option<Duration>,

    /// Stop at this much resident memory, such as 500M or 4G
    #[arg(long, global = true, value_name = "SIZE", value_parser = byte_size)]
    pub(crate) memory_limit: Option<u64>,

    /// Log each phase with its time; twice for more
    #[arg(long, short, global = true, action = ArgAction::Count)]
    pub(crate) verbose: u8,

    /// Show no progress and no warnings
    #[arg(long, short, global = true)]
    pub(crate) quiet: bool,
}

/// Parses the command line, or exits with help or a usage error.
pub(crate) fn parse(arguments: Vec<OsString>) -> Cli {
    Cli::parse_from(with_values_attached(arguments.into_iter()))
}

/// Makes `--transpose k2` or `--undo 3` one word, so that the bare flag may stand before a file name.
fn with_values_attached(words: impl Iterator<Item = OsString>) -> impl Iterator<Item = OsString> {
    let is_among = |word: &OsString, choices: [&str; 3]| {
        choices.iter().any(|choice| word.eq_ignore_ascii_case(choice))
    };
    let mut words = words.peekable();
    std::iter::from_fn(move || {
        let mut word = words.next()?;
        let takes_side = is_among(&word, ["--transpose", "--header", "--no-header"]);
        let is_value = |next: &OsString| match takes_side {
            true => is_among(next, ["k1", "k2", "both"]),
            false => {
                word == "--undo" && next.to_str().is_some_and(|it| it.parse::<usize>().is_ok())
            }
        };
        if let Some(value) = words.next_if(is_value) {
            word.push("=");
            word.push(value);
        }
        Some(word)
    })
}
