//! One rule with its measures, by name.

use std::{fmt, sync::Arc};

use super::heading::Heading;
use crate::phrases::{listed, looked_up};

/// A rule that holds for some of the objects with its premise. It displays as `a, b → c`.
#[derive(Clone)]
pub struct AssociationRule {
    pub(super) heading: Arc<Heading>,
    pub(super) indexed: triadica_rules::Rule,
}

impl AssociationRule {
    /// The attributes on the left. There may be none.
    pub fn premise(&self) -> Vec<&str> {
        looked_up(&self.heading.attributes, self.indexed.premise().iter().copied())
    }

    /// The attribute on the right. A rule of the Luxenburger base may have several.
    pub fn conclusion(&self) -> Vec<&str> {
        looked_up(&self.heading.attributes, self.indexed.conclusion().iter().copied())
    }

    /// In a meta-model, the conditions that all its attributes meet. In a triadic context, those under
    /// which it was counted.
    pub fn conditions(&self) -> Vec<&str> {
        looked_up(&self.heading.conditions, self.heading.conditions_of(&self.indexed))
    }

    /// The number of objects with the premise and the conclusion.
    pub fn support(&self) -> usize {
        self.indexed.counts().support()
    }

    /// The number of objects with the premise.
    pub fn premise_support(&self) -> usize {
        self.indexed.counts().premise_support()
    }

    /// The number of objects with the conclusion.
    pub fn conclusion_support(&self) -> usize {
        self.indexed.counts().conclusion_support()
    }

    /// The share of the objects with the premise that have the conclusion.
    pub fn confidence(&self) -> f64 {
        self.indexed.counts().confidence()
    }

    /// The confidence ÷ the share of all objects that have the conclusion.
    pub fn lift(&self) -> f64 {
        self.indexed.counts().lift()
    }

    /// The support less what chance would give, as a share of all objects.
    pub fn leverage(&self) -> f64 {
        self.indexed.counts().leverage()
    }
}

impl fmt::Display for AssociationRule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [premise, conclusion] = [self.indexed.premise(), self.indexed.conclusion()]
            .map(|side| listed(&self.heading.attributes, side.iter().copied()));
        write!(f, "{premise} → {conclusion}")
    }
}

impl fmt::Debug for AssociationRule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("AssociationRule")
            .field("premise", &self.premise())
            .field("conclusion", &self.conclusion())
            .field("conditions", &self.conditions())
            .field("support", &self.support())
            .field("premise_support", &self.premise_support())
            .finish_non_exhaustive()
    }
}
