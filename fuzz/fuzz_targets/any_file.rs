//! Decoding, and telling the formats apart.
#![no_main]

use triadica_formats::{Source, read};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    triadica_fuzz::check(read(Source::bytes("input", bytes)));
});
