//! The rules and the examples under one condition.

use triadica_dyadic::{Attribute, AttributeSet};

use super::refusal::Origin;
use crate::Implication;

/// One example under one condition. It lacks what it may not have.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Row {
    pub(super) has: AttributeSet,
    pub(super) may_have: AttributeSet,
}

/// An implication that is known to hold. Without a conclusion, it says that nothing has the premise.
#[derive(Clone, Debug)]
pub(super) struct Law {
    pub(super) implication: Implication,
    pub(super) origin: Origin,
}

/// A law that a row cannot obey, with an attribute that it lacks.
pub(super) type Breach<'a> = (&'a Law, Option<Attribute>);

#[derive(Clone, Debug, Default)]
pub(super) struct Layer {
    pub(super) laws: Vec<Law>,
    /// One for each example, [filled in](Row::filled_in) by the laws.
    pub(super) rows: Vec<Row>,
    /// The place of a row, each time that it was added or filled in further. Walks catch up from this.
    pub(super) changes: Vec<usize>,
    /// The [`sketch`] of each law's premise, and of what each row may have.
    law_sketches: Vec<u64>,
    row_sketches: Vec<u64>,
}

impl Row {
    pub(super) fn unknown(&self) -> AttributeSet {
        self.may_have.difference(&self.has)
    }

    pub(super) fn is_partial(&self) -> bool {
        self.has != self.may_have
    }

    /// The row with all that the laws force it to have, and to lack.
    pub(super) fn filled_in<'a>(
        &self,
        laws: impl Iterator<Item = &'a Law>,
    ) -> Result<Self, Breach<'a>> {
        let laws: Vec<_> = laws.collect();
        let has = self.closure(self.has.clone(), &laws)?;
        // It lacks an attribute if having it would break a law.
        let is_possible = |&attribute: &Attribute| {
            let mut more = has.clone();
            more.insert(attribute);
            self.closure(more, &laws).is_ok()
        };
        let possible = self.may_have.difference(&has).iter().filter(is_possible).collect();
        Ok(Self { may_have: has.union(&possible), has })
    }

    fn closure<'a>(
        &self,
        mut set: AttributeSet,
        laws: &[&'a Law],
    ) -> Result<AttributeSet, Breach<'a>> {
        let mut grew = true;
        while std::mem::take(&mut grew) {
            for &law in laws {
                let conclusion = law.implication.conclusion();
                if !law.implication.premise().is_subset(&set) {
                    continue;
                }
                if conclusion.is_empty() || !conclusion.is_subset(&self.may_have) {
                    return Err((law, conclusion.difference(&self.may_have).first()));
                }
                if !conclusion.is_subset(&set) {
                    (set, grew) = (set.union(conclusion), true);
                }
            }
        }
        Ok(set)
    }
}

impl Layer {
    /// The laws whose premise is within the set.
    pub(super) fn laws_within(&self, set: &AttributeSet) -> impl Iterator<Item = &Law> {
        let outside = !sketch(set);
        let likely = self.law_sketches.iter().zip(&self.laws).filter(move |it| it.0 & outside == 0);
        likely.map(|it| it.1).filter(|law| law.implication.premise().is_subset(set))
    }

    /// The rows that may have the set, with their places.
    pub(super) fn rows_around(&self, set: &AttributeSet) -> impl Iterator<Item = (usize, &Row)> {
        let needed = sketch(set);
        let likely = self.row_sketches.iter().enumerate().filter(move |it| needed & !it.1 == 0);
        likely
            .map(|(place, _)| (place, &self.rows[place]))
            .filter(|it| set.is_subset(&it.1.may_have))
    }

    /// All but what some example that surely has the premise surely lacks. If nothing is unknown,
    /// that is P″.
    pub(super) fn unrefuted(&self, premise: &AttributeSet, width: usize) -> AttributeSet {
        let having = self.rows_around(premise).filter(|(_, row)| premise.is_subset(&row.has));
        having.fold(AttributeSet::full(width), |all, (_, row)| all.intersection(&row.may_have))
    }

    /// What the laws conclude from the premise. They cannot get past `unrefuted`, so it ends there.
    pub(super) fn known(&self, premise: &AttributeSet, unrefuted: &AttributeSet) -> AttributeSet {
        let mut set = premise.clone();
        while set != *unrefuted {
            let conclusions = self.laws_within(&set).map(|law| law.implication.conclusion());
            let grown = conclusions.fold(set.clone(), |all, some| all.union(some));
            if std::mem::replace(&mut set, grown) == set {
                break;
            }
        }
        set
    }

    pub(super) fn put_law(&mut self, law: &Law) {
        self.law_sketches.push(sketch(law.implication.premise()));
        self.laws.push(law.clone());
    }

    /// Puts a row in its place, which may be the one after the last.
    pub(super) fn put(&mut self, place: usize, row: Row) {
        match self.rows.get_mut(place) {
            Some(old) if *old == row => return,
            Some(old) => (self.row_sketches[place], *old) = (sketch(&row.may_have), row),
            None => {
                self.row_sketches.push(sketch(&row.may_have));
                self.rows.push(row);
            }
        }
        self.changes.push(place);
    }
}

/// A set folded into one word. A subset's sketch is a subset too, which rules out most pairs at once.
fn sketch(set: &AttributeSet) -> u64 {
    set.iter().fold(0, |word, attribute| word | 1 << (attribute.index() % 64))
}
