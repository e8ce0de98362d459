//! A search that could never finish ends when it is stopped.

use triadica_dyadic::{Attribute, Context, ContextBuilder, Lattice, Progress};

/// Every set of its attributes is an intent.
fn contranominal(size: usize) -> Context {
    let mut builder = ContextBuilder::new(size);
    (0..size).for_each(|g| builder.push_row((0..size).filter(|&m| m != g).map(Attribute::new)));
    builder.build()
}

#[test]
fn a_listing_ends_where_it_is_stopped() {
    let (context, progress) = (contranominal(60), Progress::new());
    let mut concepts = context.search().concepts_watched(&progress);
    assert!(concepts.by_ref().take(100).eq(context.concepts().take(100)));
    progress.stop();
    assert_eq!(concepts.next(), None);
    assert_eq!(progress.visited(), 0);
}

#[test]
fn a_lattice_is_given_up() {
    let (context, progress) = (contranominal(60), Progress::new());
    std::thread::scope(|scope| {
        let job = scope.spawn(|| Lattice::watched(&context, 0, &progress));
        while progress.visited() == 0 && !job.is_finished() {
            std::thread::yield_now();
        }
        progress.stop();
        assert!(job.join().unwrap().is_none());
    });
}
