//! Files as users have them, through the public interface.

mod advice;
mod cells;
mod cross_tables;
mod descriptions;
mod edits;
mod floors;
mod foreign;
mod join;
mod layouts;
mod limits;
mod memory;
mod other_tools;
mod round_trip;
mod saved;
mod scaling;
mod shapes;
mod spellings;
mod stopping;
mod tables;
mod text;
mod tuples;
mod values;
mod workbooks;

use triadica_dyadic::Context;
use triadica_formats::{Error, ErrorKind, NamedModel, ReadOptions, Reading, Source, WarningKind};
use triadica_triadic::Model;

fn read_as(name: &str, bytes: impl AsRef<[u8]>, options: ReadOptions) -> Result<Reading, Error> {
    options.read(Source::bytes(name, bytes.as_ref()))
}

fn read_with(bytes: impl AsRef<[u8]>, options: ReadOptions) -> Result<Reading, Error> {
    read_as("input", bytes, options)
}

fn read(bytes: impl AsRef<[u8]>) -> Result<Reading, Error> {
    read_with(bytes, ReadOptions::new())
}

fn scale(rules: &str) -> ReadOptions {
    ReadOptions::new().scale(rules.parse().unwrap())
}

fn context(model: &NamedModel) -> &Context {
    match model.model() {
        Model::Dyadic(context) => context,
        other => panic!("not dyadic: {other:?}"),
    }
}

/// A dyadic model as `a b | g1:x. g2:xx`, and any other as its triples, `g/m/b g/m/c`.
fn sketch(model: &NamedModel) -> String {
    let names = model.names();
    if let Some(relation) = model.model().as_triadic() {
        let triples = relation.triples().map(|(g, m, b)| {
            let (g, m) = (&names.objects()[g.index()], &names.attributes()[m.index()]);
            format!("{g}/{m}/{}", names.conditions()[b.index()])
        });
        return triples.collect::<Vec<_>>().join(" ");
    }
    let context = context(model);
    let rows = context.objects().zip(names.objects()).map(|(g, name)| {
        let marks = context.attributes().map(|m| if context.has(g, m) { 'x' } else { '.' });
        format!(" {name}:{}", marks.collect::<String>())
    });
    format!("{} |{}", names.attributes().join(" "), rows.collect::<String>())
}

#[track_caller]
fn assert_reads(outcome: Result<Reading, Error>, expected: &str, warnings: &[WarningKind]) {
    let reading = outcome.unwrap();
    assert_eq!(sketch(reading.model()), expected);
    let kinds: Vec<_> = reading.warnings().iter().map(|warning| warning.kind()).collect();
    assert_eq!(kinds, warnings, "{:?}", reading.warnings());
}

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(outcome: Result<T, Error>, kind: ErrorKind, parts: &[&str]) {
    let error = outcome.unwrap_err();
    assert_eq!(error.kind(), kind, "{error}");
    for part in parts {
        assert!(error.to_string().contains(part), "{part:?} is not in: {error}");
    }
}
