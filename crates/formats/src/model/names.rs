//! The names behind the indices, and the way from what a user typed to a set.

use std::fmt;

use rustc_hash::{FxHashMap, FxHashSet};
use triadica_dyadic::{Attribute, AttributeSet, Index, Object, ObjectSet};
use triadica_triadic::{Condition, ConditionSet};
use unicode_normalization::UnicodeNormalization;

use crate::diagnostics::{Error, ErrorKind, Result, folded, listed, quoted, suggestion};

/// The names of a model's objects, attributes and conditions, in the order of their indices.
///
/// ```
/// use triadica_formats::Names;
///
/// let names = Names::new(["frog"], ["swims", "small, green", "hops"]);
/// assert_eq!(names.of_attributes(&names.attribute_set(["hops,swims"])?), ["swims", "hops"]);
/// assert_eq!(names.attribute_set(["small, green"])?.len(), 1);
/// assert!(names.attribute_set(["swim"]).unwrap_err().to_string().contains("\"swims\"?"));
/// # Ok::<(), triadica_formats::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Names {
    pub(crate) objects: Vec<String>,
    pub(crate) attributes: Vec<String>,
    pub(crate) conditions: Vec<String>,
}

impl Names {
    /// The names of a dyadic context.
    pub fn new(
        objects: impl IntoIterator<Item = impl Into<String>>,
        attributes: impl IntoIterator<Item = impl Into<String>>,
    ) -> Self {
        Self {
            objects: objects.into_iter().map(Into::into).collect(),
            attributes: attributes.into_iter().map(Into::into).collect(),
            conditions: Vec::new(),
        }
    }

    /// Adds the conditions of a meta-model or triadic context.
    pub fn with_conditions(self, conditions: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { conditions: conditions.into_iter().map(Into::into).collect(), ..self }
    }

    /// The objects' names. Two objects may share one.
    pub fn objects(&self) -> &[String] {
        &self.objects
    }

    /// The attributes' names.
    pub fn attributes(&self) -> &[String] {
        &self.attributes
    }

    /// The conditions' names; none for a dyadic context.
    pub fn conditions(&self) -> &[String] {
        &self.conditions
    }

    /// The names of these objects, in order.
    pub fn of_objects(&self, objects: &ObjectSet) -> Vec<&str> {
        picked(&self.objects, objects.iter())
    }

    /// The names of these attributes, in order.
    pub fn of_attributes(&self, attributes: &AttributeSet) -> Vec<&str> {
        picked(&self.attributes, attributes.iter())
    }

    /// The names of these conditions, in order.
    pub fn of_conditions(&self, conditions: &ConditionSet) -> Vec<&str> {
        picked(&self.conditions, conditions.iter())
    }

