//! A front other than the command never has to show a flag.

use triadica_analysis::{
    Advice, Algorithm, Answer, Changes, Command, Merge, Model, Padding, ResultFormat, RuleFile,
    Setting, Side, Source, Style, Wording,
};

use crate::shop;

struct Keywords;

impl Wording for Keywords {
    fn setting(&self, setting: Setting) -> String {
        setting.name().replace('-', "_") + "="
    }

    fn advice(&self, advice: &Advice) -> String {
        self.setting(advice.setting()) + advice.value().unwrap_or("…")
    }

    fn command(&self, command: &Command) -> String {
        format!("{}()", command.name())
    }
}

#[test]
fn errors_take_the_words_of_the_front() {
    let (model, k1) = (shop(), shop().side(Side::K1).unwrap());
    let rules = RuleFile::read(Source::bytes("rules.txt", "a -> b")).unwrap();
    let errors = [
        Model::read(Source::bytes("eyes.csv", ",eyes\nAda,blue\nBo,brown")).err(),
        model.changed(&Changes::new().reduce(true)).err(),
        k1.changed(&Changes::new().pad(Padding::K1)).err(),
        k1.implications().given(["sweet"]).bases().err(),
        model.implications().under_each(["sweet"]).algorithm(Algorithm::Eliminate).bases().err(),
        k1.concepts().min_conditions(1).list().err(),
        model.derive().compute().err(),
        rules.check(["c"], ["a"]).entailment().err(),
        RuleFile::read(Source::bytes("rules.txt", "no arrow")).err(),
        Merge::new().bytes("share", "[]").open().err(),
    ];
    for error in errors.map(Option::unwrap) {
        let worded = error.worded(&Keywords);
        assert!(error.to_string().contains("--"), "{error}");
        assert!(!worded.contains("--") && !worded.contains("triadica "), "{worded}");
    }
}

#[test]
fn so_does_text() {
    let style = Style::new(ResultFormat::Text).wording(&Keywords);
    let bases = shop().implications().bases().unwrap().to_text(style).unwrap();
    let info = shop().info().compute().unwrap().to_text(style).unwrap();
    assert!(bases.contains("(all=… lists them)"), "{bases}");
    assert!(info.contains("with pad=k1 it does"), "{info}");
}

#[test]
fn advice_is_data() {
    let error = shop().changed(&Changes::new().reduce(true)).unwrap_err();
    assert_eq!(error.advice().map(Advice::setting).collect::<Vec<_>>(), [Setting::Clarify]);
}
