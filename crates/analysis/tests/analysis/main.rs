//! The library as a program uses it. The command's tests cover the bytes that it writes.

mod answers;
mod exploring;
mod long_text;
mod models;
mod snapshots;
mod stopping;
mod wording;

use triadica_analysis::{Model, Source};

/// Small enough to work out by hand: what three people buy, and which of it is sweet or a drink.
fn shop() -> Model {
    let k1 = ",tea,cola,jam\nAda,x,,x\nBo,,x,x\nCy,x,,\n";
    let k2 = ",sweet,drink\ntea,,x\ncola,x,x\njam,x,\n";
    Model::read_tables(Source::bytes("k1.csv", k1), Source::bytes("k2.csv", k2)).unwrap()
}

const NOTHING: [&str; 0] = [];
