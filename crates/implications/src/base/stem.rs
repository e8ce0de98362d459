use triadica_dyadic::{Attribute, AttributeSet, Context};

use super::{Rule, RuleList, stored::Stored};
use crate::ImplicationSet;

/// The stem base (Theorem 1), with supports, in the lectic order of the premises.
///
/// Only the base of the non-empty columns is stored. What the empty ones add is produced on demand.
///
/// ```
/// use triadica_dyadic::Context;
/// use triadica_implications::StemBase;
///
/// let base = StemBase::new(&Context::from_rows(&["x..", "...", "xx."])?);
/// assert_eq!(base.rules().map(|rule| rule.support()).collect::<Vec<_>>(), [0, 1]);
/// # Ok::<(), triadica_dyadic::ContextError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StemBase {
    stored: Stored,
}

impl StemBase {
    /// Lifts `own`, the base of `context`, to a context in which these are the `columns`, and all
    /// other attributes are empty.
    pub(crate) fn lift(
        mut own: RuleList,
        context: &Context,
        columns: Vec<Attribute>,
        attribute_count: usize,
        min_support: usize,
    ) -> Self {
        let mut top = None;
        if min_support == 0 && columns.len() < attribute_count {
            if own.supported_len() == own.len() && !context.has_full_row() {
                own.push(0..columns.len(), [], 0);
            }
            let universal = context.closure(&AttributeSet::new());
            if context.object_count() > 0 && universal.len() + 1 < attribute_count {
                top = Some(universal.iter().map(|m| columns[m.index()]).collect());
            }
        }
        Self { stored: Stored { attribute_count, columns, own, top } }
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
        self.stored.recount(min_support, support);
    }
}
