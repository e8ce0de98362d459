use std::{
    io::Read,
    process::{Command, Stdio},
    sync::mpsc,
    thread,
    time::{Duration, Instant},
};

use anyhow::{Context, Result, ensure};
use wait4::Wait4;

/// What one process cost.
#[derive(Clone, Copy)]
pub(super) struct Run {
    pub(super) seconds: f64,
    /// The peak resident size.
    pub(super) megabytes: f64,
    pub(super) output_bytes: u64,
    pub(super) timed_out: bool,
}

impl Run {
    pub(super) fn median(runs: &[Self]) -> Self {
        Self {
            seconds: median(runs.iter().map(|run| run.seconds)),
            megabytes: median(runs.iter().map(|run| run.megabytes)),
            output_bytes: runs.first().map_or(0, |run| run.output_bytes),
            timed_out: runs.iter().any(|run| run.timed_out),
        }
    }
}

pub(super) fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<_> = values.collect();
    values.sort_by(f64::total_cmp);
    (values[(values.len() - 1) / 2] + values[values.len() / 2]) / 2.0
}

/// Runs a command. Its output goes through a pipe, and is counted and dropped.
pub(super) fn measure(words: &[String], timeout: Duration) -> Result<Run> {
    let (program, arguments) = words.split_first().context("an empty command")?;
    let start = Instant::now();
    let mut child = Command::new(program)
        .args(arguments)
        .stdin(Stdio::null())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .with_context(|| format!("cannot start {program}"))?;
    let (mut output, (sender, closed)) = (child.stdout.take().context("no pipe")?, mpsc::channel());
    thread::spawn(move || {
        let (mut buffer, mut total) = (vec![0; 1 << 16], 0);
        while let Ok(count @ 1..) = output.read(&mut buffer) {
            total += count as u64;
        }
        sender.send(total)
    });
    let output_bytes = closed.recv_timeout(timeout).ok();
    if output_bytes.is_none() {
        child.kill()?;
    }
    let end = child.wait4()?;
    let seconds = start.elapsed().as_secs_f64();
    ensure!(
        end.status.success() || output_bytes.is_none(),
        "`{}` failed: {}",
        words.join(" "),
        end.status
    );
    let megabytes = end.rusage.maxrss as f64 / 1e6;
    Ok(Run {
        seconds,
        megabytes,
        output_bytes: output_bytes.unwrap_or(0),
        timed_out: output_bytes.is_none(),
    })
}
