//! A saved layout: the file that the report page writes, and that a diagram is drawn from.

mod concepts;
mod places;

use std::sync::Arc;

use serde::{Deserialize, de::DeserializeOwned};
use triadica_diagram::{Labelling, NodePlace};
use triadica_formats::{Message, ModelKind, Setting, Source, message};
use triadica_triadic::Side;

pub(super) use concepts::Wanted;

use crate::{
    error::{Error, Result},
    model::{Changes, Model},
    phrases::{advised, harmless, one_of, shown},
};

const SCHEMA: &str = "triadica/layout/1";
/// What `draw` writes as JSON. It has the same keys for intents and positions.
const DIAGRAM_SCHEMA: &str = "triadica/line-diagram/1";

/// The places of a line diagram's nodes and labels, as the report page saves them. It also says which
/// table and which concepts were drawn. Clones share their data.
///
/// A line diagram that was written as JSON is a layout too, with no places for its labels.
///
/// ```
/// use triadica_analysis::{Layout, Model, PictureFormat, Source};
///
/// let file = r#"{"schema": "triadica/layout/1", "given": ["Office"], "concepts": [
///     {"intent": [], "position": [0, 60]},
///     {"intent": ["Professor"], "position": [25, 0]}]}"#;
/// let layout = Layout::read(Source::bytes("office.json", file))?;
/// let picture = Model::example("careers")?.draw().layout(&layout).picture(PictureFormat::Svg)?;
/// assert!(picture.warnings().is_empty());
/// # Ok::<(), triadica_analysis::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Layout {
    file: String,
    saved: Arc<Saved>,
}

#[derive(Deserialize)]
struct Heading {
    schema: Option<String>,
}

#[derive(Debug, Deserialize)]
struct Saved {
    schema: String,
    given: Option<Vec<String>>,
    side: Option<SavedSide>,
    /// With it, the concepts are all those with this support. Without it they are any choice.
    min_support: Option<usize>,
    labels: Option<SavedLabelling>,
    max_names: Option<usize>,
    concepts: Vec<SavedConcept>,
}

#[derive(Debug, Deserialize)]
struct SavedConcept {
    intent: Vec<String>,
    #[serde(flatten)]
    place: NodePlace,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "lowercase")]
enum SavedSide {
    K1,
    K2,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "lowercase")]
enum SavedLabelling {
    Reduced,
    Full,
    Counts,
}

impl Layout {
    /// Reads the file. Whether it fits a model shows when that is drawn.
    pub fn read(source: impl Into<Source>) -> Result<Self> {
        let source = source.into();
        let saved = Saved::read(&source).map_err(|error| error.in_file(source.name()))?;
        Ok(Self { file: source.name().to_owned(), saved: Arc::new(saved) })
    }

    pub(super) fn labelling(&self) -> Option<Labelling> {
        self.saved.labels.map(|saved| match saved {
            SavedLabelling::Reduced => Labelling::Reduced,
            SavedLabelling::Full => Labelling::Full,
            SavedLabelling::Counts => Labelling::Counts,
        })
    }

    pub(super) fn max_names(&self) -> Option<usize> {
        self.saved.max_names
    }

    pub(super) fn concept_count(&self) -> usize {
        self.saved.concepts.len()
    }

    /// Whether `draw` wrote it. It then does not say which table or which concepts it is of.
    pub(super) fn is_from_draw(&self) -> bool {
        self.saved.schema == DIAGRAM_SCHEMA
    }

    /// The cross table that it is of, in a model with conditions.
    pub(super) fn table_in(&self, model: &Model) -> Result<Model> {
        let table = match (&self.saved.given, self.saved.side) {
            (Some(given), _) => {
                match given.iter().find(|name| !model.conditions().contains(name)) {
                    Some(name) => Err(Error::malformed(format!(
                        "the model has no condition named {}",
                        shown(name)
                    ))),
                    None => model.changed(&Changes::new().given(given)),
                }
            }
            (None, Some(_)) if model.kind() != ModelKind::MetaModel => Err(Error::malformed(
                format!("it is of a meta-model, and this is a {}", model.kind()),
            )),
            (None, Some(SavedSide::K1)) => model.side(Side::K1),
            (None, Some(SavedSide::K2)) => model.side(Side::K2),
            (None, None) => Err(Error::unsupported(message![
                format!(
                    "it is of one cross table, and this is a {}; choose the table with ",
                    model.kind()
                ),
                one_of(&advised([Setting::Given, Setting::Side])),
            ])),
        };
        table.map_err(|error| error.within(misfit).in_file(&self.file))
    }
}

impl Saved {
    fn read(source: &Source) -> Result<Self> {
        let bytes = source.load()?;
        // The schema comes first, since the rest of another kind of file would only confuse.
        let cause = match parsed::<Heading>(&bytes)?.schema.as_deref() {
            Some(SCHEMA | DIAGRAM_SCHEMA) => return parsed::<Self>(&bytes)?.checked(),
            Some("triadica/triadic-diagram/1") => {
                "this is a triadic diagram, whose positions follow from its sets; only a line diagram takes a layout".to_owned()
            }
            Some(later) if later.starts_with("triadica/layout/") => {
                format!("its schema is {}, and this release reads {SCHEMA}; use a later one", harmless(later))
            }
            _ => format!("this is no layout, since its \"schema\" is not \"{SCHEMA}\"; the report page saves one"),
        };
        Err(Error::malformed(cause))
    }

    fn checked(self) -> Result<Self> {
        if self.given.is_some() && self.side.is_some() {
            return Err(Error::malformed(
                "a layout is of one table, but this has both \"given\" and \"side\"",
            ));
        }
        if self.concepts.is_empty() {
            return Err(Error::malformed("the layout places no concept"));
        }
        Ok(self)
    }
}

fn parsed<T: DeserializeOwned>(bytes: &[u8]) -> Result<T> {
    let json = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    serde_json::from_slice(json).map_err(|cause| {
        Error::malformed(format!("cannot read the layout: {}", harmless(&cause.to_string())))
    })
}

fn misfit(cause: impl Into<Message>) -> Message {
    message!["the layout does not fit the model: ", cause.into()]
}
