//! Writing the state, with a line for each object, rule and answer.

use std::io::{BufWriter, Write};

use serde::Serialize;
use triadica_dyadic::Attribute;
use triadica_implications::{
    Implication,
    exploration::{Answer, Example},
};
use triadica_triadic::{ConditionSet, Model as Indexed};

use super::{List, Name, SCHEMA, SavedAnswer, SavedObject, SavedRule, Verdict};
use crate::{
    error::Result,
    explore::Exploration,
    print::json::{encode, schema},
};

impl Exploration {
    /// Writes all that [`resume`](Self::resume) needs, as JSON. Equal states give equal bytes.
    pub fn write_state(&self, out: impl Write) -> Result<()> {
        let (start, mut out) = (&self.start, BufWriter::new(out));
        writeln!(out, "{},\"kind\":{},", schema(SCHEMA), encode(&start.kind()))?;
        writeln!(out, "\"attributes\":{},", encode(&start.attributes()))?;
        write!(out, "\"conditions\":{}", encode(&start.conditions()))?;
        if let Indexed::Meta(meta) = start.indexed() {
            let single = |m: Attribute| meta.conditions_of(&[m].into_iter().collect());
            let rows = meta.k1().attributes().map(|m| start.names().of_conditions(&single(m)));
            write_list(&mut out, "k2", rows)?;
        }
        let objects = start.objects().iter().enumerate();
        let objects = objects
            .filter_map(|(g, name)| Some(self.saved_object(name, &self.machine.example(g)?)));
        write_list(&mut out, "objects", objects)?;
        let background = self.machine.background().iter();
        write_list(&mut out, "background", background.map(|it| self.saved_rule(&it.0, &it.1)))?;
        let answers = self.machine.answers().iter().zip(&self.counterexamples);
        write_list(
            &mut out,
            "answers",
            answers.map(|it| self.saved_answer(it.0, it.1.as_deref())),
        )?;
        out.write_all(b"}\n")?;
        Ok(out.flush()?)
    }

    fn saved_object<'a>(&'a self, name: &'a str, example: &Example) -> SavedObject<'a> {
        let cells = |part| self.cells(example, part).into_iter().map(list).collect();
        let unknown = if example.is_partial() { cells(Example::unknown) } else { Vec::new() };
        SavedObject { name: Name(name.into()), has: cells(Example::has), unknown }
    }

    fn saved_rule(&self, rule: &Implication, layers: &ConditionSet) -> SavedRule<'_> {
        let names = self.start.names();
        let is_sweeping = rule.attributes().len() == names.attributes().len();
        let is_spelt_out = !is_sweeping || rule.conclusion().len() < 2;
        SavedRule {
            premise: list(names.of_attributes(rule.premise())),
            conclusion: is_spelt_out.then(|| list(names.of_attributes(rule.conclusion()))),
            conditions: list(self.names_of_layers(layers)),
        }
    }

    fn saved_answer<'a>(&'a self, answer: &Answer, name: Option<&'a str>) -> SavedAnswer<'a> {
        let (question, example) = (answer.question(), answer.counterexample());
        SavedAnswer {
            question: self.saved_rule(question.implication(), question.conditions()),
            answer: match example {
                Some(_) => Verdict::No,
                None if answer.is_unknown() => Verdict::Skip,
                None => Verdict::Yes,
            },
            holds_under: list(self.names_of_layers(answer.confirmed())),
            counterexample: name.zip(example).map(|(name, it)| self.saved_object(name, it)),
        }
    }
}

fn list(names: Vec<&str>) -> List<'_> {
    names.into_iter().map(|name| Name(name.into())).collect()
}

fn write_list(
    out: &mut impl Write,
    key: &str,
    items: impl Iterator<Item = impl Serialize>,
) -> Result<()> {
    write!(out, ",\n\"{key}\":[")?;
    for (place, item) in items.enumerate() {
        write!(out, "{}\n  {}", if place == 0 { "" } else { "," }, encode(&item))?;
    }
    Ok(out.write_all(b"]")?)
}
