//! Describing a counterexample: its name, and a list to tick.

use triadica_analysis::{OpenQuestion, Reply, harmless};

use super::{
    Dialogue,
    prompts::{Break, Step},
    sheet::{Cells, Sheet},
    unsettled,
};

/// How many of the attributes that an object lacks, or must lack, are spelt out.
const MOST_LACKING: usize = 12;

#[derive(Clone, Copy)]
enum Review {
    Save,
    Unsure,
    Change,
    Discard,
}

impl Dialogue<'_> {
    pub(super) fn refute(&mut self, question: &OpenQuestion) -> Step<()> {
        let name = self.ask_name()?;
        let (broken, holding) = self.ask_conditions(question, &name)?;
        let mut sheet = Sheet::new(name, question, broken, &self.session.exploration)?;
        let given = sheet.has.clone();
        // An object with every attribute leaves nothing to tick.
        let mut review = if question.claim().denies_full_object() {
            Review::Save
        } else {
            self.ask_what_it_has(&mut sheet, &given)?;
            self.review(&sheet, false)?
        };
        loop {
            match review {
                Review::Change => unless_back(self.ask_what_it_has(&mut sheet, &given))?,
                Review::Unsure => unless_back(self.ask_what_is_unknown(&mut sheet))?,
                Review::Save => {
                    let mut reply = Reply::no(sheet.counterexample());
                    if !holding.is_empty() {
                        reply = reply.holds_under(&holding);
                    }
                    if self.give(question, reply)? {
                        return Ok(());
                    }
                }
                Review::Discard => return Ok(()),
            }
            review = self.review(&sheet, matches!(review, Review::Save))?;
        }
    }

    /// The `given` cells come first in the list, so that they are seen however long it is.
    fn ask_what_it_has(&mut self, sheet: &mut Sheet, given: &Cells) -> Step<()> {
        let others = sheet.cells().filter(|cell| !given.contains(cell));
        let cells: Vec<_> = given.iter().copied().chain(others).collect();
        let label =
            |&cell| sheet.label(cell) + if given.contains(&cell) { "  (given)" } else { "" };
        let labels: Vec<_> = cells.iter().map(label).collect();
        if (1..=MOST_LACKING).contains(&sheet.claimed.len()) {
            self.prompts.say(format!(
                "To be a counterexample, {} must lack {}{}.",
                sheet.name,
                if sheet.claimed.len() > 1 { "at least one of " } else { "" },
                sheet.listed(&sheet.claimed, MOST_LACKING)
            ));
        }
        let message = format!("Tick all that {} has:", sheet.name);
        let ticked = self.tick_cells(&message, &cells, &labels, &sheet.has)?;
        sheet.has = ticked.union(given).copied().collect();
        sheet.fill_in(&self.session.exploration)?;
        sheet.unknown.retain(|cell| !sheet.has.contains(cell));
        let added: Vec<_> = sheet.has.difference(&ticked).copied().collect();
        if !added.is_empty() {
            let names = sheet.listed(&added, usize::MAX);
            self.prompts.say(format!("The question and the known rules add: {names}"));
        }
        Ok(())
    }

    fn ask_what_is_unknown(&self, sheet: &mut Sheet) -> Step<()> {
        let rest: Vec<_> = sheet.cells().filter(|it| !sheet.has.contains(it)).collect();
        let labels: Vec<_> = rest.iter().map(|&cell| sheet.label(cell)).collect();
        let message = "Tick all that you are not sure of:";
        sheet.unknown = self.tick_cells(message, &rest, &labels, &sheet.unknown)?;
        Ok(())
    }

    fn tick_cells(
        &self,
        message: &str,
        cells: &[usize],
        labels: &[String],
        ticked: &Cells,
    ) -> Step<Cells> {
        let places = (0..cells.len()).filter(|&place| ticked.contains(&cells[place])).collect();
        Ok(self.prompts.ticks(message, labels, &places)?.into_iter().map(|it| cells[it]).collect())
    }

    fn ask_name(&mut self) -> Step<String> {
        loop {
            let typed = self.prompts.text("What is it called?")?;
            match self.session.exploration.check_name(&typed) {
                Ok(name) => return Ok(name),
                Err(error) => self.prompts.object(error),
            }
        }
    }

    /// The condition under which the object breaks the rule, and those under which the rule holds.
    fn ask_conditions(
        &mut self,
        question: &OpenQuestion,
        name: &str,
    ) -> Step<(Option<String>, Vec<String>)> {
        let mut open = unsettled(question);
        if open.len() < 2 {
            return Ok((open.pop(), Vec::new()));
        }
        let message = format!("Under which condition does {name} break the rule?");
        let broken = open.remove(self.prompts.one_of(&message, &open)?);
        let message = "Is the rule always true under any of the others? Tick those:";
        Ok((Some(broken), self.prompts.some_of(message, &open)?))
    }

    fn review(&mut self, sheet: &Sheet, was_refused: bool) -> Step<Review> {
        let is_lacking = |cell: &usize| !sheet.has.contains(cell) && !sheet.unknown.contains(cell);
        let lacking: Vec<_> = sheet.cells().filter(is_lacking).collect();
        let mut choices = vec![("Change the ticks", Review::Change)];
        if sheet.has.len() < sheet.cells().len() {
            choices.push(("I am not sure of some that I left blank", Review::Unsure));
        }
        choices.push(("Back to the question", Review::Discard));
        if was_refused {
            return self.prompts.menu("What now?", &choices);
        }
        let [has, unknown] =
            [&sheet.has, &sheet.unknown].map(|it| Vec::from_iter(it.iter().copied()));
        let parts = [
            ("has", has, usize::MAX),
            ("lacks", lacking, MOST_LACKING),
            ("may have", unknown, usize::MAX),
        ];
        for (verb, cells, most) in parts.iter().filter(|part| !part.1.is_empty()) {
            self.prompts.say(format!(
                "  {} {verb}: {}",
                harmless(&sheet.name),
                sheet.listed(cells, *most)
            ));
        }
        choices.insert(0, ("Yes, save it", Review::Save));
        self.prompts.menu("Is that right?", &choices)
    }
}

/// Esc in a list that the review opened goes back to the review, so the earlier ticks are kept.
fn unless_back(step: Step<()>) -> Step<()> {
    match step {
        Err(Break::Back) => Ok(()),
        other => other,
    }
}
