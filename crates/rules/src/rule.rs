//! One rule that was found.

use triadica_dyadic::Attribute;

use crate::counts::Counts;

/// A rule A → B with its counts. B is one attribute, except in the Luxenburger base.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rule {
    /// The premise and then the conclusion, each ascending, in one allocation.
    attributes: Box<[Attribute]>,
    premise_len: u32,
    table: u32,
    counts: Counts,
}

impl Rule {
    /// The attributes on the left, ascending. There may be none.
    pub fn premise(&self) -> &[Attribute] {
        &self.attributes[..self.premise_len as usize]
    }

    /// The attributes on the right, ascending.
    pub fn conclusion(&self) -> &[Attribute] {
        &self.attributes[self.premise_len as usize..]
    }

    /// The place of its table among those that the miner was given.
    pub fn table(&self) -> usize {
        self.table as usize
    }

    /// Its support, confidence, lift and leverage.
    pub fn counts(&self) -> Counts {
        self.counts
    }

    /// The first `premise_len` attributes are the premise, in any order.
    pub(crate) fn new(
        mut attributes: Box<[Attribute]>,
        premise_len: usize,
        table: usize,
        counts: Counts,
    ) -> Self {
        attributes[..premise_len].sort_unstable();
        Self { attributes, premise_len: premise_len as u32, table: table as u32, counts }
    }
}
