//! One module for each command.

mod check;
mod concepts;
mod convert;
mod derive;
mod draw;
mod example;
mod generate;
mod implications;
mod info;
mod merge;
mod minimize;
mod report;

use anyhow::Result;

use crate::{Status, args::Command, watch::Watch};

pub(crate) fn run(command: Command, watch: &Watch) -> Result<Status> {
    match command {
        Command::Check(args) => return check::run(&args, watch),
        Command::Implications(args) => implications::run(&args, watch),
        Command::Concepts(args) => concepts::run(args, watch),
        Command::Derive(args) => derive::run(&args, watch),
        Command::Minimize(args) => minimize::run(&args, watch),
        Command::Info(args) => info::run(&args, watch),
        Command::Convert(args) => convert::run(&args, watch),
        Command::Draw(args) => draw::run(&args, watch),
        Command::Report(args) => report::run(&args, watch),
        Command::Merge(args) => merge::run(&args, watch),
        Command::Example(args) => example::run(&args, watch),
        Command::Completions(args) => generate::completions(&args, watch),
        Command::Man(args) => generate::man(&args, watch),
    }?;
    Ok(Status::Done)
}
