//! The small text formats. The first byte chooses one.
#![no_main]

use triadica_formats::{ReadOptions, Source};
use triadica_fuzz::LINE_FORMATS;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [choice, text @ ..] = bytes else { return };
    let format = LINE_FORMATS[usize::from(*choice) % LINE_FORMATS.len()];
    let options = ReadOptions::new().format(format).scale("nominal".parse().expect("a scaling"));
    triadica_fuzz::check(options.read(Source::bytes("input", text)));
});
