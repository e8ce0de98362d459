//! The input is read as it is, and then packed into two members, which must change nothing.
#![no_main]

use triadica_formats::{Source, read};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let plain = read(Source::bytes("input", bytes));
    if !bytes.starts_with(b"\x1f\x8b") {
        let (first, second) = bytes.split_at(bytes.len() / 2);
        let members = [triadica_fuzz::gzip(first), triadica_fuzz::gzip(second)].concat();
        let packed = read(Source::bytes("input.gz", members));
        assert_eq!(packed.as_ref().ok().map(|r| r.model()), plain.as_ref().ok().map(|r| r.model()));
    }
    triadica_fuzz::check(plain);
});
