//! Computations give up when they are stopped, and bases can outlive their model.

use triadica_dyadic::{Attribute, AttributeSet, Context, ContextBuilder, Progress};
use triadica_implications::{
    Implication, ImplicationContext, ImplicationSet, Shard, SolveError, Solver,
};
use triadica_triadic::{MetaModel, Model, TriadicContext};

/// Every set of its attributes is an intent.
fn contranominal(size: usize) -> Context {
    let mut builder = ContextBuilder::new(size);
    (0..size).for_each(|g| builder.push_row((0..size).filter(|&m| m != g).map(Attribute::new)));
    builder.build()
}

fn small_model() -> Model {
    let k1 = Context::from_rows(&["xx.", ".xx", "..x"]).unwrap();
    Model::Meta(MetaModel::new(k1, contranominal(3)).unwrap())
}

fn stopped() -> Progress {
    let progress = Progress::new();
    progress.stop();
    progress
}

#[test]
fn owned_bases_move_to_another_thread() {
    let rules = |bases: triadica_implications::Bases| -> Vec<_> {
        bases.map(Result::unwrap).map(|(class, base)| (class, base.to_implications())).collect()
    };
    let owned = Solver::new().owned_bases(small_model(), small_model().owned_classes());
    let found = std::thread::spawn(move || rules(owned)).join().unwrap();
    assert_eq!(found.len(), 8);
    assert_eq!(found, rules(Solver::new().conditional_bases(&small_model())));
}

#[test]
fn endless_bases_end_in_one_error() {
    let model = Model::Meta(MetaModel::new(contranominal(60), contranominal(60)).unwrap());
    let progress = stopped();
    let mut bases =
        Solver::new().progress(&progress).owned_bases(model.clone(), model.owned_classes());
    assert!(matches!(bases.next(), Some(Err(SolveError::Stopped))));
    assert!(bases.next().is_none());
    assert_eq!(progress.finished_bases(), 0);
}

#[test]
fn an_implication_context_is_given_up() {
    // Only a set that meets all 40 pairs {m, m + 40} implies the last attribute, so there are
    // 2^40 pseudo-intents.
    let mut builder = ContextBuilder::new(81);
    for pair in 0..40 {
        builder.push_row((0..80).filter(|m| m % 40 != pair).map(Attribute::new));
    }
    (0..80).for_each(|g| builder.push_row((0..81).filter(|&m| m != g).map(Attribute::new)));
    let model = TriadicContext::from_layers(&[builder.build()]).unwrap();
    let progress = Progress::new();
    std::thread::scope(|scope| {
        let job = scope.spawn(|| ImplicationContext::watched(&model, &progress));
        while progress.visited() == 0 && !job.is_finished() {
            std::thread::yield_now();
        }
        progress.stop();
        assert!(job.join().unwrap().is_none());
    });
}

#[test]
fn shares_and_canonical_forms_are_given_up() {
    let classes: Vec<_> = small_model().classes().collect();
    let shard = Shard::new(1, 2).unwrap();
    assert_eq!(shard.select_watched(&small_model(), &classes, &stopped()), None);

    let set = |m| AttributeSet::from_iter([Attribute::new(m)]);
    let chain: ImplicationSet = (0..5).map(|m| Implication::new(set(m), set(m + 1))).collect();
    assert_eq!(chain.canonical_watched(&stopped()), None);
}
