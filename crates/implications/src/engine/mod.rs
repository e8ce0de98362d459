use triadica_dyadic::{Context, Progress};

use crate::{base::RuleList, next_closure::Traversal};

pub(crate) fn stem_base(context: &Context, min_support: usize, progress: &Progress) -> RuleList {
    RuleList::counted(
        &Traversal { context, min_support, progress }.next_closure(|_| ()),
        context,
        0,
    )
}
