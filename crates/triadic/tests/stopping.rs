//! Searches that could never finish end when they are stopped, and their iterators outlive the model.

use triadica_dyadic::{Attribute, Context, ContextBuilder, Progress};
use triadica_triadic::{MetaModel, MinimumSizes, Model, Side, Triadic, TriadicStructure};

/// Every set of its attributes is an intent.
fn contranominal(size: usize) -> Context {
    let mut builder = ContextBuilder::new(size);
    (0..size).for_each(|g| builder.push_row((0..size).filter(|&m| m != g).map(Attribute::new)));
    builder.build()
}

/// It has about 2^`size` triconcepts.
fn model(size: usize) -> MetaModel {
    MetaModel::new(contranominal(size), Context::from_rows(&vec!["x"; size]).unwrap()).unwrap()
}

/// Stops the job from another thread, after enough other work for it to be under way.
fn stopped_midway<T>(job: impl FnOnce(&Progress) -> T) -> T {
    let progress = Progress::new();
    std::thread::scope(|scope| {
        scope.spawn(|| {
            std::hint::black_box(contranominal(15).concepts().count());
            progress.stop();
        });
        job(&progress)
    })
}

#[test]
fn a_search_that_yields_nothing_is_stopped() {
    // No box is this large, and only the number of objects prunes the search.
    let sizes = MinimumSizes::new().objects(1).attributes(60).conditions(1);
    assert_eq!(stopped_midway(|p| model(60).triconcepts_watched(sizes, p).next()), None);
    assert_eq!(stopped_midway(|p| model(60).count_triconcepts(sizes, p)), None);

    let (triples, sizes) = (model(60).to_triadic(), sizes.attributes(59).objects(2));
    assert_eq!(stopped_midway(|p| triples.triconcepts_watched(sizes, p).next()), None);
    assert_eq!(stopped_midway(|p| triples.count_triconcepts(sizes, p)), None);
}

#[test]
fn no_corner_follows_a_stop() {
    for model in [Model::Meta(model(4)), Model::Triadic(model(4).to_triadic())] {
        let progress = Progress::new();
        let mut triconcepts = model.triconcepts_watched(MinimumSizes::new(), &progress);
        assert_eq!(triconcepts.by_ref().take(3).count(), 3);
        progress.stop();
        assert_eq!(triconcepts.next(), None);
    }
}

#[test]
fn iterators_outlive_their_model() {
    let owned = |model: Model| {
        (model.owned_classes(), model.triconcepts_watched(MinimumSizes::new(), &Progress::new()))
    };
    let counts = |model| {
        let (classes, triconcepts) = owned(model);
        std::thread::spawn(|| (classes.count(), triconcepts.count())).join().unwrap()
    };
    assert_eq!(counts(Model::Dyadic(contranominal(4))), (1, 0));
    // The 16 concepts of K1 under the one condition, and (G, M, ∅).
    assert_eq!(counts(Model::Meta(model(4))), (1, 17));
}

#[test]
fn recovering_and_ordering_are_given_up() {
    assert_eq!(stopped_midway(|progress| model(60).recover_watched(Side::K1, progress)), None);
    let (triconcepts, progress) =
        (model(4).triconcepts(MinimumSizes::new()).collect(), Progress::new());
    progress.stop();
    assert!(TriadicStructure::watched(triconcepts, &progress).is_none());
}
