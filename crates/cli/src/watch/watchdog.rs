//! The thread that looks at the clock, the memory and the signals.

use std::{io, thread, time::Duration};

use anstyle::AnsiColor;
use indicatif::HumanBytes;
use triadica_analysis::{Message, Setting};

use super::{State, Watch, hint, screen, signals::Signals};
use crate::exit::ExitStatus;

const INTERVAL: Duration = Duration::from_millis(10);

/// A job that ends sooner shows no progress line.
const PATIENCE: Duration = Duration::from_millis(400);

/// After this, someone at a terminal is told of a support that would do.
const LONG_WAIT: Duration = Duration::from_secs(5);

pub(super) fn spawn(watch: Watch) -> io::Result<()> {
    let signals = Signals::catch()?;
    watch.0.signals.get_or_init(|| signals);
    if watch.0.memory_limit.is_some() && resident_bytes().is_none() {
        return Err(io::Error::other("this system does not report memory; omit --memory-limit"));
    }
    let patrol = move || {
        while look(&watch) {
            thread::sleep(INTERVAL);
        }
    };
    thread::Builder::new().name("watchdog".into()).spawn(patrol).map(drop)
}

/// Stops the process if it must, and returns whether the command is still running.
pub(super) fn look(watch: &Watch) -> bool {
    let mut state = watch.state();
    let Some(signals) = watch.0.signals.get().filter(|_| !state.is_finished) else { return false };
    if let Some((cause, status)) = reason_to_stop(watch, signals) {
        stop(watch, &mut state, signals, &cause, status);
    }
    let elapsed = state.resumed.unwrap_or(watch.0.started).elapsed();
    if elapsed >= PATIENCE && !state.is_waiting_for_user {
        let status = watch.progress().status();
        let bar = status.bases_done().filter(|&(_, total)| total > 1);
        watch.0.screen.show(|| format!("{}s {status}", elapsed.as_secs()), bar);
        let is_due = elapsed >= LONG_WAIT && watch.0.screen.shows_progress() && !state.has_probed;
        // The one probe is kept for a phase that it can help, however long reading takes.
        if is_due && status.advice().is_some_and(is_about_support) {
            state.has_probed = true;
            hint::while_running(watch, status);
        }
    }
    true
}

fn is_about_support(advice: Message) -> bool {
    advice.advice().any(|step| step.setting() == Setting::MinSupport)
}

fn reason_to_stop(watch: &Watch, signals: &Signals) -> Option<(String, i32)> {
    if let Some((cause, status)) = signals.received() {
        return Some((cause.to_owned(), status));
    }
    let time = watch.0.time_limit.filter(|&limit| watch.0.started.elapsed() >= limit);
    let memory = watch.0.memory_limit.filter(|&limit| resident_bytes() > Some(limit));
    let cause = match (time, memory) {
        (Some(limit), _) => format!("the time limit of {}", humantime::format_duration(limit)),
        (_, Some(limit)) => format!("the memory limit of {}", HumanBytes(limit)),
        _ => return None,
    };
    Some((format!("reached {cause}"), ExitStatus::Limit as i32))
}

fn stop(watch: &Watch, state: &mut State, signals: &Signals, cause: &str, status: i32) -> ! {
    let job = watch.progress().status();
    // The job gives up its threads and its memory, and then waits for the state for ever.
    watch.progress().stop();
    if let Some(cleanup) = state.on_stop.take() {
        cleanup();
    }
    let mut message = match state.is_waiting_for_user {
        true => format!("{cause} while waiting for an answer\nThe earlier answers are saved."),
        false => format!("{cause} while {job}"),
    };
    if state.unfinished_file.take().is_some() {
        message.push_str("\nThe output file was not written.");
    }
    if let Some(advice) = job.advice().filter(|_| !state.is_waiting_for_user) {
        message.push_str(&format!("\nTo make the job smaller, try {advice}."));
    }
    watch.0.screen.clear_if_free();
    screen::say("stopped", AnsiColor::Red, message);
    if status == ExitStatus::Limit as i32 {
        hint::at_limit(watch, &job, signals);
    }
    std::process::exit(status)
}

pub(super) fn resident_bytes() -> Option<u64> {
    memory_stats::memory_stats().map(|usage| usage.physical_mem as u64)
}
