//! The input is a workbook's `content.xml`.
#![no_main]

use triadica_formats::Format;

libfuzzer_sys::fuzz_target!(|content: &[u8]| {
    triadica_fuzz::check_format(Format::Ods, &triadica_fuzz::zipped([("content.xml", content)]));
});
