//! Reading that is stopped.

use std::{thread, time::Duration};

use triadica_dyadic::Progress;

use super::*;

#[test]
fn a_stopped_progress_goes_before_any_other_fault() {
    let progress = Progress::new();
    let options = ReadOptions::new().progress(&progress).k2(ReadOptions::new());
    assert_reads(read_with(",a\ng,x\n", options.clone()), "a | g:x", &[]);
    progress.stop();
    assert_refused(read_with("", options.clone()), ErrorKind::Stopped, &["stopped"]);
    let [k1, k2] = [",a\ng,x\n", ",b\na,x\n"].map(|text| Source::bytes("input", text));
    assert_refused(options.read_meta_model(k1, k2), ErrorKind::Stopped, &[]);
}

/// Whenever the stop comes, no part of a model passes for the whole.
#[test]
fn a_stop_midway_gives_the_error_or_the_whole_model() {
    let lines = |line: fn(usize) -> String| (0..20_000).map(line).collect::<String>();
    let inputs = [
        (",a,b\n".to_owned() + &lines(|g| format!("g{g},x,\n")), ReadOptions::new()),
        (",a,b\n".to_owned() + &lines(|g| format!("g{g},{},x\n", g % 7)), scale("ordinal")),
        (lines(|g| format!("g{},m{}\n", g / 2, g % 7)), ReadOptions::new()),
        (lines(|g| format!("{} 8 9 10\n", g % 7)), ReadOptions::new()),
    ];
    for (text, options) in inputs {
        let whole = read_with(&text, options.clone()).unwrap().into_model();
        for delay in [0, 2, 10, 30, 60] {
            let progress = Progress::new();
            let options = options.clone().progress(&progress);
            let outcome = thread::scope(|scope| {
                let reader = scope.spawn(|| read_with(&text, options));
                thread::sleep(Duration::from_millis(delay));
                progress.stop();
                reader.join().unwrap()
            });
            match outcome {
                Ok(reading) => assert!(*reading.model() == whole),
                Err(error) => assert_eq!(error.kind(), ErrorKind::Stopped),
            }
        }
    }
}
