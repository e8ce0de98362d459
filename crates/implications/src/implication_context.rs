use std::collections::BTreeSet;

use rayon::prelude::*;
use triadica_dyadic::{Attribute, AttributeSet, Context, ContextBuilder, Progress};
use triadica_triadic::{Condition, ConditionSet, Triadic};

use crate::{Implication, Rule, Solver, StemBase, conditional};

/// The implication context C<sub>imp</sub> (Lemma 11): implications × conditions, with a cross where
/// the implication holds under the condition.
///
/// Its rows are the stem bases of the single conditions, and as many more implications as it takes
/// to have the same intents as with *all* implications.
///
/// ```
/// use triadica_dyadic::Context;
/// use triadica_implications::ImplicationContext;
/// use triadica_triadic::TriadicContext;
///
/// let layers = [Context::from_rows(&["x."])?, Context::from_rows(&[".x"])?];
/// let c_imp = ImplicationContext::new(&TriadicContext::from_layers(&layers)?);
/// assert_eq!(c_imp.context().concepts().count(), 4);
/// # Ok::<(), triadica_dyadic::ContextError>(())
/// ```
#[derive(Clone, Debug)]
pub struct ImplicationContext {
    implications: Vec<Implication>,
    context: Context,
}

impl ImplicationContext {
    /// The implication context of a model.
    pub fn new(model: &dyn Triadic) -> Self {
        Progress::unwatched(|progress| Self::watched(model, progress))
    }

    /// As [`new`](Self::new), reporting to `progress`. `None` if that stopped it.
    #[doc(hidden)]
    pub fn watched(model: &dyn Triadic, progress: &Progress) -> Option<Self> {
        let layers = conditional::layers(model, &ConditionSet::full(model.condition_count()));
        let solver = Solver::new().progress(progress);
        let bases: Vec<_> =
            layers.par_iter().map(|layer| solver.stem_base(layer).ok()).collect::<Option<_>>()?;
        let distinct: BTreeSet<_> =
            bases.iter().flat_map(StemBase::rules).map(Rule::into_implication).collect();
        let mut implications = Vec::from_iter(distinct);
        let row = |implication| progress.go_on().map(|()| holds_where(&layers, implication));
        let mut rows: Vec<_> = implications.par_iter().map(row).collect::<Option<_>>()?;

        let mut known: BTreeSet<_> = rows.iter().cloned().collect();
        for (conditions, implication) in separating_implications(&layers, progress)? {
            progress.go_on()?;
            let above = known.iter().filter(|row| conditions.is_subset(row));
            let closure = above.fold(ConditionSet::full(layers.len()), |a, b| a.intersection(b));
            if closure != conditions {
                implications.push(shortened(&layers, implication, &conditions));
                known.insert(conditions.clone());
                rows.push(conditions);
            }
        }
        let mut builder = ContextBuilder::new(layers.len());
        rows.iter().for_each(|row| builder.push_row(row.iter().map(|c| Attribute::new(c.index()))));
        progress.go_on().map(|()| Self { implications, context: builder.build() })
    }

    /// The implication of each row.
    pub fn implications(&self) -> &[Implication] {
        &self.implications
    }

    /// The cross table. Its attributes are the model's conditions.
    pub fn context(&self) -> &Context {
        &self.context
    }
}

/// One implication g′ → m for each set of conditions under which such an implication holds, where
/// g′ is a row of some K_c that lacks m. Supersets come before their subsets.
///
/// These are enough. If R → S fails under c, some row g′ ⊇ R of K_c lacks an m in S. Then g′ → m
/// fails under c too, and holds wherever R → S does.
fn separating_implications(
    layers: &[Context],
    progress: &Progress,
) -> Option<impl Iterator<Item = (ConditionSet, Implication)>> {
    let rows_of = |layer: &Context| -> Vec<AttributeSet> {
        layer.objects().map(|g| layer.row(g).iter().copied().collect()).collect()
    };
    let mut found = std::collections::BTreeMap::new();
    for row in layers.iter().flat_map(rows_of).collect::<BTreeSet<_>>() {
        progress.go_on()?;
        let closures: Vec<_> = layers.iter().map(|layer| layer.closure(&row)).collect();
        for attribute in layers[0].attributes().filter(|&m| !row.contains(m)) {
            let conditions = conditions_with(&closures, |closure| closure.contains(attribute));
            found.entry(conditions).or_insert_with(|| {
                Implication::new(row.clone(), AttributeSet::from_iter([attribute]))
            });
        }
    }
    Some(found.into_iter().rev())
}

/// Drops from the premise what makes no difference to where the implication holds.
fn shortened(
    layers: &[Context],
    implication: Implication,
    conditions: &ConditionSet,
) -> Implication {
    implication.premise().iter().fold(implication.clone(), |current, attribute| {
        let mut premise = current.premise().clone();
        premise.remove(attribute);
        let shorter = Implication::new(premise, current.conclusion().clone());
        if holds_where(layers, &shorter) == *conditions { shorter } else { current }
    })
}

fn holds_where(layers: &[Context], implication: &Implication) -> ConditionSet {
    conditions_with(layers, |layer| implication.holds_in(layer))
}

fn conditions_with<T>(per_condition: &[T], test: impl Fn(&T) -> bool) -> ConditionSet {
    (0..per_condition.len()).filter(|&c| test(&per_condition[c])).map(Condition::new).collect()
}
