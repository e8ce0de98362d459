//! How uneven a drawing is.
//!
//! Parallel lines repel each other, and the two ends of a covering pair repel more, so that the
//! edges of the side diagrams are steep. Skew diamonds and long connectors cost extra.

use super::kernel::least_gap;
use super::system::System;

/// Lines closer than this count as one.
const APART: f64 = 1e-9;

pub(super) struct Energy<'a> {
    system: &'a System<'a>,
    /// For each variable, the inequalities, connectors and diamonds that it is part of.
    inequalities: Vec<Vec<(usize, usize)>>,
    connectors: Vec<Vec<(usize, usize)>>,
    diamonds: Vec<Vec<[usize; 4]>>,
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
            self.of_pairs(depths, variable) / 2.0 + self.of_diamonds(depths, variable) / 4.0
        };
        (0..depths.len()).map(share).sum()
    }

    /// The part of the total that depends on `variable`.
    pub(super) fn at(&self, depths: &[f64], variable: usize) -> f64 {
        self.of_pairs(depths, variable) + self.of_diamonds(depths, variable)
    }

    fn of_diamonds(&self, depths: &[f64], variable: usize) -> f64 {
        let skew = |&[top, left, right, bottom]: &[usize; 4]| {
            (depths[top] + depths[bottom] - depths[left] - depths[right]).abs() / self.even_gap
        };
        self.diamonds[variable].iter().map(|diamond| 0.4 * skew(diamond).min(3.0)).sum()
    }

    fn of_pairs(&self, depths: &[f64], variable: usize) -> f64 {
        let gap = |&(a, b): &(usize, usize)| (depths[a] - depths[b]).abs() / self.even_gap;
        let family = self.system.families.iter().find(|family| family.contains(&variable));
        let parallels = family.cloned().unwrap_or_default().filter(|&other| other != variable);
        let repulsion: f64 = parallels
            .map(|other| gap(&(variable, other)))
            .map(|gap| 1.0 / (gap * gap + 1e-6))
            .sum();
        let flatness: f64 =
            self.inequalities[variable].iter().map(|pair| 7.0 / (gap(pair) + 0.01)).sum();
        let distance: f64 = self.connectors[variable].iter().map(gap).sum();
        repulsion + flatness + 3.0 * distance
    }
}
