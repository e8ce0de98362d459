use triadica_dyadic::{Attribute, AttributeSet, Context};
use triadica_triadic::{ConditionSet, Model};

use crate::{StemBase, base::RuleList};

/// A context cut down to some of its columns, outside which it has no cross.
pub(crate) struct Problem {
    pub(super) context: Context,
    pub(super) columns: Vec<Attribute>,
    pub(super) attribute_count: usize,
}

impl Problem {
    pub(super) fn whole(context: &Context) -> Self {
        let (columns, attribute_count) =
            (context.attributes().collect(), context.attribute_count());
        Self { context: context.clone(), columns, attribute_count }
    }

    pub(crate) fn given(model: &Model, conditions: &ConditionSet) -> Self {
        let (columns, context) = model.conditional_columns(conditions);
        Self {
            context,
            columns: columns.iter().collect(),
            attribute_count: model.attribute_count(),
        }
    }

    /// A rough measure of the work: pairs of columns, and triples of crosses within a row.
    pub(crate) fn estimated_cost(&self) -> u128 {
        let triples = self.context.objects().map(|g| (self.context.row(g).len() as u128).pow(3));
        1 + (self.columns.len() as u128).pow(2) + triples.sum::<u128>()
    }

    /// Lifting restores the empty columns. The other rare ones are in no frequent implication.
    pub(super) fn without_rare_columns(self, min_support: usize) -> Self {
        let sizes = self.context.column_sizes();
        let is_frequent = |m: &Attribute| sizes[m.index()] >= min_support.max(1);
        let kept: AttributeSet = self.context.attributes().filter(is_frequent).collect();
        let columns = kept.iter().map(|m| self.columns[m.index()]).collect();
        Self { context: self.context.select_attributes(&kept), columns, ..self }
    }

    pub(super) fn lift(self, own: RuleList, min_support: usize) -> StemBase {
        StemBase::lift(own, &self.context, self.columns, self.attribute_count, min_support)
    }
}
