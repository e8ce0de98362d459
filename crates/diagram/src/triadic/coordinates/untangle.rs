//! Searches the lines and the side diagrams together.
//!
//! The lines fix the heights in the side diagrams, and some orders of the lines force edges to cross.
//! So this annealing has two kinds of move: a node of a side diagram slides along its line, or some
//! lines move in a direction that keeps every equation. It never leaves the exact drawings.

use rayon::prelude::*;

use super::energy::Energy;
use super::kernel::Direction;
use super::shape::{Coordinates, Sketch};
use super::spread::{self, Spread};
use super::system::System;
use crate::annealing::{Allowance, Random};
use crate::geometry::Point;
use crate::layout::{self, FencedSide, STEP};
use crate::triadic::frame::{Frame, SIDE_GAP};
use crate::triadic::window::Window;

/// The unevenness of the lines, on the scale of the clutter in the side diagrams.
const LINE_WEIGHT: f64 = 0.25;
/// The heat at which lines no longer pass each other. The side diagrams can still give way then.
const HARDENING: f64 = 0.2;

#[derive(Clone)]
struct State {
    depths: Vec<f64>,
    /// The nodes of each side diagram, as (along its lines, level).
    sides: [Vec<Point>; 3],
}

struct Search<'a> {
    system: &'a System<'a>,
    energy: Energy<'a>,
    directions: &'a [Direction],
    frame: Frame,
    sides: [FencedSide<'a>; 3],
}

/// Some drawings that are as exact as that of `spread`, each with its side diagrams.
pub(super) fn untangle(system: &System, spread: &Spread, allowance: Allowance) -> Vec<Coordinates> {
    let (orders, frame) = (&system.shape.orders, Frame::for_even_lines(system.shape));
    let window = Window::new(system.shape, frame);
    let side = |dimension: usize| {
        FencedSide::new(&orders[dimension], frame.height, window.for_nodes(dimension), allowance)
    };
    let (energy, directions) = (Energy::new(system), &spread.directions[..]);
    let search = Search { system, energy, directions, frame, sides: [0, 1, 2].map(side) };
    let start = search.start(&spread.depths, allowance);
    let covers = orders.iter().map(|order| order.covers.len()).max().unwrap_or(0);
    let steps = allowance.steps(20 * system.len() * system.len(), 2_500_000, covers);
    let run = |seed: usize| {
        let mut state = search.anneal(start.clone(), seed, steps, allowance);
        // Many small moves have added up rounding errors.
        spread.kernel.complete(&mut state.depths);
        let unevenness = LINE_WEIGHT * search.energy.total(&state.depths);
        let sketch = Some(Sketch { frame, sides: state.sides, unevenness });
        (unevenness.is_finite() && search.energy.are_apart(&state.depths))
            .then(|| Coordinates { sketch, ..system.coordinates(&state.depths) })
    };
    (0..allowance.runs(4)).into_par_iter().filter_map(run).collect()
}

impl Search<'_> {
    fn start(&self, depths: &[f64], allowance: Allowance) -> State {
        let sides = [0, 1, 2].map(|dimension| {
            let order = &self.system.shape.orders[dimension];
            let xs =
                depths[self.system.families[dimension].clone()].iter().map(|depth| 1.0 - depth);
            let heights: Vec<f64> = xs.clone().map(|x| x * self.frame.height / 2.0).collect();
            let middle = self.frame.half_chord(1.0) + SIDE_GAP + self.frame.height / 6.0;
            let placed = |(point, x): (&Point, f64)| {
                Point::new(((middle + point.x) / STEP).round() * STEP, self.frame.level(x))
            };
            layout::unsearched(order, &heights, allowance).iter().zip(xs).map(placed).collect()
        });
        State { depths: depths.to_vec(), sides }
    }

    fn anneal(&self, mut state: State, seed: usize, steps: usize, allowance: Allowance) -> State {
        let mut random = Random::new(seed);
        for heat in allowance.cooling(1.0, steps) {
            let temperature = 60.0 * heat;
            if random.below(2) == 0 {
                let tolerance = random.tolerance(temperature);
                self.move_lines(&mut state, (heat - HARDENING).max(0.0), tolerance, &mut random);
            } else {
                self.slide_nodes(&mut state, temperature, &mut random);
            }
        }
        state
    }

    fn slide_nodes(&self, state: &mut State, temperature: f64, random: &mut Random) {
        // The larger a diagram, the more often it is chosen.
        let (dimension, _) = self.system.place_of(random.below(self.system.len()));
        let (side, points) = (&self.sides[dimension], &mut state.sides[dimension]);
        if random.below(4) > 0 {
            return side.slide(points, temperature, random);
        }
        let moves = side.random_move(points, random).into_iter();
        let moves: Vec<_> = moves.map(|(node, point)| (dimension, node, point)).collect();
        self.try_moves(state, &moves, random.tolerance(temperature));
    }

    fn move_lines(&self, state: &mut State, heat: f64, tolerance: f64, random: &mut Random) {
        let Some((before, rise)) =
            spread::random_step(&self.energy, &mut state.depths, self.directions, heat, random)
        else {
            return;
        };
        let left = tolerance - LINE_WEIGHT * rise;
        let follow = |&(variable, _): &(usize, f64)| {
            // The line of a triconcept that is off its own has no node.
            let (dimension, node) = self.system.place_of(variable);
            let along = state.sides[dimension].get(node)?.x;
            Some((
                dimension,
                node,
                Point::new(along, self.frame.level(1.0 - state.depths[variable])),
            ))
        };
        let moves: Vec<_> = before.iter().filter_map(follow).collect();
        // The side diagrams are dearer to judge, and seldom make up for much worse lines.
        if left < -8.0 || !self.try_moves(state, &moves, left) {
            before.into_iter().for_each(|(variable, depth)| state.depths[variable] = depth);
        }
    }

    /// Moves some nodes, given with their dimensions, unless that costs more than `tolerance`.
    fn try_moves(
        &self,
        state: &mut State,
        moves: &[(usize, usize, Point)],
        tolerance: f64,
    ) -> bool {
        let (mut before, mut rise) = (Vec::new(), 0.0);
        for (index, &(dimension, node, point)) in moves.iter().enumerate() {
            let (side, points) = (&self.sides[dimension], &mut state.sides[dimension]);
            rise -= side.at(points, node, f64::INFINITY);
            before.push((dimension, node, std::mem::replace(&mut points[node], point)));
            let limit = if index + 1 == moves.len() { tolerance - rise } else { f64::INFINITY };
            rise += side.at(points, node, limit);
        }
        if rise > tolerance {
            before
                .into_iter()
                .rev()
                .for_each(|(dimension, node, point)| state.sides[dimension][node] = point);
        }
        rise <= tolerance
    }
}
