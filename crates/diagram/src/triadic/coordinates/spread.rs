//! Chooses, among the solutions of a [`System`], one whose lines are evenly spread.
//!
//! The search moves only along directions that keep every equation, and so never leaves the
//! exact drawings.

use super::energy::Energy;
use super::kernel::{Direction, Kernel};
use super::system::{Failure, System};
use crate::annealing::{Allowance, Random, cheapest};

/// The most variables for which the search is repeated and uses several sets of directions.
const THOROUGH_LIMIT: usize = 150;

pub(super) struct Spread {
    pub(super) depths: Vec<f64>,
    pub(super) unevenness: f64,
    /// All solutions, and ways to move among them.
    pub(super) kernel: Kernel,
    pub(super) directions: Vec<Direction>,
}

pub(super) fn spread(system: &System, allowance: Allowance) -> Result<Spread, Failure> {
    let (mut start, kernel) = system.solve()?;
    let energy = Energy::new(system);
    let (runs, orderings) =
        if system.len() <= THOROUGH_LIMIT { (allowance.runs(3), 8) } else { (1, 0) };
    let mut random = Random::new(0);
    make_generic(&energy, &mut start, &kernel.directions, &mut random);
    let mut directions = kernel.directions.clone();
    let mut variables: Vec<usize> = (0..system.len()).collect();
    for _ in 0..orderings {
        random.shuffle(&mut variables);
        directions.extend(
            Kernel::new(&system.equations, &variables).ok_or(Failure::Numerical)?.directions,
        );
    }
    let candidates = (0..runs).map(|_| {
        let mut depths = anneal(&energy, start.clone(), &directions, allowance, &mut random);
        kernel.complete(&mut depths);
        let depths = on_coarsest_grid(&energy, &depths, &kernel).unwrap_or(depths);
        (energy.total(&depths), depths)
    });
    let (unevenness, depths) = cheapest(candidates).ok_or(Failure::Numerical)?;
    let is_sound = unevenness.is_finite() && energy.are_apart(&depths);
    is_sound.then_some(Spread { depths, unevenness, kernel, directions }).ok_or(Failure::Numerical)
}

/// Parts the lines that coincide by chance, by a short random move in every direction.
fn make_generic(
    energy: &Energy,
    depths: &mut [f64],
    directions: &[Direction],
    random: &mut Random,
) {
    for direction in directions {
        let mut distance = energy.even_gap * (random.unit() - 0.5);
        for _ in 0..20 {
            if is_allowed(energy, depths, direction, distance) {
                direction
                    .iter()
                    .for_each(|&(variable, amount)| depths[variable] += amount * distance / 2.0);
                break;
            }
            distance *= -0.5;
        }
    }
}

/// Whether the move keeps every inequality. The depths are left as they were.
fn is_allowed(energy: &Energy, depths: &mut [f64], direction: &Direction, distance: f64) -> bool {
    let before = depths_along(depths, direction);
    direction.iter().for_each(|&(variable, amount)| depths[variable] += amount * distance);
    let is_allowed = direction.iter().all(|&(variable, _)| energy.allows(depths, variable));
    before.into_iter().for_each(|(variable, depth)| depths[variable] = depth);
    is_allowed
}

fn depths_along(depths: &[f64], direction: &Direction) -> Vec<(usize, f64)> {
    direction.iter().map(|&(variable, _)| (variable, depths[variable])).collect()
}

fn anneal(
    energy: &Energy,
    mut depths: Vec<f64>,
    directions: &[Direction],
    allowance: Allowance,
    random: &mut Random,
) -> Vec<f64> {
    let step_cost =
        depths.len() * directions.iter().map(Vec::len).sum::<usize>() / directions.len().max(1);
    let steps =
        allowance.steps(500 * depths.len(), 40_000_000, step_cost).max(8 * directions.len());
    for heat in allowance.cooling(1.0, steps * directions.len().min(1)) {
        if let Some((before, rise)) = random_step(energy, &mut depths, directions, heat, random)
            && rise > random.tolerance(10.0 * heat)
        {
            before.into_iter().for_each(|(variable, depth)| depths[variable] = depth);
        }
    }
    depths
}

/// Moves some lines, if the move that it draws keeps every inequality. Returns the depths that those
/// had, and the rise in energy.
pub(super) fn random_step(
    energy: &Energy,
    depths: &mut [f64],
    directions: &[Direction],
    heat: f64,
    random: &mut Random,
) -> Option<(Vec<(usize, f64)>, f64)> {
    let direction = directions.get(random.below(directions.len()))?;
    // Long moves let lines pass each other; short ones even out the gaps.
    let reach =
        [0.3, 3.0 * energy.even_gap, energy.even_gap, 0.2 * energy.even_gap][random.below(4)];
    let distance = reach * (2.0 * random.unit() - 1.0);
    if !is_allowed(energy, depths, direction, distance) {
        return None;
    }
    let (before, mut rise) = (depths_along(depths, direction), 0.0);
    for &(variable, amount) in direction {
        rise -= energy.at(depths, variable, heat);
        depths[variable] += amount * distance;
        rise += energy.at(depths, variable, heat);
    }
    Some((before, rise))
}

/// Rounds to a regular triangular grid, if one is nearly as even.
fn on_coarsest_grid(energy: &Energy, depths: &[f64], kernel: &Kernel) -> Option<Vec<f64>> {
    let (bearable, most_lines) = (1.1 * energy.total(depths), (1.0 / energy.even_gap) as usize);
    let rounded = (most_lines.saturating_sub(1).max(1)..=60.min(4 * most_lines)).map(|rows| {
        let rows = rows as f64;
        let mut rounded = depths.iter().map(|depth| (depth * rows).round() / rows).collect();
        kernel.complete(&mut rounded);
        rounded
    });
    rounded.into_iter().find(|rounded| energy.total(rounded) <= bearable)
}
