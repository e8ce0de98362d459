//! K1, K2 and a typed list of names, with a form feed between each two. K2's column of labels,
//! a scaling and K1's columns may follow.
#![no_main]

use triadica_formats::{ReadOptions, Source};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let parts: Vec<&str> = text.split('\u{c}').collect();
    let [k1, k2, typed, ref settings @ ..] = parts[..] else { return };
    let setting = |index: usize| settings.get(index).copied().filter(|text| !text.is_empty());
    let Ok(scaling) = setting(1).unwrap_or("ordinal").parse() else { return };
    let options = setting(0).into_iter().fold(ReadOptions::new(), ReadOptions::label_by);
    let options = setting(2).into_iter().fold(options.scale(scaling), ReadOptions::columns);
    let outcome = options.read_meta_model(Source::bytes("k1", k1), Source::bytes("k2", k2));
    if let Ok(model) = outcome.as_ref().map(|reading| reading.model())
        && let Ok(named) = model.names().attribute_set([typed])
    {
        let left = model.drop_attributes(&named).names().attributes().len();
        assert_eq!(left + named.len(), model.names().attributes().len());
    }
    triadica_fuzz::check(outcome);
});
