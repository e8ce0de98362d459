//! Tables, pairs, triples and baskets. The first two bytes choose the options.
#![no_main]

use triadica_formats::{Format, ReadOptions, Source};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [choice, more, text @ ..] = bytes else { return };
    let formats = [Format::Csv, Format::Table, Format::Pairs, Format::Triples];
    let format = if choice & 64 != 0 { Format::Baskets } else { formats[usize::from(choice & 3)] };
    let mut options = ReadOptions::new().format(format).transpose(choice & 4 != 0);
    if choice & 8 != 0 {
        options = options.header(choice & 16 != 0);
    }
    if choice & 32 != 0 {
        options = options.separator("space".parse().expect("a separator"));
    }
    if let Some(columns) = [None, Some("1,2"), Some("3,1,2"), Some("a,b")][usize::from(more & 3)] {
        options = options.columns(columns);
    }
    if more & 4 != 0 {
        options = options.names_column(if more & 8 != 0 { "2" } else { "1" });
    }
    if more & 16 != 0 {
        options = options.cross("o");
    }
    if more & 32 != 0 {
        options = options.blank("x");
    }
    triadica_fuzz::check(options.read(Source::bytes("input", text)));
});
