//! Each job here would run for years, so a test ends only if stopping works.

use std::{io, thread, time::Duration};

use triadica_analysis::{
    Answer, ErrorKind, Format, Loader, Model, Progress, Result, ResultFormat, RuleFile, Shard,
    Side, Source, WriteOptions,
};

use crate::shop;

/// K1 is dense and irregular, and K2 a contranominal scale, which has a concept for every subset.
fn endless() -> Model {
    let table = |names: [char; 2], height: u64, has: fn(u64, u64) -> bool| {
        let cells = (0..height).flat_map(|row| (0..60).map(move |column| (row, column)));
        let named = |(row, column)| (format!("{}{row}", names[0]), format!("{}{column}", names[1]));
        Source::pairs("table", cells.filter(|&(row, column)| has(row, column)).map(named))
    };
    let k1 = table(['g', 'm'], 300, |g, m| (60 * g + m).pow(3) % 1009 % 4 != 0);
    Model::read_tables(k1, table(['m', 'b'], 60, |m, b| m != b)).unwrap()
}

/// Stops the job from another thread, once it is well into this activity.
fn assert_stops<T>(activity: &str, job: impl FnOnce(&Progress) -> Result<T>) {
    let (progress, activity) = (Progress::new(), activity.to_owned());
    let watcher = progress.clone();
    thread::spawn(move || {
        while watcher.status().activity() != activity {
            thread::sleep(Duration::from_millis(1));
        }
        thread::sleep(Duration::from_millis(20));
        watcher.stop();
    });
    assert_eq!(job(&progress).err().map(|error| error.kind()), Some(ErrorKind::Stopped));
}

#[test]
fn bases_stop() {
    let question = |progress: &Progress| endless().implications().progress(progress);
    assert_stops("computing stem bases", |p| question(p).bases()?.counts());
    assert_stops("computing stem bases", |p| question(p).under_each(["b0", "b1"]).base());
    assert_stops("dividing the classes", |p| {
        question(p).share(Shard::new(1, 2).unwrap()).write(io::sink())
    });
    assert_stops("computing the implication context", |p| endless().implication_context(p));
    assert_stops("counting classes", |p| endless().info().all(true).progress(p).compute());
}

#[test]
fn concepts_stop() {
    let (model, k1) = (endless(), endless().side(Side::K1).unwrap());
    for (model, noun) in [(&k1, "concepts"), (&model, "triconcepts")] {
        let question = |progress: &Progress| model.concepts().progress(progress);
        let listing = format!("listing {noun}");
        assert_stops(&format!("counting {noun}"), |p| question(p).count());
        assert_stops(&listing, |p| question(p).list()?.try_for_each(|concept| concept.map(drop)));
        assert_stops(&listing, |p| question(p).list()?.write(ResultFormat::Json, io::sink()));
    }
    assert_stops("building the lattice", |p| k1.concepts().order(true).progress(p).list());
    assert_stops("listing triconcepts", |p| model.concepts().order(true).progress(p).list());
    assert_stops("reading the triconcepts", |p| {
        model.concepts().recover(Side::K2).progress(p).list()
    });
}

#[test]
fn a_feasible_support_is_found_while_the_job_holds_its_pool() {
    let (question, progress) = (endless().side(Side::K1).unwrap().concepts(), Progress::new());
    let pool = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
    let job = question.clone().progress(&progress);
    pool.spawn(move || drop(job.count()));
    while progress.status().activity() != "counting concepts" {
        thread::sleep(Duration::from_millis(1));
    }
    assert_eq!(progress.status().feasible_support(Duration::MAX, || false), None);
    let advice = progress.status().feasible_support(Duration::from_secs(1), || true).unwrap();
    assert!(!progress.is_stopped());
    progress.stop();
    let support: usize = advice.value().unwrap().parse().unwrap();
    assert!(question.min_support(support).count().unwrap().concepts() > 0);
}

#[test]
fn nothing_follows_the_error() {
    let progress = Progress::new();
    let bases = shop().implications().progress(&progress).bases().unwrap();
    let concepts = shop().concepts().progress(&progress).list().unwrap();
    progress.stop();
    assert_eq!(bases.map(|base| base.is_ok()).collect::<Vec<_>>(), [false]);
    assert_eq!(concepts.map(|concept| concept.is_ok()).collect::<Vec<_>>(), [false]);
}

#[test]
fn no_job_starts_after_a_stop() {
    let (model, progress) = (shop(), Progress::new());
    let rules = RuleFile::read(Source::bytes("rules.txt", "a -> b")).unwrap();
    progress.stop();
    let errors = [
        Loader::new().progress(&progress).example("dishes").err(),
        model.write(WriteOptions::new(Format::Csv), io::sink(), &progress).err(),
        model.check(["tea"], ["jam"]).progress(&progress).verdict().err(),
        model.derive().objects(["Bo"]).progress(&progress).compute().err(),
        rules.minimize(&progress).err(),
        #[cfg(feature = "draw")]
        model.draw().progress(&progress).picture(Default::default()).err(),
        #[cfg(feature = "draw")]
        model.report().progress(&progress).write(io::sink()).err(),
    ];
    assert!(errors.into_iter().all(|error| error.unwrap().kind() == ErrorKind::Stopped));
}
