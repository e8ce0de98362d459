//! The example on the front page, and what the threads do when a walk cannot be finished.

use std::{
    panic::{self, AssertUnwindSafe},
    sync::{
        atomic::{AtomicUsize, Ordering::SeqCst},
        mpsc,
    },
    thread,
    time::Duration,
};

use triadica_bitset::kernel::Words;
use triadica_dyadic::{Context, Progress};

use super::{
    forest::Forest,
    known::Blocked,
    packed::PackedContext,
    schedule::{Schedule, Shared},
    walk::{Outcome, Walker},
};
use crate::base::RuleList;

type Packed = PackedContext<[u64; 1]>;

fn letters(positions: impl IntoIterator<Item = usize>) -> String {
    positions.into_iter().map(|position| char::from(b'a' + (position % 26) as u8)).collect()
}

/// A row of the front page's table of steps, without its number.
pub(super) fn step<W: Words>(sets: [&W; 4], candidate: usize, answers: [bool; 2]) -> String {
    let start = letters(sets[0].union(sets[1]).ones());
    let [intent, _, end, closure] = sets.map(|set| letters(set.ones()));
    let [pseudo_intent, child] = answers.map(|yes| if yes { "yes" } else { "no" });
    let candidate = letters([candidate]);
    format!("{intent} + {candidate} | {start} | {end} | {closure} | {pseudo_intent} | {child} |")
}

/// What follows the number, in each line of the front page that starts with `prefix` and a digit.
fn numbered_lines(prefix: &str, separator: &str) -> Vec<&'static str> {
    let lines = include_str!("mod.rs").lines().filter_map(|line| line.strip_prefix(prefix));
    lines.filter_map(|line| line.strip_prefix(char::is_numeric)?.strip_prefix(separator)).collect()
}

fn example() -> Packed {
    let rows: Vec<_> = numbered_lines("//! ", "   ").iter().map(|r| r.replace(' ', "")).collect();
    Packed::new(&Context::from_rows(&rows).unwrap(), 0)
}

#[test]
fn the_example_takes_the_steps_on_the_front_page() {
    let (context, progress) = (example(), Progress::new());
    let shared = Shared::new(&context, &progress);
    let mut walker = shared.walker();
    for first in (0..4).rev() {
        walker = walker.starting_at(first);
        assert_eq!(walker.walk(), Outcome::Finished);
    }
    assert_eq!(walker.steps, numbered_lines("//! | ", " | "));

    let mut rules = walker.into_rules();
    context.list_shortest_rules(&mut rules);
    let name = |positions: &[u32]| letters(positions.iter().map(|&position| position as usize));
    let rules = rules.iter().map(|rule| [rule.premise, rule.conclusion].map(name));
    assert_eq!(rules.collect::<Vec<_>>(), [["bc", "d"], ["ad", "c"]]);
}

#[test]
fn the_example_is_blocked_at_step_7_until_the_forest_of_b_is_published() {
    let (context, progress) = (example(), Progress::new());
    let shared = Shared::new(&context, &progress);
    let finish = |first| assert_eq!(shared.walker().starting_at(first).walk(), Outcome::Finished);
    finish(3);
    finish(2);
    let (mut walker, steps) = (shared.walker().starting_at(0), numbered_lines("//! | ", " | "));
    assert_eq!(walker.walk(), Outcome::Blocked(Blocked { needs: 1 }));
    assert_eq!(walker.steps, steps[3..6]);
    finish(1);
    assert_eq!(walker.walk(), Outcome::Finished);
    assert_eq!(walker.steps, steps[3..]);
}

/// Every set is an intent, so each subtree needs all higher ones, and is as large as they together.
fn contranominal(width: usize) -> Packed {
    let row = |g| (0..width).map(|m| if m == g { '.' } else { 'x' }).collect::<String>();
    Packed::new(&Context::from_rows(&(0..width).map(row).collect::<Vec<_>>()).unwrap(), 0)
}

