use std::sync::Arc;

use triadica_dyadic::{Attribute, AttributeSet};

use super::{Rule, RuleList, stored::Stored};
use crate::{ImplicationSet, proper_premises::Premises};

/// The base of proper premises, with supports, in the lectic order of the premises.
///
/// P is a *proper premise* if P″ has attributes outside P and outside the closures of its proper
/// subsets. They are its conclusion. The base is often larger than the stem base, but no premise
/// has an idle attribute, and one pass over the implications closes any set. Clones share their data.
///
/// ```
/// use triadica_dyadic::Context;
/// use triadica_implications::{DirectBase, StemBase};
///
/// // a → b and bc → d are the stem base. The direct base also has ac → d.
/// let context = Context::from_rows(&["xx..", "xx.x", ".x..", ".xxx", "..x.", "..xx", "xxxx"])?;
/// assert_eq!((StemBase::new(&context).len(), DirectBase::new(&context).len()), (2, 3));
/// # Ok::<(), triadica_dyadic::ContextError>(())
/// ```
#[derive(Clone, Debug)]
pub struct DirectBase {
    stored: Arc<Stored>,
    /// See [`Premises::redundant`]. They become proper in a restriction.
    redundant: Arc<RuleList>,
    has_objects: bool,
    min_support: usize,
}

impl DirectBase {
    /// Lifts the premises of some `columns` to a context in which all other attributes are empty.
    pub(crate) fn lift(
        Premises { proper: mut own, mut redundant }: Premises,
        columns: Vec<Attribute>,
        attribute_count: usize,
        has_objects: bool,
        min_support: usize,
    ) -> Self {
        let mut top = None;
        if min_support == 0 && columns.len() < attribute_count {
            // An empty attribute follows from an impossible set, and from no possible subset of it.
            own.append(std::mem::take(&mut redundant));
            // It is a proper premise itself, unless all other attributes follow from ∅.
            let of_nothing = own.iter().find(|rule| rule.premise.is_empty());
            let universal = of_nothing.map_or(0, |rule| rule.conclusion.len());
            top = (has_objects && universal + 1 < attribute_count).then(AttributeSet::new);
        }
        let stored = Arc::new(Stored { attribute_count, columns, own, top });
        Self { stored, redundant: Arc::new(redundant), has_objects, min_support }
    }

    /// The direct base of the same context with every column outside `kept` emptied. This is the
    /// restriction theorem, which `docs/paper.md` proves.
    pub(crate) fn restricted(&self, kept: &AttributeSet) -> Self {
        let Stored { attribute_count, columns: wider, own, .. } = &*self.stored;
        let columns: Vec<_> = wider.iter().copied().filter(|&m| kept.contains(m)).collect();
        let positions: Vec<_> = wider.iter().map(|m| columns.binary_search(m).ok()).collect();
        let position = |old: &u32| positions[*old as usize];
        let cut_down = |list: &RuleList| {
            let mut cut = RuleList::default();
            for rule in list.iter() {
                let is_kept = |old| position(old).is_some();
                let concludes = rule.support == 0 || rule.conclusion.iter().any(is_kept);
                if concludes && rule.premise.iter().all(is_kept) {
                    let [premise, conclusion] = [rule.premise, rule.conclusion]
                        .map(|side| side.iter().filter_map(position));
                    cut.push(premise, conclusion, rule.support);
                }
            }
            cut
        };
        let premises = Premises { proper: cut_down(own), redundant: cut_down(&self.redundant) };
        Self::lift(premises, columns, *attribute_count, self.has_objects, self.min_support)
    }

    /// |M|.
    pub fn attribute_count(&self) -> usize {
        self.stored.attribute_count
    }

    /// The number of implications.
    pub fn len(&self) -> usize {
        self.stored.len()
    }

    /// Whether there is no implication.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The number of implications whose premise some object has.
    pub fn supported_len(&self) -> usize {
        self.stored.own.supported_len()
    }

    /// All implications with their supports.
    pub fn rules(&self) -> impl Iterator<Item = Rule> + '_ {
        self.stored.rules()
    }

    /// The implications whose premise some object has.
    pub fn supported_rules(&self) -> impl Iterator<Item = Rule> + '_ {
        self.stored.supported_rules()
    }

    /// The implications without their supports, to reason with.
    pub fn to_implications(&self) -> ImplicationSet {
        self.rules().map(Rule::into_implication).collect()
    }

    /// Gives each supported implication a new support, and drops those below the minimum.
    pub(crate) fn recount(&mut self, min_support: usize, support: impl Fn(&AttributeSet) -> usize) {
        Arc::make_mut(&mut self.stored).recount(min_support, support);
    }
}

impl PartialEq for DirectBase {
    fn eq(&self, other: &Self) -> bool {
        self.stored == other.stored
    }
}

impl Eq for DirectBase {}
