#![no_main]

use triadica_formats::Format;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| triadica_fuzz::check_format(Format::DataPeeler, bytes));
