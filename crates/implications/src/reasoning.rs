use triadica_dyadic::{AttributeSet, Progress};

use crate::{Implication, lin_closure::LinClosure};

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
        let others = LinClosure::new(self.implications.clone());
        let mut implications = self.implications.iter().enumerate();
        implications.all(|(place, i)| !i.conclusion().is_subset(&others.saturated_premise(place)))
    }

    /// The stem base that has the same consequences, in the lectic order (Day, 1992).
    #[must_use]
    pub fn canonical(&self) -> Self {
        Progress::unwatched(|progress| self.canonical_watched(progress))
    }

    /// As [`canonical`](Self::canonical). `None` if `progress` stopped it.
    #[doc(hidden)]
    pub fn canonical_watched(&self, progress: &Progress) -> Option<Self> {
        Some(self.canonical_with_closures(progress)?.0)
    }

    /// As [`canonical_watched`](Self::canonical_watched), with the closure of each old premise.
    #[doc(hidden)]
    pub fn canonical_with_closures(
        &self,
        progress: &Progress,
    ) -> Option<(Self, Vec<AttributeSet>)> {
        let given = LinClosure::new(self.implications.clone());
        let close = |i: &Implication| progress.go_on().map(|()| given.closure(i.premise(), None));
        let closures: Vec<_> = self.implications.iter().map(close).collect::<Option<_>>()?;
        let premises = self.implications.iter().map(|implication| implication.premise().clone());
        let mut base = LinClosure::new(
            premises.zip(closures.clone()).map(|(p, c)| Implication::new(p, c)).collect(),
        );
        for (place, closure) in closures.iter().cloned().enumerate() {
            progress.go_on()?;
            base.strengthen(place, Implication::new(base.saturated_premise(place), closure));
        }
        let mut implications = base.into_implications();
        implications.retain(|implication| !implication.conclusion().is_empty());
        implications.sort_unstable();
        progress.go_on().map(|()| (Self { implications }, closures))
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
}

impl FromIterator<Implication> for ImplicationSet {
    fn from_iter<T: IntoIterator<Item = Implication>>(implications: T) -> Self {
        Self { implications: implications.into_iter().collect() }
    }
}
