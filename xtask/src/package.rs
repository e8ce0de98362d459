//! What a user outside this workspace does: depend on one crate, or install the command.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

const LIBRARIES: [&str; 9] = [
    "triadica-bitset",
    "triadica-dyadic",
    "triadica-triadic",
    "triadica-implications",
    "triadica-rules",
    "triadica-tex",
    "triadica-formats",
    "triadica-diagram",
    "triadica-analysis",
];

/// What only the command and the features `files` and `draw` may pull in.
const HEAVY: [&str; 7] =
    ["clap", "indicatif", "flate2", "quick-xml", "zip", "microlp", "triadica-diagram"];

pub(crate) fn check(shell: &Shell) -> Result<()> {
    let (repository, scratch) = (shell.current_dir(), tempfile::tempdir()?);
    let (target, scratch) = (crate::target_folder(shell)?.join("outside"), scratch.path());
    let manual = shell.read_file("docs/library.md")?;
    shell.set_var("CARGO_TARGET_DIR", &target);
    let crates = ["--workspace", "--exclude", "triadica-python"];
    cmd!(shell, "cargo package {crates...} --locked --allow-dirty --no-verify --quiet").run()?;

    shell.change_dir(scratch);
    let mut patches = String::from("[patch.crates-io]\n");
    for name in LIBRARIES {
        patches += &format!("{name} = {{ path = {:?} }}\n", unpack(shell, &target, name)?);
    }
    let (command, patches_file) =
        (unpack(shell, &target, "triadica")?, scratch.join("patches.toml"));
    shell.write_file(&patches_file, patches)?;

    let url = format!("file://{}", repository.display());
    cmd!(shell, "cargo install --quiet --locked --git {url} --root from-git triadica").run()?;
    try_in_empty_folder(shell, &scratch.join("from-git/bin/triadica"))?;
    // Offline, the versions are those that the build above has fetched.
    cmd!(shell, "cargo install --quiet --offline --config {patches_file} --path {command} --root from-archives").run()?;
    let binary = scratch.join("from-archives/bin/triadica");
    try_in_empty_folder(shell, &binary)?;

    let programs: Vec<_> = blocks(&manual, "toml").zip(blocks(&manual, "rust")).collect();
    ensure!(programs.len() >= 4, "docs/library.md should show four programs");
    for (number, (dependencies, source)) in programs.into_iter().enumerate() {
        let _inside = shell.push_dir(shell.create_dir(format!("user-{number}"))?);
        cmd!(shell, "{binary} example dishes -o .").quiet().ignore_stdout().run()?;
        run_outside(shell, dependencies, source, &patches_file)?;
    }
    println!("both installations work, and so does each program in docs/library.md");
    Ok(())
}

fn unpack(shell: &Shell, target: &Path, name: &str) -> Result<PathBuf> {
    let stem = format!("{name}-{}", env!("CARGO_PKG_VERSION"));
    let archive = target.join("package").join(format!("{stem}.crate"));
    cmd!(shell, "tar -xzf {archive}").quiet().run()?;
    let folder = shell.current_dir().join(stem);
    for file in ["LICENSE-MIT", "LICENSE-APACHE", "README.md"] {
        ensure!(folder.join(file).is_file(), "{name} is packaged without {file}");
    }
    Ok(folder)
}

fn try_in_empty_folder(shell: &Shell, binary: &Path) -> Result<()> {
    let folder = tempfile::tempdir()?;
    let _inside = shell.push_dir(folder.path());
    for (command, file, expected) in [
        ("implications", "rules.txt", "→"),
        ("draw", "diagram.svg", "<svg"),
        ("report", "page.html", "<script"),
    ] {
        cmd!(shell, "{binary} {command} --example dishes -o {file}").run()?;
        ensure!(shell.read_file(file)?.contains(expected), "{file} lacks {expected}");
    }
    Ok(())
}

fn run_outside(shell: &Shell, dependencies: &str, source: &str, patches: &Path) -> Result<()> {
    let package = "[package]\nname = \"user\"\nversion = \"0.0.0\"\nedition = \"2024\"\n";
    shell.write_file("Cargo.toml", format!("{package}{dependencies}"))?;
    shell.write_file("src/main.rs", source)?;
    let printed = cmd!(shell, "cargo run --quiet --offline --config {patches}").read()?;
    printed.lines().next().context("the program printed nothing")?;
    let has_names = dependencies.contains("triadica-analysis");
    if !has_names || dependencies.contains("default-features = false") {
        let tree =
            cmd!(shell, "cargo tree --quiet --offline --prefix none --config {patches}").read()?;
        let is_heavy =
            |name: &&str| HEAVY.contains(name) || !has_names && *name == "triadica-formats";
        let heavy = tree.split_whitespace().find(is_heavy);
        ensure!(heavy.is_none(), "{dependencies}pulls in {heavy:?}");
    }
    Ok(())
}

/// The fenced blocks of a Markdown page in one language.
fn blocks<'a>(page: &'a str, language: &'a str) -> impl Iterator<Item = &'a str> {
    page.split("```").skip(1).step_by(2).filter_map(move |block| block.strip_prefix(language))
}
