//! A file of rules, and how it is read.

use triadica_dyadic::Progress;

use super::{
    base::SavedBase,
    json, lines,
    origin::{Origin, Scope},
    written::Written,
};
use crate::{
    diagnostics::{Result, Warning},
    input::{Notes, Source, decode},
    model::{ModelKind, Names},
    options::ReadOptions,
};

/// The implications in a file, as one base or as several with their conditions.
///
/// The file is the JSON or JSON Lines of `triadica implications`, or text with a rule on each line.
///
/// ```
/// use triadica_formats::{SavedRules, Source};
///
/// let rules = SavedRules::read(Source::bytes("road.txt", "rain -> wet\nwet, frost -> icy"))?;
/// let seen = rules.names().attribute_set(["rain", "frost"])?;
/// let closure = rules.default_base()?.implications().closure(&seen);
/// assert_eq!(rules.names().of_attributes(&closure), ["rain", "wet", "frost", "icy"]);
/// # Ok::<(), triadica_formats::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct SavedRules {
    pub(super) file: String,
    origin: Origin,
    pub(super) names: Names,
    knows_all_attributes: bool,
    pub(super) bases: Vec<SavedBase>,
    warnings: Vec<Warning>,
}

impl SavedRules {
    /// Reads the rules. Names are numbered as the file lists them, or else as they occur.
    pub fn read(source: impl Into<Source>) -> Result<Self> {
        Self::read_watched(&source.into(), None, &Progress::new())
    }

    /// Reads rules about a model, whose attributes and conditions keep their indices.
    ///
    /// A file that lists other attributes than the model's, or uses one, is refused.
    pub fn read_over(source: impl Into<Source>, model: &Names) -> Result<Self> {
        Self::read_watched(&source.into(), Some(model), &Progress::new())
    }

    /// Whether a rule written as text must have this name in double quotes.
    pub fn needs_quotes(name: &str) -> bool {
        lines::needs_quotes(name)
    }

    /// The attributes and the conditions. There are no objects.
    pub fn names(&self) -> &Names {
        &self.names
    }

    /// Whether the file or a model listed the attributes. If not, they are those in the rules.
    pub fn knows_all_attributes(&self) -> bool {
        self.knows_all_attributes
    }

    /// Every base, in the order of the file.
    pub fn bases(&self) -> &[SavedBase] {
        &self.bases
    }

    /// The kind of model that the rules came from, if the file says.
    pub fn kind(&self) -> Option<ModelKind> {
        self.origin.kind
    }

    /// What the conditions of each base stand for, if the file says.
    pub fn scope(&self) -> Option<Scope> {
        self.origin.scope
    }

    /// The least support that was asked for. Above 0, a rule may hold without following from these.
    pub fn min_support(&self) -> usize {
        self.origin.min_support
    }

    /// Whether they come from an exploration that is not complete. A rule may then hold without
    /// following from these.
    pub fn is_incomplete(&self) -> bool {
        self.origin.is_incomplete
    }

    /// How many objects the model had, if the file says.
    pub fn object_count(&self) -> Option<usize> {
        self.origin.object_count
    }

    /// What messages call the file.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// What was guessed.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// Either way of reading. It gives up between its passes once `progress` is stopped.
    #[doc(hidden)]
    pub fn read_watched(
        source: &Source,
        model: Option<&Names>,
        progress: &Progress,
    ) -> Result<Self> {
        let read = || -> Result<Self> {
            let mut notes = Notes::watched(source.name(), &ReadOptions::new().progress(progress));
            let bytes = source.load()?;
            let text = decode(&bytes, None, &mut notes)?;
            notes.watch.go_on()?;
            let written = parse(&text)?;
            notes.watch.go_on()?;
            let (names, bases) = written.resolve(model)?;
            Ok(Self {
                file: source.name().to_owned(),
                origin: written.origin,
                names,
                knows_all_attributes: written.attributes.is_some() || model.is_some(),
                bases,
                warnings: notes.warnings,
            })
        };
        read().map_err(|error| error.in_file(source.name()))
    }
}

/// A hand-written rule may start with a brace and a quote too, but no colon follows its first name.
fn parse(text: &str) -> Result<Written<'_>> {
    let key = text.trim_start().strip_prefix('{').and_then(|t| t.trim_start().strip_prefix('"'));
    let after_key = key.map(|key| key.split_once('"').map_or("", |(_, rest)| rest.trim_start()));
    match after_key {
        Some(rest) if rest.is_empty() || rest.starts_with(':') => json::parse(text),
        _ => lines::parse(text),
    }
}