/// Runs a search on four threads, and gives the message of its panic. Fails if it hangs.
fn panic_of(search: impl FnOnce() + Send + 'static) -> Option<&'static str> {
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(4).build().unwrap();
        sender.send(panic::catch_unwind(AssertUnwindSafe(|| pool.install(search))))
    });
    let result = receiver.recv_timeout(Duration::from_secs(20)).expect("the search hangs");
    result.err().map(|payload| *payload.downcast().unwrap())
}

fn wait_until(condition: impl Fn() -> bool) {
    while !condition() {
        thread::sleep(Duration::from_millis(1));
    }
}

/// Holds back the highest subtree until all others are blocked, and then lets `fail` end its walk.
fn fail_while_the_others_wait(fail: fn(&Progress) -> Outcome) {
    let (context, progress, blocked) = (contranominal(8), Progress::new(), AtomicUsize::new(0));
    let shared = Shared::new(&context, &progress);
    Schedule::new(&shared, 0..8).run(u64::MAX, 4, |walker| {
        if walker.first() < 7 {
            let outcome = walker.walk();
            assert_eq!(outcome, Outcome::Blocked(Blocked { needs: 7 }));
            blocked.fetch_add(1, SeqCst);
            return outcome;
        }
        wait_until(|| blocked.load(SeqCst) == 7);
        // Time for their threads to get from the last walk to the wait.
        thread::sleep(Duration::from_millis(100));
        fail(&progress)
    });
}

#[test]
fn a_panic_wakes_the_waiting_threads_and_reaches_the_caller() {
    assert_eq!(panic_of(|| fail_while_the_others_wait(|_| panic!("injected"))), Some("injected"));
}

#[test]
fn stopping_wakes_the_waiting_threads() {
    let stop = |progress: &Progress| {
        progress.stop();
        Outcome::BrokeOff
    };
    assert_eq!(panic_of(move || fail_while_the_others_wait(stop)), None);
}

#[test]
fn a_panic_ends_the_running_walks_and_leaves_the_progress_alone() {
    let progress = Progress::new();
    let watched = progress.clone();
    let search = move || {
        let context = contranominal(50);
        let shared = Shared::new(&context, &watched);
        // With these, the subtree of 0 has 2⁴⁸ pairs to examine before it needs that of 1.
        shared.forests[2..].iter().for_each(|forest| _ = forest.set(Forest::new(50)));
        Schedule::new(&shared, 0..2).run(u64::MAX, 4, |walker| {
            if walker.first() == 1 {
                wait_until(|| watched.visited() > 0);
                panic!("injected");
            }
            walker.walk()
        });
    };
    assert_eq!(panic_of(search), Some("injected"));
    assert!(!progress.is_stopped());
}

#[test]
fn a_search_that_pauses_often_finds_the_same_and_counts_each_intent() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut row =
        || (0..24).map(|_| if random.f32() < 0.7 { 'x' } else { '.' }).collect::<String>();
    let table = Context::from_rows(&(0..60).map(|_| row()).collect::<Vec<_>>()).unwrap();
    let search = |step: u64| {
        let (context, progress) = (Packed::new(&table, 1), Progress::new());
        let shared = Shared::new(&context, &progress);
        let (schedule, mut rules) = (Schedule::new(&shared, 0..24), RuleList::default());
        let pauses = (1..)
            .take_while(|turn| schedule.run(step.saturating_mul(*turn), 3, Walker::walk).is_some())
            .count();
        schedule.finish(&mut rules);
        let mut premises: Vec<_> = rules.iter().map(|rule| rule.premise.to_vec()).collect();
        premises.sort();
        (pauses, premises, progress.visited())
    };
    let (at_once, in_turns) = (search(u64::MAX), search(5000));
    assert!(at_once.0 == 0 && in_turns.0 > 3);
    // The top is the root, which no walker visits.
    assert_eq!((in_turns.1, in_turns.2 + 1), (at_once.1, table.search().min_support(1).count()));
}
