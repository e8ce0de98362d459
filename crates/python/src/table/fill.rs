//! The columns of each kind of result. A table that `go_on` has cut short goes to nobody.

use std::ops::Range;

use rustc_hash::FxHashMap;
use triadica_analysis::{AssociationRule, ModelKind, Rule, StoredConcepts};

use super::{Sets, Table, Values};

type GoOn<'a> = &'a dyn Fn() -> bool;

const ROWS_BETWEEN_LOOKS: usize = 1024;

impl Table {
    pub(crate) fn of_implications(
        rules: impl Iterator<Item = Rule>,
        expand: bool,
        go_on: GoOn,
    ) -> Self {
        let [mut premises, mut conclusions, mut conditions]: [Filling; 3] = Default::default();
        let mut supports = Vec::new();
        for rule in watched(rules, go_on) {
            premises.push(Some(rule.premise()));
            conclusions.push((expand || !rule.is_impossible()).then(|| rule.conclusion()));
            conditions.push(Some(rule.conditions()));
            supports.push(rule.support().map(|support| support as i64));
        }
        let columns = vec![
            ("premise", premises.finished()),
            ("conclusion", conclusions.finished()),
            ("conditions", conditions.finished()),
            ("support", Values::Counts(supports)),
        ];
        Self { shown: columns.len(), columns }
    }

    pub(crate) fn of_rules(rules: impl Iterator<Item = AssociationRule>, go_on: GoOn) -> Self {
        let [mut premises, mut conclusions, mut conditions]: [Filling; 3] = Default::default();
        let (mut counts, mut measures): ([Vec<_>; 3], [Vec<_>; 3]) = Default::default();
        for rule in watched(rules, go_on) {
            premises.push(Some(rule.premise()));
            conclusions.push(Some(rule.conclusion()));
            conditions.push(Some(rule.conditions()));
            let supports = [rule.support(), rule.premise_support(), rule.conclusion_support()];
            counts.iter_mut().zip(supports).for_each(|(column, it)| column.push(Some(it as i64)));
            let values = [rule.confidence(), rule.lift(), rule.leverage()];
            measures.iter_mut().zip(values).for_each(|(column, value)| column.push(value));
        }
        let [support, premise_support, conclusion_support] = counts.map(Values::Counts);
        let [confidence, lift, leverage] = measures.map(Values::Measures);
        let columns = vec![
            ("premise", premises.finished()),
            ("conclusion", conclusions.finished()),
            ("conditions", conditions.finished()),
            ("support", support),
            ("premise_support", premise_support),
            ("confidence", confidence),
            ("lift", lift),
            ("leverage", leverage),
            ("conclusion_support", conclusion_support),
        ];
        Self { shown: columns.len() - 1, columns }
    }

    pub(crate) fn of_concepts(stored: &StoredConcepts, places: Range<usize>, go_on: GoOn) -> Self {
        let [mut extents, mut intents, mut modi]: [Filling; 3] = Default::default();
        let (mut deltas, mut stabilities) = (Vec::new(), Vec::new());
        for concept in watched(stored.part(places), go_on) {
            extents.push(Some(concept.extent()));
            intents.push(Some(concept.intent()));
            modi.push(concept.modus());
            deltas.push(concept.delta().map(|delta| delta as i64));
            stabilities.extend(concept.stability());
        }
        let mut columns = vec![("extent", extents.finished()), ("intent", intents.finished())];
        if stored.model().kind() != ModelKind::Dyadic {
            columns.push(("modus", modi.finished()));
        }
        if stored.has_stability() {
            columns.push(("delta", Values::Counts(deltas)));
            columns.push(("stability", Values::Bounds(stabilities)));
        }
        Self { shown: columns.len(), columns }
    }
}

fn watched<T>(rows: impl Iterator<Item = T>, go_on: GoOn) -> impl Iterator<Item = T> {
    let is_wanted = move |place: usize| !place.is_multiple_of(ROWS_BETWEEN_LOOKS) || go_on();
    rows.enumerate().map_while(move |(place, row)| is_wanted(place).then_some(row))
}

#[derive(Default)]
struct Filling {
    sets: Sets,
    /// All rows borrow their names from one list that outlives the filling. So a name's address tells it
    /// from the others, and is quicker to hash than its text.
    places: FxHashMap<usize, u32>,
}

impl Filling {
    fn push(&mut self, set: Option<Vec<&str>>) {
        let Sets { names, members, ends, absent } = &mut self.sets;
        absent.extend(set.is_none().then_some(ends.len()));
        for name in set.into_iter().flatten() {
            members.push(*self.places.entry(name.as_ptr().addr()).or_insert_with(|| {
                names.push(name.into());
                names.len() as u32 - 1
            }));
        }
        ends.push(members.len());
    }

    fn finished(self) -> Values {
        Values::Sets(self.sets)
    }
}
