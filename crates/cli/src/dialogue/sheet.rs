//! What is ticked for a counterexample.

use std::collections::BTreeSet;

use triadica_analysis::{Counterexample, Exploration, OpenQuestion, Result, harmless};

pub(super) type Cells = BTreeSet<usize>;

/// One object's table of attributes × conditions. A cell is a place in the list of all of them.
pub(super) struct Sheet {
    pub(super) name: String,
    attributes: Vec<String>,
    /// Just `None` unless the context is triadic.
    conditions: Vec<Option<String>>,
    pub(super) has: Cells,
    pub(super) unknown: Cells,
    /// The conclusion, where the rule is broken. One of these must stay blank.
    pub(super) claimed: Vec<usize>,
}

impl Sheet {
    /// With the premise where the rule is broken, and all that the rules force.
    pub(super) fn new(
        name: String,
        question: &OpenQuestion,
        broken: Option<String>,
        exploration: &Exploration,
    ) -> Result<Self> {
        let start = exploration.start();
        let conditions = match broken {
            Some(_) => start.conditions().iter().cloned().map(Some).collect(),
            None => vec![None],
        };
        let (has, unknown, claimed) = Default::default();
        let mut sheet = Self {
            name,
            attributes: start.attributes().to_vec(),
            conditions,
            has,
            unknown,
            claimed,
        };
        let row = sheet.conditions.iter().position(|it| *it == broken).unwrap_or(0);
        sheet.tick(row, question.claim().premise());
        sheet.claimed = sheet.cells_of(row, question.claim().conclusion());
        sheet.fill_in(exploration)?;
        Ok(sheet)
    }

    pub(super) fn cells(&self) -> std::ops::Range<usize> {
        0..self.conditions.len() * self.attributes.len()
    }

    fn cells_of(&self, row: usize, names: &[String]) -> Vec<usize> {
        let columns = (0..self.attributes.len()).filter(|&m| names.contains(&self.attributes[m]));
        columns.map(|column| row * self.attributes.len() + column).collect()
    }

    fn tick(&mut self, row: usize, names: &[String]) {
        self.has.extend(self.cells_of(row, names));
    }

    pub(super) fn fill_in(&mut self, exploration: &Exploration) -> Result<()> {
        for row in 0..self.conditions.len() {
            let forced =
                exploration.forced(self.row(&self.has, row), self.conditions[row].as_deref())?;
            self.tick(row, &forced);
        }
        Ok(())
    }

    /// The attributes of those cells that are under one condition.
    fn row(&self, cells: &Cells, row: usize) -> Vec<&str> {
        let first = row * self.attributes.len();
        let within = cells.range(first..first + self.attributes.len());
        within.map(|cell| self.attributes[cell - first].as_str()).collect()
    }

    pub(super) fn label(&self, cell: usize) -> String {
        let attribute = harmless(&self.attributes[cell % self.attributes.len()]);
        match &self.conditions[cell / self.attributes.len()] {
            Some(condition) => format!("{}: {attribute}", harmless(condition)),
            None => attribute.into_owned(),
        }
    }

    pub(super) fn listed(&self, cells: &[usize], most: usize) -> String {
        let mut labels: Vec<_> = cells.iter().take(most).map(|&cell| self.label(cell)).collect();
        labels.extend((cells.len() > most).then(|| format!("and {} more", cells.len() - most)));
        labels.join(", ")
    }

    pub(super) fn counterexample(&self) -> Counterexample {
        let rows = self.conditions.iter().enumerate();
        rows.fold(Counterexample::new(&self.name), |object, (row, condition)| {
            let (has, unknown) = (self.row(&self.has, row), self.row(&self.unknown, row));
            match condition {
                Some(it) => object.has_under([it], has).unknown_under([it], unknown),
                None => object.has(has).unknown(unknown),
            }
        })
    }
}
