//! Figures and tables with hostile names, put through the programs that a paper puts them through.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

/// Every engine must print these, and they must be found again in its PDF.
const PORTABLE: [&str; 3] = ["50%", "R&D", "#1"];
/// A PDF of our own must show these, given fonts for them.
const SCRIPTS: [&str; 9] =
    ["5€", "größe", "Жук", "λόγος", "שלום", "مرحبا", "हिन्दी", "日本語", "🍎"];
/// These need only compile.
const HOSTILE: [&str; 12] = [
    r"\end{frame}",
    "}{^^5c~$_",
    "[1pt]",
    "*<2->|",
    "a\u{fffd}b\u{ffff}",
    "\u{1}\u{7}\u{c}\u{1b}\u{7f}\u{85}x",
    "two\n\nparagraphs",
    "Smith, \"J\"",
    "!`?`--''",
    "e\u{301}\u{200d}\u{ad}\u{feff}\u{202e}\u{2028}ą",
    "\u{e000}\u{10fffd}",
    "£¥¢§¶©®™‰†½¼¾²³−µ≈∧∨←↔⇒⊂⊆∩∪•ȘȚșț",
];

pub(crate) fn check(shell: &Shell, binary: &Path) -> Result<()> {
    let scratch = tempfile::tempdir()?;
    shell.change_dir(scratch.path());
    check_pdf(shell, binary)?;
    check_tex(shell, binary)?;
    println!(
        "the PDF has its text and fonts, and the TeX compiles alone, in a paper and on a slide"
    );
    Ok(())
}

/// Writes `k1.csv` and `k2.csv`. Each name is an object and an attribute, and some are conditions.
fn write_model(shell: &Shell, names: &[&str]) -> Result<()> {
    let quoted = |name: &&str| format!("\"{}\"", name.replace('"', "\"\""));
    for (file, step) in [("k1.csv", 1), ("k2.csv", 4)] {
        let columns: Vec<String> = names.iter().step_by(step).map(quoted).collect();
        let mut table = format!(",{}\n", columns.join(","));
        for (row, name) in names.iter().enumerate() {
            let cells =
                (0..columns.len()).map(|column| if row % 3 == column % 3 { ",x" } else { "," });
            table += &format!("{}{}\n", quoted(name), cells.collect::<String>());
        }
        shell.write_file(file, table)?;
    }
    Ok(())
}

fn check_pdf(shell: &Shell, binary: &Path) -> Result<()> {
    let names = [&PORTABLE[..], &SCRIPTS].concat();
    write_model(shell, &names)?;
    for files in [&["k1.csv"][..], &["k1.csv", "k2.csv"]] {
        let warnings = cmd!(shell, "{binary} draw {files...} -o figure.pdf").read_stderr()?;
        ensure!(warnings.is_empty(), "{warnings}");
        ensure_found(shell, "figure.pdf", &names)?;
        let fonts = cmd!(shell, "pdffonts figure.pdf").read()?;
        ensure!(fonts.lines().skip(2).all(|font| font.contains("yes yes yes")), "{fonts}");
        let faults = cmd!(shell, "pdftoppm -png figure.pdf page").read_stderr()?;
        ensure!(faults.is_empty(), "{faults}");
    }
    Ok(())
}

fn check_tex(shell: &Shell, binary: &Path) -> Result<()> {
    write_model(shell, &[&PORTABLE[..], &SCRIPTS, &HOSTILE].concat())?;
    let (mut inputs, mut frames, mut documents) = (String::new(), String::new(), Vec::new());
    for (name, arguments) in [
        ("lattice", "draw k1.csv --max-names 99"),
        ("triangle", "draw k1.csv k2.csv --max-names 99"),
        ("table", "convert k1.csv --arrows"),
        ("layers", "convert k1.csv k2.csv"),
    ] {
        let (arguments, file) = (arguments.split(' '), format!("{name}.tex"));
        cmd!(shell, "{binary} {arguments...} -o {file}").read_stderr()?;
        let text = shell.read_file(&file)?;
        let marked = text.find("% Copy from here").zip(text.find("% Copy up to here"));
        let (start, end) = marked.context("no marked part")?;
        inputs += &format!("\\begin{{figure}}\\input{{{name}}}\\end{{figure}}\n");
        frames += &format!("\\begin{{frame}}{{Title}}\n{}\\end{{frame}}\n", &text[start..end]);
        documents.push(name);
    }
    for (class, body) in [("article", inputs), ("beamer", frames)] {
        let preamble = format!("\\documentclass{{{class}}}\\usepackage{{tikz}}");
        let document = format!("{preamble}\\begin{{document}}\n{body}\\end{{document}}\n");
        shell.write_file(format!("{class}.tex"), document)?;
        documents.push(class);
    }
    for engine in ["pdflatex", "lualatex"] {
        documents.iter().try_for_each(|document| compile(shell, engine, document))?;
    }
    Ok(())
}

fn compile(shell: &Shell, engine: &str, document: &str) -> Result<()> {
    let run = cmd!(shell, "{engine} -interaction=nonstopmode -halt-on-error ./{document}.tex");
    let output = run.ignore_status().output()?;
    let log = String::from_utf8_lossy(&output.stdout);
    let is_sound = output.status.success() && !log.contains("Overfull");
    ensure!(is_sound, "{engine} on {document}:\n{log}");
    ensure!(log.contains("The font lacks U+65E5"), "{engine} on {document} lost a name silently");
    ensure_found(shell, &format!("{document}.pdf"), &PORTABLE)
}

fn ensure_found(shell: &Shell, pdf: &str, names: &[&str]) -> Result<()> {
    let text = cmd!(shell, "pdftotext {pdf} -").read()?;
    let text: String = text.split_whitespace().collect();
    let missing: Vec<_> = names.iter().filter(|name| !text.contains(**name)).collect();
    ensure!(missing.is_empty(), "{pdf} lacks {missing:?}:\n{text}");
    Ok(())
}
