//! The first byte chooses the options.
#![no_main]

use triadica_formats::{Format, ReadOptions, Source};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [choice, text @ ..] = bytes else { return };
    let mut options = ReadOptions::new().format(Format::Arff).transpose(choice & 1 != 0);
    if choice & 2 != 0 {
        options = options.scale("ordinal".parse().expect("a scaling"));
    }
    match choice >> 2 & 3 {
        1 => options = options.names_column("2"),
        2 => options = options.columns("1,2"),
        _ => {}
    }
    triadica_fuzz::check(options.read(Source::bytes("input", text)));
});
