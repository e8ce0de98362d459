//! Chooses, among the solutions of a [`System`], one whose lines are evenly spread.
//!
//! Parallel lines repel each other, and the two ends of a covering pair repel more, so that the
//! edges of the side diagrams are steep. The search moves only along directions that keep every
//! equation, and so never leaves the exact drawings.

use super::kernel::{Direction, Kernel, least_gap};
use super::system::System;
use crate::search::{Random, cheapest, cooling};

/// The most variables for which the search is repeated and uses several sets of directions.
const THOROUGH_LIMIT: usize = 150;
/// Lines closer than this count as one.
const APART: f64 = 1e-9;

pub(super) struct Spread {
    pub(super) depths: Vec<f64>,
    pub(super) unevenness: f64,
}

/// There is none if the system has no solution with all lines apart.
pub(super) fn spread(system: &System) -> Option<Spread> {
    let (start, kernel) = system.solve()?;
    let energy = Energy::new(system);
    let (runs, orderings) = if system.len() <= THOROUGH_LIMIT { (3, 8) } else { (1, 0) };
    let mut random = Random::new(0);
    let mut directions = kernel.directions.clone();
    let mut variables: Vec<usize> = (0..system.len()).collect();
    for _ in 0..orderings {
        random.shuffle(&mut variables);
        directions.extend(Kernel::new(&system.equations, &variables)?.directions);
    }
    let candidates = (0..runs).map(|_| {
        let mut depths = energy.lower(start.clone(), &directions, &mut random);
        kernel.complete(&mut depths);
        let depths = energy.on_coarsest_grid(&depths, &kernel).unwrap_or(depths);
        (energy.total(&depths), depths)
    });
    let (unevenness, depths) = cheapest(candidates)?;
    (unevenness.is_finite() && energy.are_apart(&depths)).then_some(Spread { depths, unevenness })
}

struct Energy<'a> {
    system: &'a System<'a>,
    /// For each variable, the inequalities and the connectors that it is part of.
    inequalities: Vec<Vec<(usize, usize)>>,
    connectors: Vec<Vec<(usize, usize)>>,
    /// The gap between the lines of the largest family, were they evenly spread.
    even_gap: f64,
}

impl<'a> Energy<'a> {
    fn new(system: &'a System) -> Self {
        let by_variable = |pairs: &[(usize, usize)]| {
            let mut lists = vec![Vec::new(); system.len()];
            for &pair in pairs {
                lists[pair.0].push(pair);
                lists[pair.1].push(pair);
            }
            lists
        };
        let most_lines = system.families.iter().map(|family| family.len()).max().unwrap_or(1);
        Self {
            system,
            inequalities: by_variable(&system.inequalities),
            connectors: by_variable(&system.connectors),
            even_gap: 1.0 / most_lines as f64,
        }
    }

    fn lower(
        &self,
        mut depths: Vec<f64>,
        directions: &[Direction],
        random: &mut Random,
    ) -> Vec<f64> {
        let terms = directions.iter().map(Vec::len).sum::<usize>().max(1);
        let affordable = 40_000_000 / (terms * depths.len()) * directions.len();
        let steps = (500 * depths.len()).min(affordable.max(8 * directions.len()));
        for temperature in cooling(6.0, steps * directions.len().min(1)) {
            let direction = &directions[random.below(directions.len())];
            // Long moves let lines pass each other; short ones even out the gaps.
            let reach =
                [0.3, 3.0 * self.even_gap, self.even_gap, 0.2 * self.even_gap][random.below(4)];
            let distance = reach * (2.0 * random.unit() - 1.0);
            let before: Vec<f64> =
                direction.iter().map(|&(variable, _)| depths[variable]).collect();
            let restore = |depths: &mut [f64]| {
                direction.iter().zip(&before).for_each(|(term, &depth)| depths[term.0] = depth);
            };
            direction.iter().for_each(|&(variable, amount)| depths[variable] += amount * distance);
            let is_allowed = direction.iter().all(|&(variable, _)| self.allows(&depths, variable));
            restore(&mut depths);
            if !is_allowed {
                continue;
            }
            let mut rise = 0.0;
            for &(variable, amount) in direction {
                rise -= self.at(&depths, variable);
                depths[variable] += amount * distance;
                rise += self.at(&depths, variable);
            }
            if !random.accepts(rise, temperature) {
                restore(&mut depths);
            }
        }
        depths
    }

    /// Rounds to a regular triangular grid, if one is nearly as even.
    fn on_coarsest_grid(&self, depths: &[f64], kernel: &Kernel) -> Option<Vec<f64>> {
        let (bearable, most_lines) = (1.15 * self.total(depths), (1.0 / self.even_gap) as usize);
        let rounded = (most_lines.saturating_sub(1).max(1)..=60.min(4 * most_lines)).map(|rows| {
            let rows = rows as f64;
            let mut rounded = depths.iter().map(|depth| (depth * rows).round() / rows).collect();
            kernel.complete(&mut rounded);
            rounded
        });
        rounded.into_iter().find(|rounded| self.total(rounded) <= bearable)
    }

    fn are_apart(&self, depths: &[f64]) -> bool {
        self.system.families.iter().all(|family| least_gap(&depths[family.clone()]) > APART)
    }

    fn allows(&self, depths: &[f64], variable: usize) -> bool {
        (-APART..=1.0 + APART).contains(&depths[variable])
            && self.inequalities[variable]
                .iter()
                .all(|&(deep, shallow)| depths[deep] > depths[shallow])
    }

    fn total(&self, depths: &[f64]) -> f64 {
        if !(0..depths.len()).all(|variable| self.allows(depths, variable)) {
            return f64::INFINITY;
        }
        (0..depths.len()).map(|variable| self.at(depths, variable)).sum::<f64>() / 2.0
    }

    /// The energy of all pairs that `variable` is part of.
    fn at(&self, depths: &[f64], variable: usize) -> f64 {
        let gap = |&(a, b): &(usize, usize)| (depths[a] - depths[b]).abs() / self.even_gap;
        let family = self.system.families.iter().find(|family| family.contains(&variable));
        let parallels = family.cloned().unwrap_or_default().filter(|&other| other != variable);
        let repulsion: f64 = parallels
            .map(|other| gap(&(variable, other)))
            .map(|gap| 1.0 / (gap * gap + 1e-6))
            .sum();
        let flatness: f64 =
            self.inequalities[variable].iter().map(|pair| 4.0 / (gap(pair) + 0.01)).sum();
        let distance: f64 = self.connectors[variable].iter().map(gap).sum();
        repulsion + flatness + 3.0 * distance
    }
}
