//! The description of a model.

use std::io::Write;

use serde_json::{Value, json};
use triadica_formats::{Description, ModelKind, Setting, message};
use triadica_triadic::{MetaModel, Model as Indexed, Side};

use super::corner::corners;
use crate::{
    error::Result,
    model::Model,
    phrases::{counted, grouped, listed_up_to},
    print::{Record, Sealed, Style},
    progress::{Phase, Progress, metered},
};

/// How many names of each kind the text shows, unless the style asks for all.
const NAMES_SHOWN: usize = 10;

/// There can be 2^|B| classes, so by default the count stops past this.
const MOST_CLASSES_COUNTED: usize = 100_000;

/// A question for a description of a model.
#[derive(Clone, Debug)]
#[must_use]
pub struct InfoQuestion {
    model: Model,
    counts_all: bool,
    progress: Progress,
}

/// The sizes of a model, and how it was read. Its text also shows a corner of each table.
#[derive(Clone, Debug)]
pub struct Info {
    model: Model,
    classes: Option<usize>,
}

impl Model {
    /// Asks for a description.
    pub fn info(&self) -> InfoQuestion {
        InfoQuestion { model: self.clone(), counts_all: false, progress: Progress::new() }
    }
}

impl InfoQuestion {
    /// Counts the classes of condition sets even past 100,000.
    pub fn all(self, counts_all: bool) -> Self {
        Self { counts_all, ..self }
    }

    /// Reports to this, and gives up when it is stopped.
    pub fn progress(self, progress: &Progress) -> Self {
        Self { progress: progress.clone(), ..self }
    }

    /// The answer.
    pub fn compute(&self) -> Result<Info> {
        let classes = if self.model.kind() == ModelKind::Dyadic { None } else { self.classes()? };
        Ok(Info { model: self.model.clone(), classes })
    }

    fn classes(&self) -> Result<Option<usize>> {
        let meter = self.progress.enter(Phase::new("counting classes").counting("class"))?;
        let most = if self.counts_all { usize::MAX } else { MOST_CLASSES_COUNTED + 1 };
        let mut classes = metered(self.model.indexed().classes().take(most), meter);
        let count = classes.try_fold(0, |count, class| class.map(|_| count + 1))?;
        Ok((count < most).then_some(count))
    }
}

impl Info {
    /// The number of crosses in one cross table, and otherwise of triples.
    pub fn crosses(&self) -> usize {
        self.model.indexed().cross_count()
    }

    /// The number of classes of condition sets, if the model has conditions and all were counted.
    pub fn classes(&self) -> Option<usize> {
        self.classes
    }

    /// In a meta-model, whether Lemma 5 (for K1) or Lemma 6 (for K2) applies without padding.
    pub fn lemma_applies(&self, side: Side) -> Option<bool> {
        match self.model.indexed() {
            Indexed::Meta(meta) => Some(meta.lemma_applies(side)),
            _ => None,
        }
    }

    fn with_names(&self, record: Record, most: usize) -> Record {
        let (model, kind) = (&self.model, self.model.kind());
        let mut record = record.field("kind", json!(kind)).line(format!("A {kind} with"));
        let lists = [
            ("objects", "object", model.objects()),
            ("attributes", "attribute", model.attributes()),
            ("conditions", "condition", model.conditions()),
        ];
        for (key, noun, list) in lists {
            record = record.field(key, list);
            if key != "conditions" || kind != ModelKind::Dyadic {
                let shown = listed_up_to(list, 0..list.len(), most);
                record = record.line(format!("  {}: {shown}", counted(list.len(), noun)));
            }
        }
        record
    }

    fn with_crosses(&self, record: Record) -> Record {
        let crosses = self.crosses();
        let record = record.field("crosses", crosses);
        match self.model.indexed() {
            Indexed::Dyadic(_) => record.line(format!("  {}", counted(crosses, "cross"))),
            Indexed::Meta(meta) => {
                let (k1, k2) = (meta.k1().cross_count(), meta.k2().cross_count());
                record.field("k1_crosses", k1).field("k2_crosses", k2).line(format!(
                    "  {} in K1 and {} in K2, which stand for {}",
                    counted(k1, "cross"),
                    grouped(k2 as u64),
                    counted(crosses, "triple")
                ))
            }
            _ => record.line(format!("  {}", counted(crosses, "triple"))),
        }
    }

    fn with_classes(&self, record: Record) -> Record {
        let classes = counted(self.classes.unwrap_or(MOST_CLASSES_COUNTED), "class");
        record.field("classes", self.classes).line(match self.classes {
            Some(_) => message![format!("  {classes} of condition sets")],
            None => message![
                format!("  more than {classes} of condition sets ("),
                Setting::All.advised(),
                " counts them)",
            ],
        })
    }
}

impl Sealed for Info {
    fn write_to(self, style: Style, out: &mut dyn Write) -> Result<()> {
        let sources = self.model.sources();
        let read = sources.iter().map(|how| format!("Read {} as {how}.", how.file()));
        let mut record = read.fold(Record::new("info"), Record::line);
        record = self.with_names(record, if style.all { usize::MAX } else { NAMES_SHOWN });
        record = self.with_crosses(record);
        if self.model.kind() != ModelKind::Dyadic {
            record = self.with_classes(record);
        }
        record = corners(&self.model).into_iter().fold(record, Record::line);
        if let Indexed::Meta(meta) = self.model.indexed() {
            record = with_lemmas(record, meta);
        }
        record.field("sources", sources.iter().map(source).collect::<Vec<_>>()).write(style, out)
    }
}

fn with_lemmas(record: Record, meta: &MetaModel) -> Record {
    let verdict = |side, padding| match meta.lemma_applies(side) {
        true => message!["applies."],
        false => message!["does not apply; with ", Setting::Pad.set(padding), " it does."],
    };
    let some_or_no = |exists| if exists { "some" } else { "no" };
    record
        .field("lemma_5", meta.lemma_applies(Side::K1))
        .field("lemma_6", meta.lemma_applies(Side::K2))
        .line("")
        .line(message!["Lemma 5 (the extents form K1's lattice) ", verdict(Side::K1, "k1")])
        .line(message!["Lemma 6 (the modi form K2's lattice) ", verdict(Side::K2, "k2")])
        .line("Lemma 5 needs a condition that every attribute has, and no object with every attribute.")
        .line("Lemma 6 needs the opposite of each, so the two never both apply.")
        .line(format!(
            "Here {} condition holds for every attribute, and {} object has every attribute.",
            some_or_no(meta.has_universal_condition()),
            some_or_no(meta.k1().has_full_row())
        ))
}

fn source(how: &Description) -> Value {
    let scaled =
        how.scaled_columns().map(|(column, scale)| json!({ "column": column, "scale": scale }));
    json!({
        "file": how.file(),
        "format": how.format().name(),
        "sheet": how.sheet(),
        "encoding": how.encoding(),
        "separator": how.separator(),
        "header": how.header(),
        "transposed": how.is_transposed(),
        "scaled": scaled.collect::<Vec<_>>(),
    })
}
