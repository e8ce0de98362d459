//! Implications from a file: a saved result, or rules written by hand.

mod choice;
mod json;
mod lines;
pub(crate) mod numbering;

use std::{borrow::Cow, fs, io, path::Path};

use anyhow::{Context, Result, bail, ensure};
use numbering::{Numbering, WrittenRule};
use triadica_dyadic::AttributeSet;
use triadica_formats::Names;
use triadica_implications::ImplicationSet;
use triadica_triadic::ConditionSet;

use crate::{
    args::ModelArgs,
    load,
    result::{Heading, ListedRule},
    watch::{Phase, Watch},
    wording::{abridged, shown},
};

pub(crate) struct Saved {
    file: String,
    pub(crate) heading: Heading,
    /// If not, the attributes are only those that occur in the rules.
    knows_all_attributes: bool,
    pub(crate) bases: Vec<SavedBase>,
}

pub(crate) struct SavedBase {
    pub(crate) conditions: ConditionSet,
    pub(crate) rules: Vec<ListedRule>,
}

impl SavedBase {
    pub(crate) fn implications(&self) -> ImplicationSet {
        self.rules.iter().map(|rule| rule.implication.clone()).collect()
    }
}

/// A file's content, still in names.
#[derive(Default)]
struct Written<'a> {
    heading: Heading,
    lists_attributes: bool,
    bases: Vec<(Vec<numbering::Name<'a>>, Vec<WrittenRule<'a>>)>,
}

impl Saved {
    /// Reads the rules. If `model` names one, its attributes must be theirs.
    pub(crate) fn read(path: &Path, model: Option<&ModelArgs>, watch: &Watch) -> Result<Self> {
        let model = model.filter(|model| model.example.is_some() || !model.files.is_empty());
        let names = model.map(|model| load::model(model, watch)).transpose()?.map(|m| m.names());
        watch.enter(Phase { activity: "reading the rules", ..Phase::default() });
        let (file, bytes) = contents(path);
        let read = || {
            let bytes = bytes?;
            let text = decoded(&bytes)?;
            let written = if is_json(&text) { json::parse(&text)? } else { lines::parse(&text)? };
            Self::resolve(file.clone(), written, names)
        };
        read().with_context(|| file.clone())
    }

    /// The attributes that `values` name, after `flag`.
    pub(crate) fn attribute_set(&self, values: &[String], flag: &str) -> Result<AttributeSet> {
        self.names().attribute_set(values).or_else(|error| {
            let advice = match self.knows_all_attributes {
                true => "If it was saved from other attributes, run `triadica implications` again",
                false => {
                    "It knows only the attributes in its rules; give the MODEL too for the rest"
                }
            };
            bail!("{flag}: in {}, {error}\n{advice}.", self.file)
        })
    }

    /// The conditions that `values` name, after `flag`.
    pub(crate) fn condition_set(&self, values: &[String], flag: &str) -> Result<ConditionSet> {
        self.names().condition_set(values).with_context(|| format!("{flag}: in {}", self.file))
    }

    /// Says so if the file was computed with a minimum support.
    pub(crate) fn warn_if_partial(&self, watch: &Watch) {
        if self.heading.min_support > 0 {
            watch.warn(format_args!(
                "{} is partial: it was computed with --min-support {}, so a rarer rule may hold \
                 without following from it",
                self.file, self.heading.min_support
            ));
        }
    }

    fn names(&self) -> Names {
        Names::new([""; 0], &self.heading.attributes).with_conditions(&self.heading.conditions)
    }

    fn resolve(file: String, written: Written, model: Option<&Names>) -> Result<Self> {
        let Written { mut heading, lists_attributes, bases } = written;
        match model {
            Some(model) if lists_attributes => same_attributes(&heading.attributes, model)?,
            Some(model) => heading.attributes = model.attributes().to_vec(),
            None => {}
        }
        let knows_all_attributes = lists_attributes || model.is_some();
        let mut attributes = Numbering::new(&heading.attributes);
        let mut conditions = Numbering::new(&heading.conditions);
        for (names, rules) in &bases {
            conditions.extend(names);
            if !knows_all_attributes {
                rules.iter().for_each(|rule| attributes.extend(rule.names()));
            }
        }
        let resolve_base = |(names, rules): &(Vec<_>, Vec<WrittenRule>)| {
            let rules = rules.iter().map(|rule| rule.resolve(&attributes));
            Ok(SavedBase {
                conditions: conditions.set(names)?,
                rules: rules.collect::<Result<_>>()?,
            })
        };
        let bases = bases.iter().map(resolve_base).collect::<Result<_>>()?;
        (heading.attributes, heading.conditions) =
            (attributes.into_names(), conditions.into_names());
        Ok(Self { file, heading, knows_all_attributes, bases })
    }
}

/// What messages call the file, and its bytes.
pub(crate) fn contents(path: &Path) -> (String, io::Result<Vec<u8>>) {
    if !load::is_standard_input(path) {
        return (path.display().to_string(), fs::read(path));
    }
    let mut bytes = Vec::new();
    ("standard input".to_owned(), io::copy(&mut io::stdin(), &mut bytes).map(|_| bytes))
}

/// UTF-8, or the UTF-16 that a redirection in PowerShell writes.
fn decoded(bytes: &[u8]) -> Result<Cow<'_, str>> {
    let unit: fn([u8; 2]) -> u16 = match bytes {
        [0xff, 0xfe, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] => u16::from_be_bytes,
        _ => {
            let text = str::from_utf8(bytes).context("expected rules as text; save it as UTF-8")?;
            return Ok(text.trim_start_matches('\u{feff}').into());
        }
    };
    let units: Vec<_> = bytes.as_chunks().0.iter().skip(1).copied().map(unit).collect();
    Ok(String::from_utf16(&units)?.into())
}

/// A hand-written rule may start with a brace too, but has no colon after its first name.
fn is_json(text: &str) -> bool {
    let Some(rest) = text.trim_start().strip_prefix('{') else { return false };
    let after_key = rest.trim_start().strip_prefix('"').map(|key| key.split_once('"'));
    after_key.is_some_and(|rest| rest.is_none_or(|(_, rest)| !rest.starts_with([',', '}'])))
}

fn same_attributes(saved: &[String], model: &Names) -> Result<()> {
    let only_in = |first: &[String], second: &[String]| {
        let second = Numbering::new(second);
        abridged(first.iter().filter(|name| !second.contains(name)).map(|name| shown(name)), 5)
    };
    let differences = [
        ("the file", only_in(saved, model.attributes())),
        ("the model", only_in(model.attributes(), saved)),
    ];
    let found = differences.iter().filter(|(_, names)| !names.is_empty());
    let found: Vec<_> = found.map(|(side, names)| format!("only {side} has {names}")).collect();
    ensure!(
        found.is_empty(),
        "the rules are over other attributes than the model: {}\nRun `triadica implications` on \
         this model again, or leave the model out.",
        found.join("; ")
    );
    Ok(())
}
