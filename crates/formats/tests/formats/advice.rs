//! Advice as data, which each front puts into its own words.

use triadica_formats::{Advice, Command, Setting, Wording};

use super::*;

struct Keywords;

impl Wording for Keywords {
    fn setting(&self, setting: Setting) -> String {
        format!("{}=", setting.name())
    }

    fn advice(&self, advice: &Advice) -> String {
        self.setting(advice.setting()) + advice.value().unwrap_or("…")
    }

    fn command(&self, command: &Command) -> String {
        format!("{}()", command.name())
    }
}

#[test]
fn an_error_is_worded_with_its_file_and_place() {
    let error = read(",age\nAda,36\nBo,\n").unwrap_err();
    let cause = "expected a cross or a blank under \"age\", found \"36\"";
    assert!(error.message().to_string().starts_with(cause));
    assert!(error.to_string().contains("give --scale \"age=skip\""));
    assert_eq!(
        error.worded(&Keywords),
        format!(
            "input: line 2, column 2: {cause}; to leave this column out, give scale=skip; \
             for a many-valued table, give scale=nominal, ordinal or interordinal"
        )
    );
    let advice: Vec<_> = error.advice().map(|advice| (advice.column(), advice.value())).collect();
    assert_eq!(advice, [(Some("age"), Some("skip")), (None, Some("nominal"))]);
}

#[test]
fn a_warning_names_the_column_that_its_advice_is_for() {
    let reading = read_with(",swims\nduck,yes\nowl,NA\n", scale("nominal")).unwrap();
    let warning = &reading.warnings()[0];
    assert!(warning.to_string().ends_with("give --scale \"swims=nominal\""));
    assert!(warning.worded(&Keywords).starts_with("input: line 3"));
    assert_eq!(warning.advice().next().unwrap().column(), Some("swims"));
}

#[test]
fn advice_for_k2_is_one_step() {
    let error = read("id,name,a,b\n17,duck,x,\n4,owl,,x\n").unwrap_err();
    assert!(error.to_string().contains("(in K2, --names auto --names \"name\")"), "{error}");
    let names = error.advice().filter(|advice| advice.setting() == Setting::Names);
    let names: Vec<_> = names.map(|advice| (advice.value(), advice.is_for_k2())).collect();
    assert_eq!(names, [(Some("name"), false), (Some("name"), true)]);
}

#[test]
fn no_message_spells_a_flag() {
    for (module, code) in floors::modules() {
        let code = code.split("#[cfg(test)]").next().unwrap();
        let has_flag = |setting: &&Setting| code.contains(&format!("--{}", setting.name()));
        let flag = Setting::ALL.iter().find(has_flag);
        assert!(flag.is_none(), "{module:?} spells {flag:?}");
    }
}
