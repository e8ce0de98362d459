//! Whole-process benchmarks. Programs take turns, and a ratio is the median over those rounds.

mod growth;
mod measure;
mod plot;

use std::{
    path::{Path, PathBuf},
    time::Duration,
};

use anyhow::{Context, Result};
pub(crate) use growth::growth;
use measure::{Run, measure, median};

#[derive(clap::Args)]
pub(crate) struct Comparison {
    /// A program to compare with. The files replace `{}` or come last; `triadica` is this build.
    #[arg(long, value_name = "COMMAND")]
    peer: Vec<String>,
    /// What triadica does.
    #[arg(long, value_name = "ARGUMENTS", default_value = "implications --summary")]
    job: String,
    /// triadica's threads.
    #[arg(long, default_value_t = 2)]
    threads: usize,
    /// The number of rounds.
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u32).range(1..))]
    runs: u32,
    /// Give up on a peer after this many seconds.
    #[arg(long, value_name = "SECONDS", default_value_t = 120)]
    timeout: u64,
    /// Draw the ratios to the first peer.
    #[arg(long, value_name = "SVG", requires = "peer")]
    plot: Option<PathBuf>,
    /// Models. NAME.k1.EXT followed by NAME.k2.EXT is one meta-model.
    #[arg(required = true)]
    files: Vec<String>,
}

impl Comparison {
    pub(crate) fn run(&self, binary: &Path) -> Result<()> {
        self.print_header();
        let mut ratios = vec![Vec::new(); self.peer.len()];
        for files in self.files.chunk_by(|k1, k2| is_pair(k1, k2)) {
            let (name, runs) = (model_name(&files[0]), self.rounds(binary, files)?);
            let ours = Run::median(&runs[0]);
            let written = ours.output_bytes as f64 / 1e6;
            print!("| {name} | {:.3} | {:.0} | {written:.0} |", ours.seconds, ours.megabytes);
            for (peer_runs, ratios) in runs[1..].iter().zip(&mut ratios) {
                let pairs = peer_runs.iter().zip(&runs[0]);
                let ratio = median(pairs.map(|(peer, ours)| peer.seconds / ours.seconds));
                let peer = Run::median(peer_runs);
                let over = if peer.timed_out { "over " } else { "" };
                print!(" {over}{:.3} | {:.0} | {over}{ratio:.2} |", peer.seconds, peer.megabytes);
                ratios.push((name.to_owned(), ratio));
            }
            println!();
        }
        for (number, ratios) in (1..).zip(&ratios) {
            let logarithms = ratios.iter().map(|(_, ratio)| ratio.ln());
            let mean = (logarithms.sum::<f64>() / ratios.len() as f64).exp();
            println!("\nAs the geometric mean, peer {number} takes {mean:.2} times as long.");
        }
        if let (Some(path), Some(ratios)) = (&self.plot, ratios.first()) {
            std::fs::write(path, plot::bars(ratios))?;
        }
        Ok(())
    }

    fn print_header(&self) {
        println!(
            "triadica {} --threads {}; median of {} rounds",
            self.job, self.threads, self.runs
        );
        let mut header = String::from("| model | seconds | peak MB | MB written |");
        for (number, peer) in (1..).zip(&self.peer) {
            println!("peer {number}: {peer}");
            header += &format!(" peer {number} seconds | peak MB | peer ÷ triadica |");
        }
        println!("\n{header}\n|---|{}", "--:|".repeat(3 + 3 * self.peer.len()));
    }

    /// The runs of triadica, and then those of each peer. A peer that runs out of time runs once.
    fn rounds(&self, binary: &Path, files: &[String]) -> Result<Vec<Vec<Run>>> {
        let ours = format!("triadica {} {{}} --threads {}", self.job, self.threads);
        let mut runs = vec![Vec::<Run>::new(); 1 + self.peer.len()];
        for _ in 0..self.runs {
            for (program, command) in [&ours].into_iter().chain(&self.peer).enumerate() {
                if runs[program].iter().all(|run| !run.timed_out) {
                    let timeout = if program == 0 {
                        Duration::MAX
                    } else {
                        Duration::from_secs(self.timeout)
                    };
                    runs[program].push(measure(&words(command, binary, files)?, timeout)?);
                }
            }
        }
        Ok(runs)
    }
}

fn words(command: &str, binary: &Path, files: &[String]) -> Result<Vec<String>> {
    let mut words =
        shlex::split(command).with_context(|| format!("unbalanced quotes in {command}"))?;
    if let Some(program) = words.first_mut().filter(|program| *program == "triadica") {
        *program = binary.display().to_string();
    }
    let place = words.iter().position(|word| word == "{}");
    words.splice(place.map_or(words.len()..words.len(), |at| at..at + 1), files.iter().cloned());
    Ok(words)
}

fn is_pair(k1: &str, k2: &str) -> bool {
    k1.rsplit_once(".k1.").is_some_and(|parts| Some(parts) == k2.rsplit_once(".k2."))
}

fn model_name(file: &str) -> &str {
    let name = file.rsplit(std::path::is_separator).next().unwrap_or(file);
    name.split('.').next().unwrap_or(name)
}

#[test]
fn files_replace_the_braces_or_come_last() {
    let files = ["a.k1.cxt".to_owned(), "a.k2.cxt".to_owned()];
    let line = |command| words(command, Path::new("ours"), &files).unwrap().join("|");
    assert_eq!(line("peer 'x y'"), "peer|x y|a.k1.cxt|a.k2.cxt");
    assert_eq!(line("triadica info {} -q"), "ours|info|a.k1.cxt|a.k2.cxt|-q");
    assert!(is_pair(&files[0], &files[1]) && !is_pair(&files[0], "b.k2.cxt"));
}
