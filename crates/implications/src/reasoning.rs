use triadica_dyadic::AttributeSet;

use crate::Implication;

/// A list of implications, and what follows from it (Definitions 12 to 14).
///
/// ```
/// use triadica_dyadic::{Attribute, AttributeSet};
/// use triadica_implications::{Implication, ImplicationSet};
///
/// let set = |m| AttributeSet::from_iter([Attribute::new(m)]);
/// let arrow = |from, to| Implication::new(set(from), set(to));
/// let known = ImplicationSet::from_iter([arrow(1, 2), arrow(0, 1), arrow(0, 3)]);
/// assert_eq!(known.proof(&arrow(0, 2)), Some(vec![1, 0]));
/// assert_eq!(known.canonical().implications().len(), 2);
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ImplicationSet {
    implications: Vec<Implication>,
}

impl ImplicationSet {
    /// The implications, in the order in which they were added.
    pub fn implications(&self) -> &[Implication] {
        &self.implications
    }

    /// Adds an implication.
    pub fn push(&mut self, implication: Implication) {
        self.implications.push(implication);
    }

    /// ℒ(X): the smallest superset that respects every implication.
    pub fn closure(&self, attributes: &AttributeSet) -> AttributeSet {
        self.close_while(attributes, |_, _| true)
    }

    /// Whether the implication follows from these (Definition 13).
    pub fn entails(&self, implication: &Implication) -> bool {
        implication.conclusion().is_subset(&self.closure(implication.premise()))
    }

    /// If the implication follows: the places of a chain of implications that leads from its
    /// premise to its conclusion. Each adds something that the goal or a later step needs.
    pub fn proof(&self, goal: &Implication) -> Option<Vec<usize>> {
        let (mut steps, mut known) = (Vec::new(), goal.premise().clone());
        self.close_while(goal.premise(), |place, set| {
            steps.push((place, set.difference(&known)));
            known.clone_from(set);
            !goal.conclusion().is_subset(set)
        });
        let mut needed = goal.conclusion().clone();
        let mut chain = Vec::new();
        for (place, added) in steps.into_iter().rev() {
            if !added.is_disjoint(&needed) {
                needed = needed.union(self.implications[place].premise());
                chain.push(place);
            }
        }
        chain.reverse();
        goal.conclusion().is_subset(&known).then_some(chain)
    }

    /// Whether none of the implications follows from the others (Definition 12).
    pub fn is_non_redundant(&self) -> bool {
        let mut others = self.clone();
        (0..self.implications.len()).all(|place| {
            let implication = others.take(place);
            let is_needed = !others.entails(&implication);
            others.implications[place] = implication;
            is_needed
        })
    }

    /// The stem base that has the same consequences, in the lectic order (Day, 1992).
    #[must_use]
    pub fn canonical(&self) -> Self {
        let with_closure = |implication: &Implication| {
            Implication::new(implication.premise().clone(), self.closure(implication.premise()))
        };
        let mut base: Self = self.implications.iter().map(with_closure).collect();
        for place in 0..base.implications.len() {
            let implication = base.take(place);
            let saturated = base.closure(implication.premise());
            base.implications[place] = Implication::new(saturated, implication.attributes());
        }
        base.implications.retain(|implication| !implication.conclusion().is_empty());
        base.implications.sort_unstable();
        base
    }

    /// Applies implications until none adds anything, or until `go_on`, which is told the place of
    /// each and the set after it, says no.
    pub(crate) fn close_while(
        &self,
        attributes: &AttributeSet,
        mut go_on: impl FnMut(usize, &AttributeSet) -> bool,
    ) -> AttributeSet {
        let (mut set, mut grew) = (attributes.clone(), true);
        while std::mem::take(&mut grew) {
            for (place, implication) in self.implications.iter().enumerate() {
                if !implication.is_respected_by(&set) {
                    (set, grew) = (set.union(implication.conclusion()), true);
                    if !go_on(place, &set) {
                        return set;
                    }
                }
            }
        }
        set
    }

    /// Leaves ∅ → ∅ in the place.
    fn take(&mut self, place: usize) -> Implication {
        let trivial = Implication::new(AttributeSet::new(), AttributeSet::new());
        std::mem::replace(&mut self.implications[place], trivial)
    }
}

impl FromIterator<Implication> for ImplicationSet {
    fn from_iter<T: IntoIterator<Item = Implication>>(implications: T) -> Self {
        Self { implications: implications.into_iter().collect() }
    }
}
