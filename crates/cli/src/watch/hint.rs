//! Suggesting a minimum support to someone whose job does not end.

use std::{thread, time::Duration};

use anstyle::AnsiColor;
use triadica_analysis::{Advice, Message, Status};

use super::{Watch, screen, signals::Signals, watchdog::resident_bytes};

/// For all trials together.
const BUDGET: Duration = Duration::from_secs(1);

/// Probes beside the running job, and leaves a line above the progress line.
pub(super) fn while_running(watch: &Watch, job: Status) {
    let watch = watch.clone();
    let probe = move || {
        // The probe must not be what takes the job to its limit.
        let ceiling = watch.0.memory_limit.map(|limit| limit / 4 * 3);
        let is_running = || !watch.progress().is_stopped();
        let go_on = || is_running() && is_memory_below(ceiling);
        if let Some(advice) = job.feasible_support(budget(&watch), go_on) {
            watch.0.screen.clear_then(|| is_running().then(|| say(&advice)));
        }
    };
    // Without a thread there is no hint, and the job is none the worse.
    let _ = thread::Builder::new().name("hint".into()).spawn(probe);
}

/// Probes after the job was stopped, until a signal comes.
pub(super) fn at_limit(watch: &Watch, job: &Status, signals: &Signals) {
    // What the job frees may stay resident, so the trials get a little on top of it.
    let with_room = |limit: u64| limit.max(settled_bytes()).saturating_add(limit / 8);
    let ceiling = watch.0.memory_limit.map(with_room);
    let go_on = || signals.received().is_none() && is_memory_below(ceiling);
    job.feasible_support(budget(watch), go_on).inspect(say);
}

/// A job may end its present pass before it stops. What that takes must not be charged to the trials.
fn settled_bytes() -> u64 {
    const PAUSE: Duration = Duration::from_millis(20);
    const MOST_PAUSES: usize = 10;
    let mut size = resident_bytes();
    for _ in 0..MOST_PAUSES {
        thread::sleep(PAUSE);
        if std::mem::replace(&mut size, resident_bytes()) >= size {
            break;
        }
    }
    size.unwrap_or(0)
}

/// A trial that takes longer than the time limit shows nothing.
fn budget(watch: &Watch) -> Duration {
    watch.0.time_limit.map_or(BUDGET, |limit| limit.min(BUDGET))
}

fn is_memory_below(ceiling: Option<u64>) -> bool {
    ceiling.is_none_or(|ceiling| resident_bytes() < Some(ceiling))
}

fn say(advice: &Advice) {
    let advice = Message::from(advice.clone());
    screen::say(
        "hint",
        AnsiColor::Cyan,
        format!("with {advice}, a trial finished within a second"),
    );
}
