//! Tables as analysts lay them out, each as text and in both kinds of workbook.

mod baskets;
mod error_cells;
mod long_tables;
mod margins;
mod names;
mod sheets;

use triadica_formats::{Advice, Setting};

use crate::{
    workbooks::{ods, xlsx},
    *,
};

/// The rows, which slashes separate, in every container.
fn files(rows: &str) -> [Vec<u8>; 3] {
    let text = rows.replace('/', "\n");
    [xlsx(&[("A", &text)]), ods(&[("A", &text)]), text.into_bytes()]
}

fn plain() -> ReadOptions {
    ReadOptions::new()
}

fn read_csv(file: &[u8], options: ReadOptions) -> Result<Reading, Error> {
    read_as("input.csv", file, options)
}

#[track_caller]
fn assert_all_read(rows: &str, options: ReadOptions, expected: &str, warnings: &[WarningKind]) {
    for file in files(rows) {
        assert_reads(read_csv(&file, options.clone()), expected, warnings);
    }
}

/// Follows the last piece of advice on each of these settings, be it in an error or a warning.
#[track_caller]
fn assert_advice_gives(rows: &str, options: ReadOptions, settings: &[Setting], expected: &str) {
    for file in files(rows) {
        let outcome = read_csv(&file, options.clone());
        let advice: Vec<&Advice> = match &outcome {
            Ok(reading) => reading.warnings().iter().flat_map(|it| it.advice()).collect(),
            Err(error) => error.advice().collect(),
        };
        let options = settings.iter().fold(options.clone(), |options, &setting| {
            let step = advice.iter().rfind(|step| step.setting() == setting);
            follow(options, step.unwrap_or_else(|| panic!("no {setting:?} in {outcome:?}")))
        });
        assert_eq!(sketch(read_csv(&file, options).unwrap().model()), expected);
    }
}

fn follow(options: ReadOptions, advice: &Advice) -> ReadOptions {
    let value = || advice.value().unwrap();
    match advice.setting() {
        Setting::InputFormat => options.format(value().parse().unwrap()),
        Setting::Names => options.names_column(value()),
        Setting::Columns => options.columns(value()),
        Setting::Header => options.header(true),
        Setting::NoHeader => options.header(false),
        Setting::Drop => options.ignore_columns(value()),
        Setting::DropObjects => options.ignore_objects(value()),
        _ => crate::values::following(options, [advice]),
    }
}

fn joined(k1: &str, k2: &str, options: ReadOptions) -> Result<Reading, Error> {
    let [k1, k2] = [k1, k2].map(|rows| Source::bytes("input.csv", rows.replace('/', "\n")));
    options.read_meta_model(k1, k2)
}
