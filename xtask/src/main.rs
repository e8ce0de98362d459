//! The project's chores: `cargo xtask --help`.

mod bench;
mod licences;
mod package;
mod typeset;

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use clap::Parser;
use xshell::{Shell, cmd};

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Rewrite the snapshots of the tests. Read the diff before you commit it.
    Snapshots,
    /// Draw the pictures of the README and the guide again.
    Pictures {
        /// Only check that they are up to date.
        #[arg(long)]
        check: bool,
    },
    /// Compile the TeX that triadica writes, and read its PDF back. It needs TeX Live and Poppler.
    Typeset {
        /// The triadica to check, in place of a release build.
        binary: Option<PathBuf>,
    },
    /// Time triadica, beside other programs, and print the ratios.
    Bench(bench::Comparison),
    /// Measure how time and memory grow with generated input.
    Growth,
    /// Check the packages: licences, selective use, and both ways of installing.
    Package,
}

fn main() -> Result<()> {
    let task = Task::parse();
    let shell = Shell::new()?;
    shell.change_dir(Path::new(env!("CARGO_MANIFEST_DIR")).parent().context("no workspace")?);
    match task {
        Task::Snapshots => Ok(cmd!(shell, "cargo test --workspace --tests snapshots")
            .env("INSTA_UPDATE", "always")
            .run()?),
        Task::Pictures { check } => pictures(&shell, check),
        Task::Typeset { binary: Some(binary) } => typeset::check(&shell, &binary.canonicalize()?),
        Task::Typeset { binary: None } => typeset::check(&shell, &release_binary(&shell)?),
        Task::Bench(comparison) => comparison.run(&release_binary(&shell)?),
        Task::Growth => bench::growth(&shell, &release_binary(&shell)?),
        Task::Package => licences::check(&shell).and_then(|()| package::check(&shell)),
    }
}

fn pictures(shell: &Shell, check: bool) -> Result<()> {
    let binary = release_binary(shell)?;
    for (path, model) in [
        ("docs/dishes.svg", "--example dishes"),
        ("docs/dishes-lattice.svg", "--example dishes --side k1"),
        ("docs/iceberg.svg", "--example cafe --side k1 --min-support 10%"),
    ] {
        let model = model.split(' ');
        let picture = cmd!(shell, "{binary} draw {model...} --format svg").output()?.stdout;
        if check {
            ensure!(
                shell.read_binary_file(path)? == picture,
                "{path} is out of date: run `cargo xtask pictures`"
            );
        } else {
            shell.write_file(path, picture)?;
        }
    }
    Ok(())
}

fn release_binary(shell: &Shell) -> Result<PathBuf> {
    cmd!(shell, "cargo build --quiet --release --package triadica").quiet().run()?;
    Ok(target_folder(shell)?.join("release").join("triadica"))
}

fn metadata(shell: &Shell) -> Result<serde_json::Value> {
    Ok(serde_json::from_str(&cmd!(shell, "cargo metadata --locked --format-version 1").read()?)?)
}

fn target_folder(shell: &Shell) -> Result<PathBuf> {
    Ok(metadata(shell)?["target_directory"].as_str().context("no target folder")?.into())
}
