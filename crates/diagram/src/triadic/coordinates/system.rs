//! The conditions of exactness as a linear program over the depths of the lines.

use std::ops::Range;

use microlp::{ComparisonOp, OptimizationDirection, Problem};

use super::kernel::{Equation, Kernel};
use super::shape::{Coordinates, Shape};

/// The least difference in depth that the linear program counts as strict.
const STRICT: f64 = 1e-6;

/// Why a system gave no drawing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Failure {
    /// There is none.
    Impossible,
    /// Rounding errors got in the way.
    Numerical,
}

/// One variable for each class. A triconcept that is off a line has a variable of its own in that
/// family, for the depth at which it is drawn.
#[derive(Clone)]
pub(super) struct System<'a> {
    pub(super) shape: &'a Shape,
    off_line: Vec<Option<usize>>,
    /// The variables of each dimension; its classes come first.
    pub(super) families: [Range<usize>; 3],
    /// The three variables that place each triconcept.
    pub(super) places: Vec<[usize; 3]>,
    pub(super) equations: Vec<Equation>,
    /// Pairs (deeper, shallower).
    pub(super) inequalities: Vec<(usize, usize)>,
    /// For each triconcept that is off a line: its own variable and that of the line.
    pub(super) connectors: Vec<(usize, usize)>,
}

impl<'a> System<'a> {
    pub(super) fn new(shape: &'a Shape, off_line: Vec<Option<usize>>) -> Self {
        let mut places = shape.classes.clone();
        let (mut equations, mut inequalities, mut connectors) = (vec![], vec![], vec![]);
        let mut next = 0;
        let families = [0, 1, 2].map(|dimension| {
            let (order, start) = (&shape.orders[dimension], next);
            next += order.len();
            for (place, &off) in places.iter_mut().zip(&off_line) {
                place[dimension] += start;
                if off == Some(dimension) {
                    connectors.push((next, place[dimension]));
                    place[dimension] = next;
                    next += 1;
                }
            }
            inequalities
                .extend(order.covers.iter().map(|&(low, high)| (start + low, start + high)));
            if let Some(greatest) = order.greatest() {
                equations.push(Equation { terms: vec![(start + greatest, 1.0)], sum: 0.0 });
            }
            start..next
        });
        equations.extend(places.iter().map(|place| Equation {
            terms: place.iter().map(|&variable| (variable, 1.0)).collect(),
            sum: 1.0,
        }));
        Self { shape, off_line, families, places, equations, inequalities, connectors }
    }

    /// Asks that `keystone` be on the vertical axis, and lower than all but the corner.
    pub(super) fn with_lowest_on_axis(mut self, keystone: usize) -> Self {
        let [extent, intent, modus] = self.places[keystone];
        self.equations.push(Equation { terms: vec![(intent, 1.0), (modus, -1.0)], sum: 0.0 });
        let others = self.families[0].clone();
        let others = others.filter(|&other| other != extent && Some(other) != self.shape.empty[0]);
        self.inequalities.extend(others.map(|other| (extent, other)));
        self
    }

    /// The variables of each interval in a side diagram that could be a parallelogram.
    pub(super) fn diamonds(&self) -> Vec<[usize; 4]> {
        let sides = self.shape.orders.iter().zip(&self.families);
        let shifted = |diamond: [usize; 4], start: usize| diamond.map(|class| start + class);
        sides
            .flat_map(|(order, family)| {
                order.diamonds().into_iter().map(move |diamond| shifted(diamond, family.start))
            })
            .collect()
    }

    /// The dimension of a variable, and its position in that family.
    pub(super) fn place_of(&self, variable: usize) -> (usize, usize) {
        let dimension = self.families.iter().filter(|family| family.end <= variable).count();
        (dimension, variable - self.families[dimension].start)
    }

    pub(super) fn len(&self) -> usize {
        self.families[2].end
    }

    /// Depths that meet the equations and the inequalities, if the lines can also be told apart.
    /// They may still coincide in this solution, but not in a generic one.
    pub(super) fn solve(&self) -> Result<(Vec<f64>, Kernel), Failure> {
        let kernel =
            Kernel::new(&self.equations, &self.sparsest_first()).ok_or(Failure::Impossible)?;
        if self.families.iter().any(|family| kernel.forces_a_tie(family.clone())) {
            return Err(Failure::Impossible);
        }
        let mut problem = Problem::new(OptimizationDirection::Maximize);
        let margin = problem.add_var(1.0, (0.0, 1.0));
        let depths: Vec<_> = (0..self.len()).map(|_| problem.add_var(0.0, (0.0, 1.0))).collect();
        for Equation { terms, sum } in &self.equations {
            let terms = terms.iter().map(|&(variable, factor)| (depths[variable], factor));
            problem.add_constraint(terms, ComparisonOp::Eq, *sum);
        }
        for &(deeper, shallower) in &self.inequalities {
            let terms = [(depths[deeper], 1.0), (depths[shallower], -1.0), (margin, -1.0)];
            problem.add_constraint(terms, ComparisonOp::Ge, 0.0);
        }
        // Only a greatest class lies on a side of the triangle, which leaves all others room to move.
        for variable in (0..self.len()).filter(|&variable| !kernel.fixes(variable)) {
            problem.add_constraint(
                [(depths[variable], 1.0), (margin, -0.5)],
                ComparisonOp::Ge,
                0.0,
            );
        }
        let solution = match problem.solve() {
            Ok(outcome) => outcome.into_solution().map_err(|_| Failure::Numerical)?,
            Err(microlp::Error::Infeasible) => return Err(Failure::Impossible),
            Err(_) => return Err(Failure::Numerical),
        };
        let mut depths: Vec<f64> = depths.iter().map(|&depth| solution.var_value(depth)).collect();
        kernel.complete(&mut depths);
        (solution.objective() > STRICT).then_some((depths, kernel)).ok_or(Failure::Impossible)
    }

    /// Eliminating the variables in this order keeps the equations short.
    fn sparsest_first(&self) -> Vec<usize> {
        let mut uses = vec![0_usize; self.len()];
        self.places.iter().flatten().for_each(|&variable| uses[variable] += 1);
        let mut variables: Vec<usize> = (0..self.len()).collect();
        variables.sort_by_key(|&variable| uses[variable]);
        variables
    }

    pub(super) fn coordinates(&self, depths: &[f64]) -> Coordinates {
        let x = |variable: usize| (1.0 - depths[variable]).clamp(0.0, 1.0);
        let lines = [0, 1, 2].map(|dimension| {
            self.families[dimension]
                .clone()
                .take(self.shape.orders[dimension].len())
                .map(x)
                .collect()
        });
        let positions = self.places.iter().map(|place| place.map(x)).collect();
        Coordinates {
            lines,
            positions,
            off_line: self.off_line.clone(),
            is_settled: true,
            sketch: None,
        }
    }
}
