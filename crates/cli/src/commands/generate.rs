//! `completions` and `man`, both generated from the flags.

use std::io::Write;

use anyhow::Result;
use clap::CommandFactory;
use clap_mangen::Man;

use crate::{
    args::{Cli, CompletionsArgs, ManArgs},
    output::Output,
    watch::Watch,
};

pub(super) fn completions(args: &CompletionsArgs, watch: &Watch) -> Result<()> {
    let mut out = Output::open(args.output.as_deref(), watch)?;
    // The generator panics if a write fails, and one to memory cannot.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "triadica", &mut script);
    out.write_all(&script)?;
    out.finish()
}

/// One page, with a section for each command.
pub(super) fn man(args: &ManArgs, watch: &Watch) -> Result<()> {
    let mut out = Output::open(args.output.as_deref(), watch)?;
    let cli = Cli::command().disable_help_subcommand(true);
    let page = Man::new(cli.clone());
    page.render_title(&mut out)?;
    page.render_name_section(&mut out)?;
    page.render_synopsis_section(&mut out)?;
    page.render_description_section(&mut out)?;
    page.render_options_section(&mut out)?;
    write_verbatim(&mut out, cli.get_after_help())?;
    for command in cli.get_subcommands() {
        writeln!(out, ".SH \"TRIADICA {}\"", command.get_name().to_uppercase())?;
        let page = Man::new(command.clone().disable_help_flag(true));
        let mut sections = Vec::new();
        page.render_description_section(&mut sections)?;
        page.render_options_section(&mut sections)?;
        out.write_all(String::from_utf8(sections)?.replace(".SH ", ".SS ").as_bytes())?;
        write_verbatim(&mut out, command.get_after_help())?;
    }
    out.finish()
}

fn write_verbatim(out: &mut Output, text: Option<&clap::builder::StyledStr>) -> Result<()> {
    let text = text.map(ToString::to_string).unwrap_or_default();
    Ok(writeln!(out, ".PP\n.nf\n{}\n.fi", text.replace('-', "\\-"))?)
}
