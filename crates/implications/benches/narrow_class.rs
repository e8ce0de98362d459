//! What a class of 10 columns costs when M has 100 attributes, and when it has 10,000.

use std::{error::Error, hint::black_box, time::Instant};

use triadica_dyadic::{Attribute, Context, Object};
use triadica_implications::Solver;
use triadica_triadic::{ConditionSet, MetaModel, Model};

const OBJECTS: usize = 1000;
const ROUNDS: usize = 201;

fn main() -> Result<(), Box<dyn Error>> {
    let models = [model(100)?, model(10_000)?];
    let mut times = [Vec::new(), Vec::new()];
    for round in 0..2 * ROUNDS {
        let start = Instant::now();
        black_box(Solver::new().bases_given(&models[round % 2], [ConditionSet::full(1)]).next());
        times[round % 2].push(start.elapsed());
    }
    let [narrow, wide] = times.map(|mut times| *times.select_nth_unstable(ROUNDS / 2).1);
    let ratio = wide.as_secs_f64() / narrow.as_secs_f64();
    println!(
        "A class of 10 columns: {narrow:.0?} among 100, {wide:.0?} among 10,000; ratio {ratio:.2}"
    );
    Ok(())
}

/// The last ten attributes have the one condition, and the same crosses for any width.
fn model(width: usize) -> Result<Model, Box<dyn Error>> {
    let mut random = fastrand::Rng::with_seed(1982);
    let cells = (0..width)
        .rev()
        .flat_map(|m| (0..OBJECTS).map(move |g| (Object::new(g), Attribute::new(m))));
    let k1 = Context::from_pairs(OBJECTS, width, cells.filter(|_| random.u8(..10) < 3))?;
    let k2 = Context::from_pairs(
        width,
        1,
        (width - 10..width).map(|m| (Object::new(m), Attribute::new(0))),
    )?;
    Ok(Model::Meta(MetaModel::new(k1, k2)?))
}
