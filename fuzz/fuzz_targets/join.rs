//! K1, K2 and a typed list of names, with a form feed between each two.
#![no_main]

use triadica_formats::{ReadOptions, Source};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let [k1, k2, typed] = text.split('\u{c}').collect::<Vec<_>>()[..] else { return };
    let options = ReadOptions::new().scale("ordinal".parse().expect("a scaling"));
    let outcome = options.read_meta_model(Source::bytes("k1", k1), Source::bytes("k2", k2));
    if let Ok(model) = outcome.as_ref().map(|reading| reading.model())
        && let Ok(named) = model.names().attribute_set([typed])
    {
        let left = model.drop_attributes(&named).names().attributes().len();
        assert_eq!(left + named.len(), model.names().attributes().len());
    }
    triadica_fuzz::check(outcome);
});
