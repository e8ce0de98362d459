//! A short answer in every format.

use std::io::Write;

use serde_json::Value;
use triadica_formats::Message;

use super::{
    csv, json,
    style::{ResultFormat, Style},
};
use crate::{error::Result, phrases::harmless};

/// Some named values, and the same in words.
pub(crate) struct Record {
    /// The middle of the schema's name.
    schema: &'static str,
    fields: Vec<(&'static str, Value)>,
    lines: Vec<Message>,
}

impl Record {
    pub(crate) fn new(schema: &'static str) -> Self {
        Self { schema, fields: Vec::new(), lines: Vec::new() }
    }

    pub(crate) fn field(mut self, key: &'static str, value: impl Into<Value>) -> Self {
        self.fields.push((key, value.into()));
        self
    }

    pub(crate) fn line(mut self, line: impl Into<Message>) -> Self {
        self.lines.push(line.into());
        self
    }

    pub(crate) fn write(&self, style: Style, out: &mut dyn Write) -> Result<()> {
        let text = match style.format {
            ResultFormat::Text => self.text(style),
            ResultFormat::Json | ResultFormat::JsonLines => self.json(),
            ResultFormat::Csv => self.csv(),
        };
        out.write_all(text.as_bytes())?;
        Ok(out.flush()?)
    }

    fn text(&self, style: Style) -> String {
        self.lines.iter().map(|line| harmless(&style.worded(line)).into_owned() + "\n").collect()
    }

    fn json(&self) -> String {
        let member = |(key, value): &(_, Value)| format!(",\"{key}\":{}", json::encode(value));
        json::schema(self.schema) + &self.fields.iter().map(member).collect::<String>() + "}\n"
    }

    fn csv(&self) -> String {
        let (keys, cells): (Vec<_>, Vec<_>) =
            self.fields.iter().map(|(key, value)| (*key, csv::cell(value))).unzip();
        format!("{}\n{}\n", keys.join(","), cells.join(","))
    }
}
