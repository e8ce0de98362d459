//! The first line is a scaling, and the rest a table.
#![no_main]

use triadica_formats::{ReadOptions, Source};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Some((rules, table)) = text.split_once('\n')
        && let Ok(scaling) = rules.parse()
    {
        triadica_fuzz::check(ReadOptions::new().scale(scaling).read(Source::bytes("input", table)));
    }
});
