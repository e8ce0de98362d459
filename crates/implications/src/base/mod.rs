mod list;
mod rule;

pub(crate) use list::RuleList;
pub use rule::Rule;
use triadica_dyadic::{Attribute, AttributeSet, Context};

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
#[derive(Clone, Debug)]
pub struct StemBase {
    attribute_count: usize,
    /// `own` calls these attributes 0, 1, ….
    columns: Vec<Attribute>,
    own: RuleList,
    /// ∅″, if ∅″ ∪ {m} → M is in the base for each m outside `columns`.
    top: Option<AttributeSet>,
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
        Self { attribute_count, columns, own, top }
    }

    /// |M|.
    pub fn attribute_count(&self) -> usize {
        self.attribute_count
    }

    /// The number of implications.
    pub fn len(&self) -> usize {
        self.own.len() + self.top.as_ref().map_or(0, |_| self.attribute_count - self.columns.len())
    }

    /// Whether there is no implication.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The number of implications whose premise some object has.
    pub fn supported_len(&self) -> usize {
        self.own.supported_len()
    }

    /// All implications with their supports.
    pub fn rules(&self) -> impl Iterator<Item = Rule> + '_ {
        let mut own = self.own_rules(0).peekable();
        let mut lifted = self.rules_of_empty_columns().peekable();
        std::iter::from_fn(move || match (own.peek(), lifted.peek()) {
            (Some(first), Some(second)) if second.premise() < first.premise() => lifted.next(),
            _ => own.next().or_else(|| lifted.next()),
        })
    }

    /// The implications whose premise some object has.
    pub fn supported_rules(&self) -> impl Iterator<Item = Rule> + '_ {
        self.own_rules(1)
    }

    /// The implications without their supports, to reason with.
    pub fn to_implications(&self) -> ImplicationSet {
        self.rules().map(Rule::into_implication).collect()
    }

    /// Gives each supported implication a new support, and drops those below the minimum.
    pub(crate) fn recount(&mut self, min_support: usize, support: impl Fn(&AttributeSet) -> usize) {
        let columns = &self.columns;
        self.own.recount(min_support, |premise| support(&renamed(premise, columns)));
    }

    fn own_rules(&self, min_support: usize) -> impl Iterator<Item = Rule> + '_ {
        let frequent = self.own.iter().filter(|rule| rule.support >= min_support);
        let mut sorted: Vec<_> =
            frequent.map(|rule| (renamed(rule.premise, &self.columns), rule)).collect();
        sorted.sort_unstable_by(|a, b| a.0.cmp(&b.0));
        sorted.into_iter().map(|(premise, rule)| match rule.support {
            0 => Rule::impossible(premise, self.attribute_count),
            support => Rule::supported(premise, renamed(rule.conclusion, &self.columns), support),
        })
    }

    fn rules_of_empty_columns(&self) -> impl Iterator<Item = Rule> + '_ {
        self.top.iter().flat_map(move |top| {
            let attributes = (0..self.attribute_count).rev().map(Attribute::new);
            attributes.filter(|m| self.columns.binary_search(m).is_err()).map(move |empty| {
                Rule::impossible(top.iter().chain([empty]).collect(), self.attribute_count)
            })
        })
    }
}

fn renamed(positions: &[u32], columns: &[Attribute]) -> AttributeSet {
    positions.iter().map(|&position| columns[position as usize]).collect()
}

impl PartialEq for StemBase {
    fn eq(&self, other: &Self) -> bool {
        self.attribute_count == other.attribute_count && self.rules().eq(other.rules())
    }
}

impl Eq for StemBase {}
