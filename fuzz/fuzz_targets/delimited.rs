//! Tables, pairs and triples. The first byte chooses the options.
#![no_main]

use triadica_formats::{Format, ReadOptions, Source};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [choice, text @ ..] = bytes else { return };
    let formats = [Format::Csv, Format::Table, Format::Pairs, Format::Triples];
    let mut options =
        ReadOptions::new().format(formats[usize::from(choice & 3)]).transpose(choice & 4 != 0);
    if choice & 8 != 0 {
        options = options.header(choice & 16 != 0);
    }
    if choice & 32 != 0 {
        options = options.separator("space".parse().expect("a separator"));
    }
    triadica_fuzz::check(options.read(Source::bytes("input", text)));
});
