//! How often each attribute occurs within one extent.

use crate::{Attribute, Context, ObjectSet};

/// |A ∩ m′| for each attribute m. It is reused, so that a count costs only the crosses of A.
#[derive(Clone, Debug)]
pub(super) struct Frequencies {
    by_attribute: Vec<usize>,
    /// The attributes whose frequency is not zero.
    present: Vec<Attribute>,
    support: usize,
}

impl Frequencies {
    pub(super) fn new(context: &Context) -> Self {
        Self { by_attribute: vec![0; context.attribute_count()], present: Vec::new(), support: 0 }
    }

    /// Replaces the frequencies with those within `extent`.
    pub(super) fn count(&mut self, context: &Context, extent: &ObjectSet) {
        self.present.drain(..).for_each(|m| self.by_attribute[m.index()] = 0);
        self.support = extent.len();
        for object in extent.iter() {
            for &attribute in context.row(object) {
                let frequency = &mut self.by_attribute[attribute.index()];
                if *frequency == 0 {
                    self.present.push(attribute);
                }
                *frequency += 1;
            }
        }
    }

    pub(super) fn of(&self, attribute: Attribute) -> usize {
        self.by_attribute[attribute.index()]
    }

    /// The attributes that the whole extent has: its intent, unless it is empty.
    pub(super) fn shared(&self) -> impl Iterator<Item = Attribute> {
        self.present.iter().copied().filter(|&m| self.of(m) == self.support)
    }

    /// The attributes that some of the extent has, but not all.
    pub(super) fn partial(&self) -> impl Iterator<Item = Attribute> {
        self.present.iter().copied().filter(|&m| self.of(m) < self.support)
    }

    /// The most frequent attribute outside the intent leads to the largest lower neighbour.
    pub(super) fn delta(&self) -> usize {
        self.support - self.partial().map(|m| self.of(m)).max().unwrap_or(0)
    }
}
