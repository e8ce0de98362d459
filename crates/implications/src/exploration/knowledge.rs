//! All that is known at one moment. It never contradicts itself.

use rustc_hash::FxHashMap;
use triadica_dyadic::AttributeSet;
use triadica_triadic::{Condition, ConditionSet};

use super::{
    exchange::{Example, Question},
    layer::{Breach, Law, Layer, Row},
    refusal::Refusal,
};

#[derive(Clone, Debug)]
pub(super) struct Knowledge {
    /// The number of attributes.
    pub(super) width: usize,
    pub(super) layers: Vec<Layer>,
    /// The questions that the expert could not answer, by their premise.
    skipped: FxHashMap<AttributeSet, Vec<Question>>,
}

/// What one condition makes of one premise. Both sets include the premise.
pub(super) struct Verdict {
    /// What follows from the rules.
    pub(super) known: AttributeSet,
    /// What no example speaks against.
    pub(super) unrefuted: AttributeSet,
}

/// Rows that are checked and ready to be put in, each with its condition and its place.
pub(super) type Rows = Vec<(Condition, usize, Row)>;

impl Knowledge {
    pub(super) fn new(width: usize, layer_count: usize) -> Self {
        Self { width, layers: vec![Layer::default(); layer_count], skipped: FxHashMap::default() }
    }

    pub(super) fn conditions(&self) -> impl Iterator<Item = Condition> + use<> {
        (0..self.layers.len()).map(Condition::new)
    }

    pub(super) fn verdict(&self, premise: &AttributeSet, condition: Condition) -> Verdict {
        let layer = &self.layers[condition.index()];
        let unrefuted = layer.unrefuted(premise, self.width);
        Verdict { known: layer.known(premise, &unrefuted), unrefuted }
    }

    /// Those of `doubtful` that the expert has not been asked about yet, for this premise.
    pub(super) fn unasked(
        &self,
        premise: &AttributeSet,
        condition: Condition,
        mut doubtful: AttributeSet,
    ) -> AttributeSet {
        for question in self.skipped_with(premise) {
            if question.conditions.contains(condition) {
                doubtful.remove_all(question.implication.conclusion());
            }
        }
        doubtful
    }

    /// Whether it is neither known nor refuted that no object of the first layer has every attribute.
    pub(super) fn doubts_full_object(&self) -> bool {
        self.layers.first().is_some_and(|layer| {
            layer.rows.iter().all(|row| row.has.len() < self.width)
                && layer.laws.iter().all(|law| !law.implication.conclusion().is_empty())
        })
    }

    pub(super) fn skipped_with(&self, premise: &AttributeSet) -> &[Question] {
        self.skipped.get(premise).map_or(&[], Vec::as_slice)
    }

    pub(super) fn skip(&mut self, question: &Question) {
        let premise = question.implication.premise().clone();
        self.skipped.entry(premise).or_default().push(question.clone());
    }

    /// The rows that a new law would fill in further.
    pub(super) fn rows_under(&self, law: &Law, under: &ConditionSet) -> Result<Rows, Refusal> {
        let mut filled = Rows::new();
        for condition in under.iter() {
            let layer = &self.layers[condition.index()];
            let (premise, conclusion) = (law.implication.premise(), law.implication.conclusion());
            for (place, row) in layer.rows_around(premise) {
                if conclusion.is_empty() || !conclusion.is_subset(&row.has) {
                    let row =
                        row.filled_in([law].into_iter().chain(layer.laws_within(&row.may_have)));
                    filled.push((condition, place, row.map_err(broken_by(place, condition))?));
                }
            }
        }
        Ok(filled)
    }

    /// The rows of a new example, filled in by the laws and by one that comes with it.
    pub(super) fn rows_of(
        &self,
        example: &Example,
        new: Option<(&Law, &ConditionSet)>,
    ) -> Result<Rows, Refusal> {
        let filled = |(condition, (layer, row)): (Condition, (&Layer, &Row))| {
            let new = new.filter(|(_, under)| under.contains(condition)).map(|(law, _)| law);
            let (place, row) =
                (layer.rows.len(), row.filled_in(layer.laws_within(&row.may_have).chain(new)));
            Ok((condition, place, row.map_err(broken_by(place, condition))?))
        };
        self.conditions().zip(self.layers.iter().zip(&example.rows)).map(filled).collect()
    }

    pub(super) fn put_law(&mut self, law: &Law, under: &ConditionSet) {
        under.iter().for_each(|condition| self.layers[condition.index()].put_law(law));
    }

    pub(super) fn put_rows(&mut self, rows: Rows) {
        for (condition, place, row) in rows {
            self.layers[condition.index()].put(place, row);
        }
    }
}

impl Verdict {
    /// What is neither known nor refuted.
    pub(super) fn doubtful(&self) -> AttributeSet {
        self.unrefuted.difference(&self.known)
    }
}

fn broken_by(example: usize, condition: Condition) -> impl Fn(Breach) -> Refusal {
    move |(law, lacking)| Refusal::Breaks {
        example,
        rule: law.implication.clone(),
        origin: law.origin,
        condition,
        lacking,
    }
}
