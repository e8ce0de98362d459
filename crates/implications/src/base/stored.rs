use triadica_dyadic::{Attribute, AttributeSet};

use super::{Rule, RuleList};

/// A base of either kind. Only the rules of the non-empty columns are stored: under a narrow
/// condition most columns are empty, and each adds a rule of the same form.
#[derive(Clone, Debug)]
pub(super) struct Stored {
    pub(super) attribute_count: usize,
    /// `own` calls these attributes 0, 1, ….
    pub(super) columns: Vec<Attribute>,
    pub(super) own: RuleList,
    /// A set T, if T ∪ {m} → M is in the base for each m outside `columns`.
    pub(super) top: Option<AttributeSet>,
}

impl Stored {
    pub(super) fn len(&self) -> usize {
        self.own.len() + self.top.as_ref().map_or(0, |_| self.attribute_count - self.columns.len())
    }

    pub(super) fn rules(&self) -> impl Iterator<Item = Rule> + '_ {
        let mut own = self.own_rules(0).peekable();
        let mut lifted = self.rules_of_empty_columns().peekable();
        std::iter::from_fn(move || match (own.peek(), lifted.peek()) {
            (Some(first), Some(second)) if second.premise() < first.premise() => lifted.next(),
            _ => own.next().or_else(|| lifted.next()),
        })
    }

    pub(super) fn supported_rules(&self) -> impl Iterator<Item = Rule> + '_ {
        self.own_rules(1)
    }

    /// Gives each supported implication a new support, and drops those below the minimum.
    pub(super) fn recount(&mut self, min_support: usize, support: impl Fn(&AttributeSet) -> usize) {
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

impl PartialEq for Stored {
    fn eq(&self, other: &Self) -> bool {
        self.attribute_count == other.attribute_count && self.rules().eq(other.rules())
    }
}

impl Eq for Stored {}
