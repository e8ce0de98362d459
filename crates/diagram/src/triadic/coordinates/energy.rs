//! How uneven a drawing is.
//!
//! Parallel lines repel each other, and the two ends of a covering pair repel more, so that the
//! edges of the side diagrams are steep. Wide bands with no line, which would leave a part of the
//! triangle empty, cost extra. So do skew diamonds and long connectors.

use super::kernel::least_gap;
use super::system::System;

/// Lines closer than this count as one.
const APART: f64 = 1e-9;
/// Keeps the repulsion of two lines finite when they coincide.
const HARD: f64 = 1e-4;
/// The room, in even gaps, that any two parallels need, and two that have circles side by side.
const ROOM_OF_LINES: f64 = 0.72;
const ROOM_OF_CIRCLES: f64 = 0.98;

pub(super) struct Energy<'a> {
    system: &'a System<'a>,
    /// For each variable, the inequalities, connectors and diamonds that it is part of.
    inequalities: Vec<Vec<(usize, usize)>>,
    connectors: Vec<Vec<(usize, usize)>>,
    diamonds: Vec<Vec<[usize; 4]>>,
    /// For each variable, the parallels that meet some other line at a triconcept, as it does.
    /// Those must leave room for the two circles.
    abreast: Vec<Vec<usize>>,
    /// The gap between the lines of the largest family, were they evenly spread.
    pub(super) even_gap: f64,
}

impl<'a> Energy<'a> {
    pub(super) fn new(system: &'a System) -> Self {
        let by_variable = |pairs: &[(usize, usize)]| {
            let mut lists = vec![Vec::new(); system.len()];
            for &pair in pairs {
                lists[pair.0].push(pair);
                lists[pair.1].push(pair);
            }
            lists
        };
        let mut diamonds = vec![Vec::new(); system.len()];
        for diamond in system.diamonds() {
            diamond.iter().for_each(|&variable| diamonds[variable].push(diamond));
        }
        let most_lines = system.families.iter().map(|family| family.len()).max().unwrap_or(1);
        Self {
            system,
            inequalities: by_variable(&system.inequalities),
            connectors: by_variable(&system.connectors),
            diamonds,
            abreast: abreast(system),
            even_gap: 1.0 / most_lines as f64,
        }
    }

    pub(super) fn are_apart(&self, depths: &[f64]) -> bool {
        self.system.families.iter().all(|family| least_gap(&depths[family.clone()]) > APART)
    }

    pub(super) fn allows(&self, depths: &[f64], variable: usize) -> bool {
        (-APART..=1.0 + APART).contains(&depths[variable])
            && self.inequalities[variable]
                .iter()
                .all(|&(deep, shallow)| depths[deep] > depths[shallow])
    }

    pub(super) fn total(&self, depths: &[f64]) -> f64 {
        if !(0..depths.len()).all(|variable| self.allows(depths, variable)) {
            return f64::INFINITY;
        }
        let share = |variable| {
            self.of_pairs(depths, variable, HARD) / 2.0 + self.of_diamonds(depths, variable) / 4.0
        };
        let bands = self.system.families.iter().map(|family| {
            let mut lines = [&[0.0, 1.0], &depths[family.clone()]].concat();
            lines.sort_by(f64::total_cmp);
            lines.array_windows().map(|[a, b]| (b - a) * (b - a)).sum::<f64>()
        });
        (0..depths.len()).map(share).sum::<f64>() + self.emptiness() * bands.sum::<f64>()
    }

    /// The part of the total that depends on `variable`. With a `heat` above 0, up to 1, lines repel
    /// less, so that they can pass each other. Else they would jam in the order that they start in.
    pub(super) fn at(&self, depths: &[f64], variable: usize, heat: f64) -> f64 {
        self.of_pairs(depths, variable, HARD + heat) + self.of_diamonds(depths, variable)
            - self.emptiness() * self.split(depths, variable)
    }

    /// The cost of the squared widths of the bands between lines.
    fn emptiness(&self) -> f64 {
        120.0 / self.even_gap
    }

    /// By how much the line lowers those squares, by splitting one band in two.
    fn split(&self, depths: &[f64], variable: usize) -> f64 {
        let (mut before, mut after) = (depths[variable], 1.0 - depths[variable]);
        for other in self.parallels(variable) {
            let gap = depths[other] - depths[variable];
            before = if gap <= 0.0 { before.min(-gap) } else { before };
            after = if gap > 0.0 { after.min(gap) } else { after };
        }
        2.0 * before * after
    }

    fn parallels(&self, variable: usize) -> impl Iterator<Item = usize> {
        let family = &self.system.families[self.system.place_of(variable).0];
        (family.start..variable).chain(variable + 1..family.end)
    }

    fn of_diamonds(&self, depths: &[f64], variable: usize) -> f64 {
        let skew = |&[top, left, right, bottom]: &[usize; 4]| {
            (depths[top] + depths[bottom] - depths[left] - depths[right]).abs() / self.even_gap
        };
        self.diamonds[variable].iter().map(|diamond| 0.4 * skew(diamond).min(3.0)).sum()
    }

    fn of_pairs(&self, depths: &[f64], variable: usize, softness: f64) -> f64 {
        let per_gap = 1.0 / self.even_gap;
        let gap = |&(a, b): &(usize, usize)| (depths[a] - depths[b]).abs() * per_gap;
        let closeness = |other: usize| 1.0 / (square(gap(&(variable, other))) + softness);
        // Next to nothing at `room` even gaps, and steep below that.
        let wall = |closeness: f64, room: f64| {
            let intrusion = square(room * room * closeness);
            intrusion * square(intrusion)
        };
        let repulsion: f64 =
            self.parallels(variable).map(closeness).map(|it| it + wall(it, ROOM_OF_LINES)).sum();
        let crowding: f64 = self.abreast[variable]
            .iter()
            .map(|&other| wall(closeness(other), ROOM_OF_CIRCLES))
            .sum();
        let flatness: f64 =
            self.inequalities[variable].iter().map(|pair| 9.0 / (gap(pair) + 0.01)).sum();
        let distance: f64 = self.connectors[variable].iter().map(gap).sum();
        repulsion + crowding + flatness + 3.0 * distance
    }
}

/// See [`Energy::abreast`].
fn abreast(system: &System) -> Vec<Vec<usize>> {
    let mut lists = vec![Vec::new(); system.len()];
    for a in &system.places {
        for b in system.places.iter().filter(|b| (0..3).any(|d| a[d] == b[d])) {
            (0..3).filter(|&d| a[d] != b[d]).for_each(|d| lists[a[d]].push(b[d]));
        }
    }
    for list in &mut lists {
        list.sort_unstable();
        list.dedup();
    }
    lists
}

fn square(number: f64) -> f64 {
    number * number
}
