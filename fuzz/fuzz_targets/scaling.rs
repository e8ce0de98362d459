//! The first line is a scaling, and the rest a table. After tabs, that line may also give the mark
//! of a cross and that of a blank.
#![no_main]

use triadica_formats::{ReadOptions, Source};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Some((first, table)) = text.split_once('\n') else { return };
    let mut settings = first.split('\t');
    let Some(Ok(scaling)) = settings.next().map(str::parse) else { return };
    let options = ReadOptions::new().scale(scaling);
    let options = settings.next().into_iter().fold(options, ReadOptions::cross);
    let options = settings.fold(options, ReadOptions::blank);
    triadica_fuzz::check(options.read(Source::bytes("input", table)));
});
