//! Coordinates without a linear program, for structures of any size.
//!
//! Two families of lines are spaced evenly, and the third follows from the constant sum. In a
//! meta-model the intents can follow: each belongs to one triconcept, and a larger intent has an
//! extent and a modus that are no larger. So every meta-model is drawn exactly.

use std::collections::BTreeSet;

use super::shape::{Coordinates, Shape};

pub(super) fn coordinates(shape: &Shape) -> Coordinates {
    let mut best = with_follower(shape, 1);
    for follower in [0, 2] {
        if best.off_line_count() > 0 {
            best = std::cmp::min_by_key(
                best,
                with_follower(shape, follower),
                Coordinates::off_line_count,
            );
        }
    }
    best
}

/// Works in whole numbers, so that lines are told apart without a tolerance.
fn with_follower(shape: &Shape, follower: usize) -> Coordinates {
    let (first, second) = ((follower + 1) % 3, (follower + 2) % 3);
    // With coprime steps, each at least the other family's size, all sums of two depths differ.
    let first_step = shape.orders[second].len() as u128;
    let second_step = (shape.orders[first].len() as u128..).find(|&n| are_coprime(n, first_step));
    // Room between any two sums for all the lines that cannot go where their triconcepts are.
    let room = shape.orders[follower].len() as u128 + 1;
    let mut depths: [Vec<u128>; 3] = Default::default();
    depths[first] = evenly_spaced(shape, first, first_step * room);
    depths[second] = evenly_spaced(shape, second, second_step.unwrap_or(1) * room);

    let sum =
        |classes: &[usize; 3]| depths[first][classes[first]] + depths[second][classes[second]];
    let inner = || shape.classes.iter().filter(|classes| !shape.is_corner(classes));
    // The margin keeps depth 0 for the full set when only corners have it.
    let greatest = shape.orders[follower].greatest();
    let reaches_side = inner().any(|classes| Some(classes[follower]) == greatest);
    let margin = if reaches_side { 0 } else { first_step * room };
    let total = (inner().map(sum).max().unwrap_or(0) + margin).max(1);
    for dimension in [first, second] {
        if let Some(empty) = shape.empty[dimension] {
            depths[dimension][empty] = total;
        }
    }
    let wishes: Vec<u128> = (shape.classes.iter())
        .map(|classes| depths[first][classes[first]] + depths[second][classes[second]])
        .map(|sum| total.saturating_sub(sum))
        .collect();
    depths[follower] = following_lines(shape, follower, &wishes);

    let x = |depth: u128| (1.0 - depth as f64 / total as f64).max(0.0);
    let (mut positions, mut off_line) = (Vec::new(), Vec::new());
    for (classes, &wish) in shape.classes.iter().zip(&wishes) {
        let mut position = [0, 1, 2].map(|dimension| x(depths[dimension][classes[dimension]]));
        position[follower] = x(wish);
        positions.push(position);
        off_line.push((depths[follower][classes[follower]] != wish).then_some(follower));
    }
    let lines = depths.map(|depths| depths.into_iter().map(x).collect());
    Coordinates { lines, positions, off_line, is_settled: false, sketch: None }
}

fn evenly_spaced(shape: &Shape, dimension: usize, step: u128) -> Vec<u128> {
    let order = &shape.orders[dimension];
    let mut depths = vec![0; order.len()];
    for (rank, &class) in order.descending.iter().enumerate() {
        depths[class] = rank as u128 * step;
    }
    depths
}

/// Puts each line through the middle one of its triconcepts, or as near as the order allows.
fn following_lines(shape: &Shape, dimension: usize, wishes: &[u128]) -> Vec<u128> {
    let order = &shape.orders[dimension];
    let mut wishes_of_class = vec![Vec::new(); order.len()];
    for (classes, &wish) in shape.classes.iter().zip(wishes) {
        wishes_of_class[classes[dimension]].push(wish);
    }
    let mut depths = vec![0; order.len()];
    let mut taken = BTreeSet::new();
    for &class in &order.descending {
        let wishes = &mut wishes_of_class[class];
        wishes.sort_unstable();
        let middle = wishes.get(wishes.len().saturating_sub(1) / 2).copied().unwrap_or(0);
        let mut depth = order.upper[class].iter().map(|&up| depths[up] + 1).fold(middle, u128::max);
        while !taken.insert(depth) {
            depth += 1;
        }
        depths[class] = depth;
    }
    depths
}

fn are_coprime(a: u128, b: u128) -> bool {
    if b == 0 { a == 1 } else { are_coprime(b, a % b) }
}
