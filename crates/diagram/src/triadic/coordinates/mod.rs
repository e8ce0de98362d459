//! Coordinates for the triadic diagram. Everything here works on indices and knows no names.
//!
//! The modules below work with *depths*, 1 − x. The three depths of a triconcept add up to 1, a
//! larger set has a smaller depth, and depth 0 is a side of the triangle.

mod direct;
mod energy;
mod kernel;
mod shape;
mod spread;
mod system;
mod untangle;

pub(crate) use kernel::least_gap;
pub(crate) use shape::{Coordinates, Shape};

use crate::annealing::Allowance;
use spread::Spread;
use system::{Failure, System};

/// The most triconcepts whose lines are spread by search.
const SPREADING_LIMIT: usize = 200;
/// The most triconcepts for which the linear program is solved.
const PROGRAM_LIMIT: usize = 2_000;
/// The most triconcepts for which a drawing with few of them off their lines is searched for.
const REPAIR_LIMIT: usize = 120;
/// The most triconcepts for which one is put on the vertical axis.
const AXIS_LIMIT: usize = 8;
/// The most triconcepts whose lines are searched together with the side diagrams.
const UNTANGLING_LIMIT: usize = 80;

/// Exact drawings if there are any, and otherwise near ones: at least one, for the labels to choose
/// among.
pub(crate) fn find(shape: &Shape, allowance: Allowance) -> Vec<Coordinates> {
    let count = shape.classes.len();
    if count <= 1 {
        let lines = shape.orders.each_ref().map(|order| vec![2.0 / 3.0; order.len()]);
        let (positions, off_line) = (vec![[2.0 / 3.0; 3]; count], vec![None; count]);
        return vec![Coordinates { lines, positions, off_line, is_settled: true, sketch: None }];
    }
    let direct = direct::coordinates(shape);
    let is_exact = direct.off_line_count() == 0;
    if count > PROGRAM_LIMIT || (is_exact && count > SPREADING_LIMIT) {
        return vec![direct];
    }
    match exact(shape, allowance) {
        Ok(drawings) => drawings,
        Err(failure) => {
            let near =
                (!is_exact && count <= REPAIR_LIMIT).then(|| nearest(shape, allowance)).flatten();
            let is_settled = failure == Failure::Impossible;
            let drawings = near.unwrap_or_else(|| vec![direct]).into_iter();
            drawings.map(|drawing| Coordinates { is_settled, ..drawing }).collect()
        }
    }
}

fn exact(shape: &Shape, allowance: Allowance) -> Result<Vec<Coordinates>, Failure> {
    let system = System::new(shape, vec![None; shape.classes.len()]);
    let free = spread::spread(&system, allowance)?;
    // An axis through a triconcept steadies a small picture, if the lines stay about as even.
    let on_axis = shape
        .keystone
        .filter(|_| shape.classes.len() <= AXIS_LIMIT)
        .and_then(|keystone| {
            spread::spread(&system.clone().with_lowest_on_axis(keystone), allowance).ok()
        })
        .filter(|on_axis| on_axis.unevenness <= 1.5 * free.unevenness);
    Ok(untangled(&system, &on_axis.unwrap_or(free), allowance))
}

/// A small picture has no tangles, and is better off with lines on a regular grid.
fn untangled(system: &System, spread: &Spread, allowance: Allowance) -> Vec<Coordinates> {
    let drawings = match (AXIS_LIMIT + 1..=UNTANGLING_LIMIT).contains(&system.places.len()) {
        true => untangle::untangle(system, spread, allowance),
        false => Vec::new(),
    };
    if drawings.is_empty() { vec![system.coordinates(&spread.depths)] } else { drawings }
}

/// Frees every triconcept from one of its lines, then ties back as many as stay drawable.
fn nearest(shape: &Shape, allowance: Allowance) -> Option<Vec<Coordinates>> {
    let company = |dimension: usize, class: usize| {
        shape.classes.iter().filter(|classes| classes[dimension] == class).count()
    };
    let busiest_line = |classes: &[usize; 3]| (0..3).max_by_key(|&d| company(d, classes[d]));
    let mut off_line: Vec<Option<usize>> = (shape.classes.iter())
        .map(|classes| busiest_line(classes).filter(|_| !shape.is_corner(classes)))
        .collect();
    let loose: Vec<usize> =
        (0..off_line.len()).filter(|&index| off_line[index].is_some()).collect();
    tie_back(shape, &mut off_line, &loose, allowance);
    let system = System::new(shape, off_line);
    Some(untangled(&system, &spread::spread(&system, allowance).ok()?, allowance))
}

fn tie_back(
    shape: &Shape,
    off_line: &mut Vec<Option<usize>>,
    triconcepts: &[usize],
    allowance: Allowance,
) {
    if allowance.progress.is_stopped() {
        return;
    }
    let mut tied = off_line.clone();
    triconcepts.iter().for_each(|&triconcept| tied[triconcept] = None);
    if System::new(shape, tied.clone()).solve().is_ok() {
        *off_line = tied;
    } else if triconcepts.len() > 1 {
        let (first, second) = triconcepts.split_at(triconcepts.len() / 2);
        tie_back(shape, off_line, first, allowance);
        tie_back(shape, off_line, second, allowance);
    }
}
