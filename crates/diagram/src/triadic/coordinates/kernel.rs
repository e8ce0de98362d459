//! All solutions of a system of linear equations, by Gauss–Jordan elimination.

use std::ops::Range;

use crate::annealing::Random;

/// Smaller numbers are rounding errors.
const ZERO: f64 = 1e-9;

#[derive(Clone)]
pub(super) struct Equation {
    /// Pairs (variable, factor).
    pub(super) terms: Vec<(usize, f64)>,
    pub(super) sum: f64,
}

/// A change of some variables, as (variable, amount), that keeps every equation true.
pub(super) type Direction = Vec<(usize, f64)>;

pub(super) struct Kernel {
    /// The solution in which every free variable is 0.
    origin: Vec<f64>,
    /// One for each free variable, which comes first in it and has the amount 1.
    pub(super) directions: Vec<Direction>,
    is_fixed: Vec<bool>,
}

impl Kernel {
    /// Eliminates the variables in the given order. There is no kernel if the equations conflict.
    pub(super) fn new(equations: &[Equation], variables: &[usize]) -> Option<Self> {
        let len = variables.len();
        let mut rows = vec![vec![0.0; len + 1]; equations.len()];
        for (row, equation) in rows.iter_mut().zip(equations) {
            equation.terms.iter().for_each(|&(variable, factor)| row[variable] = factor);
            row[len] = equation.sum;
        }
        let (mut bound, mut free) = (Vec::new(), Vec::new());
        for &variable in variables {
            let size = |&row: &usize| rows[row][variable].abs();
            let largest = (bound.len()..rows.len()).max_by(|a, b| size(a).total_cmp(&size(b)));
            if let Some(row) = largest.filter(|row| size(row) > ZERO) {
                rows.swap(row, bound.len());
                eliminate(&mut rows, bound.len(), variable);
                bound.push(variable);
            } else {
                free.push(variable);
            }
        }
        if rows[bound.len()..].iter().any(|row| row[len].abs() > ZERO) {
            return None;
        }
        let mut origin = vec![0.0; len];
        bound.iter().zip(&rows).for_each(|(&variable, row)| origin[variable] = row[len]);
        let direction = |free: usize| -> Direction {
            let followers = bound.iter().zip(&rows).map(|(&variable, row)| (variable, -row[free]));
            [(free, 1.0)].into_iter().chain(followers).filter(|term| term.1.abs() > ZERO).collect()
        };
        let directions: Vec<Direction> = free.into_iter().map(direction).collect();
        let mut is_fixed = vec![true; len];
        directions.iter().flatten().for_each(|&(variable, _)| is_fixed[variable] = false);
        Some(Self { origin, directions, is_fixed })
    }

    /// Whether the variable has the same value in every solution.
    pub(super) fn fixes(&self, variable: usize) -> bool {
        self.is_fixed[variable]
    }

    /// Recomputes the bound variables from the free ones.
    pub(super) fn complete(&self, values: &mut Vec<f64>) {
        let mut solution = self.origin.clone();
        for direction in &self.directions {
            let free_value = values[direction[0].0];
            direction
                .iter()
                .for_each(|&(variable, amount)| solution[variable] += amount * free_value);
        }
        *values = solution;
    }

    /// Whether two of these variables are equal in every solution, as they are in a random one.
    pub(super) fn forces_a_tie(&self, variables: Range<usize>) -> bool {
        let mut random = Random::new(0);
        let mut values: Vec<f64> = self.origin.iter().map(|_| 1e3 * random.unit()).collect();
        self.complete(&mut values);
        least_gap(&values[variables]) < ZERO
    }
}

/// The least difference between two of the values.
pub(crate) fn least_gap(values: &[f64]) -> f64 {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    sorted.windows(2).map(|pair| pair[1] - pair[0]).fold(f64::INFINITY, f64::min)
}

fn eliminate(rows: &mut [Vec<f64>], pivot: usize, variable: usize) {
    let divisor = rows[pivot][variable];
    rows[pivot].iter_mut().for_each(|entry| *entry /= divisor);
    let entries = rows[pivot].iter().copied().enumerate();
    let entries: Vec<(usize, f64)> = entries.filter(|entry| entry.1.abs() > ZERO).collect();
    for (index, row) in rows.iter_mut().enumerate() {
        let factor = row[variable];
        if index != pivot && factor.abs() > ZERO {
            entries.iter().for_each(|&(column, entry)| row[column] -= factor * entry);
        }
    }
}
