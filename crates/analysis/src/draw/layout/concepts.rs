//! Finds a layout's concepts in a table, and checks that they are the ones that should be drawn.

use std::collections::{HashMap, HashSet};

use triadica_diagram::Arrangement;
use triadica_dyadic::{Attribute, AttributeSet, Context, covers_among};
use triadica_formats::{Message, Setting, message};

use super::{Layout, SavedConcept, misfit, places};
use crate::{
    error::{Error, OrStopped, Result},
    phrases::{abridged, advised, counted, one_of, shown},
    progress::Meter,
};

/// The most names of an intent in a message.
const SHOWN_NAMES: usize = 6;

/// The concepts that the caller asked for, beside the layout.
pub(in crate::draw) enum Wanted {
    /// Whichever the layout says.
    AsSaved,
    WithSupport(usize),
    Exactly(Vec<AttributeSet>),
}

impl Layout {
    /// The concepts in the order of the file, with their places.
    pub(in crate::draw) fn arrangement(
        &self,
        context: &Context,
        attributes: &[String],
        wanted: Wanted,
        meter: &Meter,
    ) -> Result<Arrangement> {
        let table = Table { context, attributes, meter };
        let concepts = &self.saved.concepts;
        let arranged = || {
            let intents = table.intents_of(concepts)?;
            self.check_choice(&table, &intents, wanted)?;
            let covers = covers_among(&intents, meter).or_stopped()?;
            places::check(concepts, &covers)?;
            let places = concepts.iter().map(|concept| concept.place.clone()).collect();
            Ok(Arrangement { intents, covers, places })
        };
        arranged().map_err(|error: Error| {
            if meter.is_stopped() { Error::stopped() } else { error.in_file(&self.file) }
        })
    }

    fn check_choice(&self, table: &Table, intents: &[AttributeSet], wanted: Wanted) -> Result<()> {
        let settings = one_of(&advised([Setting::MinSupport, Setting::Top]));
        let (wanted, advice) = match (wanted, self.saved.min_support) {
            (Wanted::AsSaved, _) if self.is_from_draw() => (
                Wanted::WithSupport(0),
                message!["; if it was drawn with ", settings, ", give that again"],
            ),
            (Wanted::AsSaved, saved) => {
                (saved.map_or(Wanted::AsSaved, Wanted::WithSupport), Message::default())
            }
            (asked, _) if self.is_from_draw() => (asked, Message::default()),
            (asked, _) => {
                (asked, message!["; a layout chooses its own concepts, so give no ", settings])
            }
        };
        let placed: HashSet<&AttributeSet> = intents.iter().collect();
        let (missing, surplus) = match &wanted {
            Wanted::AsSaved => return Ok(()),
            Wanted::WithSupport(support) => {
                // This ends within one more concept than the layout has.
                let concepts =
                    table.context.search().min_support(*support).concepts_watched(table.meter);
                let mut expected = concepts.map(|concept| concept.intent().clone());
                let missing = expected.find(|intent| !placed.contains(intent));
                (missing, intents.iter().find(|intent| table.context.support(intent) < *support))
            }
            Wanted::Exactly(expected) => {
                let missing = expected.iter().find(|intent| !placed.contains(intent)).cloned();
                let expected: HashSet<&AttributeSet> = expected.iter().collect();
                (missing, intents.iter().find(|intent| !expected.contains(intent)))
            }
        };
        let cause = match (missing, surplus) {
            (Some(intent), _) => {
                format!("it has no place for the concept {}", table.braced(&intent))
            }
            (None, Some(intent)) => format!(
                "it places {}, which has {} and is not among the concepts to draw",
                table.braced(intent),
                counted(table.context.support(intent), "object"),
            ),
            (None, None) => return Ok(()),
        };
        Err(Error::malformed(misfit(message![cause, advice])))
    }
}

struct Table<'a> {
    context: &'a Context,
    attributes: &'a [String],
    meter: &'a Meter,
}

impl Table<'_> {
    /// Each must be closed, and no two equal.
    fn intents_of(&self, concepts: &[SavedConcept]) -> Result<Vec<AttributeSet>> {
        let by_name: HashMap<&String, Attribute> =
            self.attributes.iter().zip(self.context.attributes()).collect();
        let attribute = |name: &String| {
            let unknown = || {
                Error::malformed(misfit(format!(
                    "the model has no attribute named {}",
                    shown(name)
                )))
            };
            by_name.get(name).copied().ok_or_else(unknown)
        };
        let mut seen = HashSet::new();
        let intent_of = |concept: &SavedConcept| {
            self.meter.go_on().or_stopped()?;
            let intent: AttributeSet =
                concept.intent.iter().map(attribute).collect::<Result<_>>()?;
            if let Some(gained) = self.context.closure(&intent).difference(&intent).first() {
                let reason = match self.context.support(&intent) {
                    0 => "no object has all of that".to_owned(),
                    _ => format!(
                        "every object with that also has {}",
                        shown(&self.attributes[gained.index()])
                    ),
                };
                return Err(Error::malformed(misfit(format!(
                    "{} is no concept, since {reason}",
                    concept.braced()
                ))));
            }
            match seen.insert(intent.clone()) {
                true => Ok(intent),
                false => {
                    Err(Error::malformed(format!("the layout places {} twice", concept.braced())))
                }
            }
        };
        concepts.iter().map(intent_of).collect()
    }

    fn braced(&self, intent: &AttributeSet) -> String {
        braced(intent.iter().map(|attribute| &self.attributes[attribute.index()]))
    }
}

impl SavedConcept {
    pub(super) fn braced(&self) -> String {
        braced(self.intent.iter())
    }
}

fn braced<'a>(names: impl Iterator<Item = &'a String>) -> String {
    format!("{{{}}}", abridged(names.map(|name| shown(name)), SHOWN_NAMES))
}
