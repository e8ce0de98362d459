//! A cross table that answers questions.

use triadica_dyadic::{Attribute, AttributeSet, Context, Object};

use crate::Implication;

/// A table in which to look for counterexamples, 64 objects at a time.
///
/// ```
/// use triadica_dyadic::{Attribute, AttributeSet, Context, Object};
/// use triadica_implications::{Implication, exploration::Table};
///
/// let table = Table::new(&Context::from_rows(&["xx", "x."])?);
/// let [a, b] = [0, 1].map(|m| AttributeSet::from_iter([Attribute::new(m)]));
/// assert_eq!(table.counterexample(&Implication::new(a, b)), Some(Object::new(1)));
/// # Ok::<(), triadica_dyadic::ContextError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Table {
    height: usize,
    width: usize,
    /// For each block of 64 objects, a word for each attribute.
    words: Vec<u64>,
}

impl Table {
    /// The same crosses as the context.
    pub fn new(context: &Context) -> Self {
        let (height, width) = (context.object_count(), context.attribute_count());
        let mut words = vec![0; height.div_ceil(64) * width];
        for (g, m) in context.crosses() {
            words[g.index() / 64 * width + m.index()] |= 1 << (g.index() % 64);
        }
        Self { height, width, words }
    }

    /// The first object that has the premise and lacks some of the conclusion. As in a
    /// [`Question`](super::Question), an empty conclusion claims that nothing has the premise.
    pub fn counterexample(&self, claim: &Implication) -> Option<Object> {
        let listed = |set: &AttributeSet| Vec::from_iter(set.iter().map(Attribute::index));
        let (premise, conclusion) = (listed(claim.premise()), listed(claim.conclusion()));
        (0..self.height.div_ceil(64)).find_map(|block| {
            let words = &self.words[block * self.width..][..self.width];
            let having = |among: u64, attributes: &[usize]| {
                let narrow =
                    |some: u64, &m: &usize| Some(some & words.get(m)?).filter(|&it| it != 0);
                attributes.iter().try_fold(among, narrow).unwrap_or(0)
            };
            let all = u64::MAX >> (64 * (block + 1)).saturating_sub(self.height);
            let concerned = having(all, &premise);
            let obeying = if conclusion.is_empty() { 0 } else { having(concerned, &conclusion) };
            let refuting = concerned & !obeying;
            (refuting != 0).then(|| Object::new(64 * block + refuting.trailing_zeros() as usize))
        })
    }
}
