//! The conditions under which a rule holds.

use std::io::Write;

use triadica_formats::Names;
use triadica_implications::Implication;
use triadica_triadic::ConditionSet;

use crate::{
    error::Result,
    model::owned,
    phrases::{arrow, counted, joined},
    print::{Record, Sealed, Style},
};

/// The single conditions under which a rule holds.
#[derive(Clone, Debug)]
pub struct HoldsWhere {
    rule: String,
    conditions: Vec<String>,
    among: usize,
}

impl HoldsWhere {
    /// Their names.
    pub fn conditions(&self) -> &[String] {
        &self.conditions
    }

    pub(super) fn new(rule: &Implication, names: &Names, conditions: &ConditionSet) -> Self {
        Self {
            rule: arrow(names.attributes(), rule),
            conditions: owned(names.of_conditions(conditions)),
            among: names.conditions().len(),
        }
    }
}

impl Sealed for HoldsWhere {
    fn write_to(self, style: Style, out: &mut dyn Write) -> Result<()> {
        let Self { rule, conditions, among } = self;
        let line = match conditions.len() {
            0 => format!("{rule} holds under no single condition."),
            count => {
                let among = counted(among, "condition");
                format!("{rule} holds under {count} of {among}: {}", joined(&conditions))
            }
        };
        Record::new("check-where").field("conditions", conditions).line(line).write(style, out)
    }
}
