#![no_main]

use triadica_formats::{SavedRules, Source};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let saved = match SavedRules::read(Source::bytes("input", bytes)) {
        Ok(saved) => saved,
        Err(error) => return assert!(!error.to_string().contains('\u{1b}'), "{error:?}"),
    };
    let names = saved.names();
    let again = SavedRules::read_over(Source::bytes("input", bytes), names).expect("its own names");
    assert_eq!(again.bases(), saved.bases());
    _ = saved.default_base();
    for base in saved.bases() {
        _ = (saved.base_given(base.conditions()), saved.bases_under_each(base.conditions()));
        assert_eq!(names.of_conditions(base.conditions()).len(), base.conditions().len());
        let canonical = base.canonical();
        for rule in base.implications().implications() {
            assert_eq!(names.of_attributes(&rule.attributes()).len(), rule.attributes().len());
            assert!(canonical.implications().entails(rule));
        }
    }
});