    /// The objects that `values` name, read as in [`attribute_set`](Self::attribute_set).
    /// A name that several objects share stands for all of them.
    pub fn object_set(
        &self,
        values: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<ObjectSet> {
        Ok(self.resolve(Role::Object, values)?.into_iter().map(Object::new).collect())
    }

    /// The attributes that `values` name.
    ///
    /// Each value is a name, or several separated by commas. A value that is exactly a name is never
    /// split. An unknown name is an error that suggests the nearest.
    pub fn attribute_set(
        &self,
        values: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<AttributeSet> {
        Ok(self.resolve(Role::Attribute, values)?.into_iter().map(Attribute::new).collect())
    }

    /// The conditions that `values` name, read as in [`attribute_set`](Self::attribute_set).
    pub fn condition_set(
        &self,
        values: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<ConditionSet> {
        Ok(self.resolve(Role::Condition, values)?.into_iter().map(Condition::new).collect())
    }

    pub(crate) fn of(&self, role: Role) -> &[String] {
        match role {
            Role::Object => &self.objects,
            Role::Attribute => &self.attributes,
            Role::Condition => &self.conditions,
        }
    }

    pub(crate) fn of_mut(&mut self, role: Role) -> &mut Vec<String> {
        match role {
            Role::Object => &mut self.objects,
            Role::Attribute => &mut self.attributes,
            Role::Condition => &mut self.conditions,
        }
    }

    fn resolve(
        &self,
        role: Role,
        values: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<Vec<usize>> {
        positions(self.of(role), values, |typed| Err(self.unknown(role, typed)))
    }

    fn unknown(&self, role: Role, typed: &str) -> Error {
        let names = self.of(role);
        let mut advice = suggestion(typed, names.iter().map(String::as_str));
        if names.is_empty() {
            advice = format!("; the model has no {role}s");
        } else if advice.is_empty() {
            advice = format!("; the {role}s are {}", listed(names));
        }
        let spelling = folded(typed);
        let is_among = |other| self.of(other).iter().any(|name| folded(name) == spelling);
        let other = Role::ALL.into_iter().find(|&other| other != role && is_among(other));
        let elsewhere =
            other.map_or_else(String::new, |other| format!(" (it is among the {other}s)"));
        let message = format!("no {role} is named {}{elsewhere}{advice}", quoted(typed));
        Error::new(ErrorKind::UnknownName, message)
    }
}

/// The positions, ascending, of the names in `values`. Whatever else they hold is passed over.
pub(crate) fn mentioned(names: &[String], values: &[String]) -> Vec<usize> {
    positions(names, values, |_| Ok(())).unwrap_or_default()
}

fn positions(
    names: &[String],
    values: impl IntoIterator<Item = impl AsRef<str>>,
    on_unknown: impl Fn(&str) -> Result<()>,
) -> Result<Vec<usize>> {
    let mut values = values.into_iter().peekable();
    if values.peek().is_none() {
        return Ok(Vec::new());
    }
    let known: FxHashSet<&str> = names.iter().map(String::as_str).collect();
    let longest = names.iter().map(String::len).max().unwrap_or(0);
    let mut chosen = FxHashSet::default();
    for value in values {
        let mut rest = value.as_ref().trim_start();
        while !rest.is_empty() {
            // The longest run of comma-separated pieces that is a name wins.
            let ends = rest.match_indices(',').map(|(end, _)| end).chain([rest.len()]);
            let runs = ends.take_while(|&end| rest[..end].trim_end().len() <= longest);
            let found = runs.filter_map(|end| Some((end, *known.get(rest[..end].trim())?)));
            let (end, name) = match found.last() {
                Some((end, name)) => (end, Some(name)),
                None => {
                    let end = rest.find(',').unwrap_or(rest.len());
                    let typed = rest[..end].trim();
                    // Another Unicode form looks the same on the screen.
                    let respelt = names.iter().find(|name| name.nfc().eq(typed.nfc()));
                    if respelt.is_none() && !typed.is_empty() {
                        on_unknown(typed)?;
                    }
                    (end, respelt.map(String::as_str))
                }
            };
            chosen.extend(name);
            rest = rest.get(end + 1..).unwrap_or("").trim_start();
        }
    }
    Ok((0..names.len()).filter(|&index| chosen.contains(names[index].as_str())).collect())
}

fn picked(names: &[String], members: impl Iterator<Item = impl Index>) -> Vec<&str> {
    members.filter_map(|member| names.get(member.position())).map(String::as_str).collect()
}

/// What a name is the name of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Object,
    Attribute,
    Condition,
}

impl Role {
    pub(crate) const ALL: [Self; 3] = [Self::Object, Self::Attribute, Self::Condition];
}

impl fmt::Display for Role {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Object => "object",
            Self::Attribute => "attribute",
            Self::Condition => "condition",
        })
    }
}

/// Hands out names that clash with none taken before.
pub(crate) struct FreshNames {
    taken: FxHashSet<String>,
    next_number: FxHashMap<String, usize>,
}

impl FreshNames {
    pub(crate) fn avoiding<'a>(names: impl IntoIterator<Item = &'a String>) -> Self {
        Self { taken: names.into_iter().cloned().collect(), next_number: Default::default() }
    }

    /// `wanted` if it is free, or else the first free one of `wanted_2`, `wanted_3`, ….
    pub(crate) fn take(&mut self, wanted: &str) -> String {
        let mut name = wanted.to_owned();
        while !self.taken.insert(name.clone()) {
            let number = self.next_number.entry(wanted.to_owned()).or_insert(1);
            *number += 1;
            name = format!("{wanted}_{number}");
        }
        name
    }
}
