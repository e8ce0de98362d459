//! Stem bases and reasoning against brute force from the definitions, and against the paper.

mod bases;
mod conditional;
mod direct;
mod exploration;
mod novelty;
mod paper;
mod reasoning;
mod wide;

use triadica_implications::{ImplicationSet, StemBase};
use triadica_oracle::{Mask, mask};

/// (P, P″, support), as the oracle gives them.
fn rules(base: &StemBase) -> Vec<(Mask, Mask, usize)> {
    let rules: Vec<_> = base
        .rules()
        .map(|rule| {
            let premise = mask(rule.premise().iter());
            (premise, premise | mask(rule.conclusion().iter()), rule.support())
        })
        .collect();
    assert_eq!(base.len(), rules.len());
    assert!(base.supported_rules().eq(base.rules().filter(|rule| rule.support() > 0)));
    assert_eq!(base.supported_len(), base.supported_rules().count());
    rules
}

/// (P, P″).
fn pairs(implications: &ImplicationSet) -> Vec<(Mask, Mask)> {
    let implications = implications.implications().iter();
    implications.map(|i| (mask(i.premise().iter()), mask(i.attributes().iter()))).collect()
}

fn without_support(base: Vec<(Mask, Mask, usize)>) -> Vec<(Mask, Mask)> {
    base.into_iter().map(|(premise, closure, _)| (premise, closure)).collect()
}
