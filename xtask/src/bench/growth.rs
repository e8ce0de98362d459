//! Time and memory for 100,000 rows and for ten times as many.

use std::{
    fs::File,
    io::{BufWriter, Write},
    path::Path,
    time::Duration,
};

use anyhow::Result;
use fastrand::Rng;
use xshell::{Shell, cmd};

use super::{Run, measure, words};

const SIZES: [usize; 2] = [100_000, 1_000_000];
const ROUNDS: usize = 5;

/// Gives a file's line with this number, from 0.
type Lines = fn(usize, &mut Rng) -> String;

const CASES: [(&str, &str, Lines); 7] = [
    ("cross table", "info", table),
    ("triples", "info", triples),
    ("pairs over 100,000 × 100,000 names", "info", sparse_pairs),
    ("baskets", "info", baskets),
    ("long table", "info --columns order,item", long_table),
    ("cross table", "implications --summary", table),
    ("cross table", "concepts --summary", table),
];

pub(crate) fn growth(shell: &Shell, binary: &Path) -> Result<()> {
    println!("| input | command | 100,000 rows | 1,000,000 rows | time ratio | memory ratio |");
    println!("|---|---|--:|--:|--:|--:|");
    let folder = tempfile::tempdir()?;
    for (input, job, lines) in CASES {
        let mut commands = Vec::new();
        for size in SIZES {
            let path = folder.path().join(format!("{size}.csv"));
            write(&path, size, lines)?;
            commands.push(words(
                &format!("triadica {job}"),
                binary,
                &[path.display().to_string()],
            )?);
        }
        let mut runs = [Vec::new(), Vec::new()];
        for round in 0..2 * ROUNDS {
            runs[round % 2].push(measure(&commands[round % 2], Duration::MAX)?);
        }
        let [small, large] = runs.map(|runs| Run::median(&runs));
        let cost = |run: Run| format!("{:.3} s, {:.0} MB", run.seconds, run.megabytes);
        let (time, memory) = (large.seconds / small.seconds, large.megabytes / small.megabytes);
        println!(
            "| {input} | `{job}` | {} | {} | {time:.1} | {memory:.1} |",
            cost(small),
            cost(large)
        );
    }
    println!();
    Ok(cmd!(shell, "cargo bench --quiet --package triadica-implications --bench narrow_class")
        .quiet()
        .run()?)
}

fn write(path: &Path, rows: usize, lines: Lines) -> Result<()> {
    let (mut file, mut random) = (BufWriter::new(File::create(path)?), Rng::with_seed(1982));
    (0..=rows).try_for_each(|number| writeln!(file, "{}", lines(number, &mut random)))?;
    Ok(file.flush()?)
}

/// 30 attributes, and 1,000 distinct rows over and over, so that both sizes have the same concepts.
fn table(number: usize, _: &mut Rng) -> String {
    let mut random = Rng::with_seed(number as u64 % 1000);
    let mut cell = |m| match number {
        0 => format!(",m{m}"),
        _ => (if random.u8(..10) < 3 { ",x" } else { "," }).to_owned(),
    };
    format!("g{number}{}", (0..30).map(&mut cell).collect::<String>())
}

fn triples(number: usize, random: &mut Rng) -> String {
    match number {
        0 => "object,attribute,condition".to_owned(),
        _ => format!("g{},m{},b{}", number / 10, random.usize(..100), random.usize(..8)),
    }
}

fn sparse_pairs(number: usize, random: &mut Rng) -> String {
    match number {
        0 => "object,attribute".to_owned(),
        _ => format!("g{},m{}", number % 100_000, random.usize(..100_000)),
    }
}

/// Up to ten of 1,000 items, with no header.
fn baskets(_: usize, random: &mut Rng) -> String {
    let items: Vec<_> =
        (0..random.usize(1..=10)).map(|_| format!("m{}", random.usize(..1000))).collect();
    items.join(",")
}

fn long_table(number: usize, random: &mut Rng) -> String {
    match number {
        0 => "order,item,quantity,price".to_owned(),
        _ => format!(
            "{},m{},{},{}.5",
            number / 10,
            random.usize(..1000),
            random.u8(1..9),
            random.u8(..)
        ),
    }
}
