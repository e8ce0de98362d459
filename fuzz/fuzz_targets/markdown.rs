//! The first byte chooses the tables.
#![no_main]

use triadica_formats::{Format, ReadOptions, Source};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [choice, text @ ..] = bytes else { return };
    let tables = [&[][..], &["1"], &["kinds"], &["1", "2"]][usize::from(choice & 3)];
    let options = ReadOptions::new().format(Format::Markdown);
    let options = tables.iter().copied().fold(options, ReadOptions::sheet);
    triadica_fuzz::check(options.read(Source::bytes("input", text)));
});
