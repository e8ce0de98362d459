//! The extents, intents and modi of a structure, and the labels that they get.

use std::cmp::Reverse;

use triadica_dyadic::SparseSet;
use triadica_triadic::{Dimension, TriadicStructure};

use super::coordinates::Shape;
use crate::order::Order;
use crate::text::Text;
use crate::{Labelling, Labels, Options};

/// The widths at which labels may be broken, the best first.
const LINE_WIDTHS: [f64; 3] = [116.0, 58.0, 30.0];

#[derive(Clone, Debug)]
pub(super) struct Sets<'a> {
    /// By dimension and class, the set that the class has in common.
    members: [Vec<SparseSet<usize>>; 3],
    labels: Labels<'a>,
}

impl<'a> Sets<'a> {
    pub(super) fn new(structure: &TriadicStructure, labels: Labels<'a>) -> Self {
        let members = Dimension::ALL.map(|dimension| {
            let firsts = structure.order(dimension).classes().filter_map(<[usize]>::first);
            firsts
                .map(|&first| structure.triconcepts()[first].part(dimension).into_iter().collect())
                .collect()
        });
        Self { members, labels }
    }

    pub(super) fn shape(&self, structure: &TriadicStructure) -> Shape {
        let orders = Dimension::ALL.map(|dimension| structure.order(dimension));
        let classes: Vec<[usize; 3]> = (0..structure.triconcepts().len())
            .map(|index| orders.map(|order| order.class_of()[index]))
            .collect();
        let mut shape = Shape {
            orders: orders.map(|order| Order::new(order.len(), order.covers().to_vec())),
            empty: self.members.each_ref().map(|sets| sets.iter().position(SparseSet::is_empty)),
            classes,
            keystone: None,
        };
        // Of the triconcepts with the fewest objects, the last: the choice of the paper's Fig. 2.
        let inner =
            shape.classes.iter().enumerate().filter(|(_, classes)| !shape.is_corner(classes));
        let keystone = inner
            .min_by_key(|&(_, &[extent, ..])| (self.members[0][extent].len(), Reverse(extent)));
        shape.keystone = keystone.map(|(index, _)| index);
        shape
    }

    pub(super) fn names(&self, dimension: usize, class: usize) -> Vec<&'a str> {
        self.labels.names(dimension, self.members[dimension][class].iter())
    }

    /// A reduced label has the names that are in none of the `lower` classes.
    pub(super) fn label(
        &self,
        dimension: usize,
        class: usize,
        lower: &[usize],
        options: Options,
    ) -> Vec<Text> {
        let sets = &self.members[dimension];
        let shown = match options.labelling {
            Labelling::Counts if dimension == 0 => {
                return vec![Text::line(sets[class].len().to_string())];
            }
            Labelling::Full => sets[class].clone(),
            _ => {
                lower.iter().fold(sets[class].clone(), |rest, &below| rest.difference(&sets[below]))
            }
        };
        Text::shapes(&self.labels.names(dimension, shown.iter()), options.max_names, &LINE_WIDTHS)
    }
}
