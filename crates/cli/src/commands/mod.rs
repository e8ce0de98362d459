//! Each command puts its flags to `triadica-analysis` as a question, and prints the answer.

mod concepts;
mod example;
mod explore;
mod generate;
mod implications;
mod reasoning;
mod rules;
mod writing;

use anyhow::Result;
pub(crate) use explore::Session;

use crate::{args::Command, exit::ExitStatus, watch::Watch};

pub(crate) fn run(command: Command, watch: &Watch) -> Result<ExitStatus> {
    match command {
        Command::Check(args) => return reasoning::check(&args, watch),
        Command::Explore(args) => return explore::run(&args, watch),
        Command::Rules(args) => rules::rules(&args, watch),
        Command::Implications(args) => implications::implications(&args, watch),
        Command::Concepts(args) => concepts::concepts(&args, watch),
        Command::Derive(args) => reasoning::derive(&args, watch),
        Command::Minimize(args) => reasoning::minimize(&args, watch),
        Command::Info(args) => reasoning::info(&args, watch),
        Command::Convert(args) => writing::convert(&args, watch),
        Command::Draw(args) => writing::draw(&args, watch),
        Command::Report(args) => writing::report(&args, watch),
        Command::Merge(args) => implications::merge(&args, watch),
        Command::Example(args) => example::run(&args, watch),
        Command::Completions(args) => generate::completions(&args, watch),
        Command::Man(args) => generate::man(&args, watch),
    }?;
    Ok(ExitStatus::Done)
}
