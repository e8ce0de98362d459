//! Answers that are kept in memory, and the bytes that Python pickles.

use triadica_analysis::{
    Answer, ErrorKind, Model, Progress, ResultFormat, RuleKind, Side, Source, StoredBases,
    StoredRules,
};

use crate::shop;

fn texts(answer: impl Fn(ResultFormat) -> String) -> [String; 2] {
    [ResultFormat::Text, ResultFormat::Json].map(answer)
}

#[test]
fn every_kind_of_model_comes_back() {
    let triadic = Model::read(Source::triples("t", [("g", "m", "b"), ("h", "n", "b")])).unwrap();
    for model in [shop(), shop().side(Side::K2).unwrap(), triadic] {
        let copy = Model::from_snapshot(&model.snapshot().unwrap()).unwrap();
        assert_eq!(copy.as_named_model(), model.as_named_model());
    }
}

#[test]
fn bases_come_back_with_their_marks() {
    let (progress, bases) = (Progress::new(), || shop().implications().bases().unwrap());
    let bytes = bases().stored().unwrap().snapshot(&progress).unwrap();
    let copy = StoredBases::from_snapshot(&bytes, &progress).unwrap();
    assert_eq!(
        texts(|format| copy.answer(&progress).unwrap().to_text(format).unwrap()),
        texts(|format| bases().to_text(format).unwrap())
    );
}

#[test]
fn rules_come_back_whatever_the_length_of_their_conclusions() {
    let (progress, model) = (Progress::new(), Model::example("dishes").unwrap());
    for kind in [RuleKind::Productive, RuleKind::Luxenburger] {
        let rules = || model.rules().kind(kind).min_support(1).list().unwrap();
        let bytes = rules().stored().unwrap().snapshot(&progress).unwrap();
        let copy = StoredRules::from_snapshot(&bytes, &progress).unwrap();
        assert_eq!(
            texts(|format| copy.answer(&progress).unwrap().to_text(format).unwrap()),
            texts(|format| rules().to_text(format).unwrap())
        );
    }
}

#[test]
fn a_snapshot_that_is_cut_short_is_refused() {
    let bytes = shop().snapshot().unwrap();
    for length in 0..bytes.trim_ascii_end().len() {
        let error = Model::from_snapshot(&bytes[..length]).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Malformed, "at {length}");
    }
}
