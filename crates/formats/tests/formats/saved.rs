//! Saved and hand-written rules.

use triadica_formats::{Error, ErrorKind, Names, Place, SavedRules, Source, WarningKind};

fn rules(bytes: impl AsRef<[u8]>) -> Result<SavedRules, Error> {
    SavedRules::read(Source::bytes("rules", bytes.as_ref()))
}

#[test]
fn a_rule_that_opens_with_a_brace_and_a_quote_is_no_json() {
    for (text, first) in [(r#"{"a" , "b"} -> c"#, "a"), (r#"{"say ""a""", b} -> c"#, "say \"a\"")] {
        assert_eq!(rules(text).unwrap().names().attributes(), [first, "b", "c"]);
    }
}

#[test]
fn rules_in_a_code_page_are_read_with_a_warning() {
    let saved = rules(b"caf\xe9 -> awake\r").unwrap();
    assert_eq!(saved.names().attributes(), ["café", "awake"]);
    assert_eq!(saved.warnings()[0].kind(), WarningKind::GuessedEncoding);
}

#[test]
fn rules_over_a_model_take_its_indices() {
    let text = r#"{"attributes":["b","a"],"conditions":["v","u"],
        "bases":[{"conditions":["v"],"implications":[{"premise":["b"],"conclusion":["a"]}]}]}"#;
    let model = Names::new(["g"], ["a", "b"]).with_conditions(["u", "v"]);
    let saved = SavedRules::read_over(Source::bytes("rules", text), &model).unwrap();
    let base = saved.base_given(&model.condition_set(["v"]).unwrap()).unwrap();
    assert_eq!(model.of_attributes(base.implications().implications()[0].premise()), ["b"]);

    let other = Names::new(["g"], ["a", "c"]);
    let error = SavedRules::read_over(Source::bytes("rules", text), &other).unwrap_err();
    assert!(error.to_string().contains(r#"only the file has "b"; only the model has "c""#));
}

#[test]
fn a_support_of_zero_is_kept_only_where_everything_follows() {
    let text = r#"{"implications":[{"premise":["a"],"conclusion":["b"],"support":0},
        {"premise":["c"],"conclusion":null}]}"#;
    let saved = rules(text).unwrap();
    let base = saved.default_base().unwrap();
    assert_eq!([base.support(0), base.support(1), base.support(2)], [None, Some(0), None]);
}

#[test]
fn a_base_that_is_not_there_proves_nothing() {
    let saved = rules(r#"{"attributes":[],"scope":"under-each","conditions":["u"],"bases":[]}"#);
    let saved = saved.unwrap();
    assert!(saved.bases_under_each(&saved.names().condition_set(["u"]).unwrap()).is_err());
}

#[test]
fn a_fault_has_its_kind_and_place() {
    for text in ["a -> b\r\r\"c -> d", "{\"premise\":[],\"conclusion\":[]}\n\n{\"premise\":[]}"] {
        let error = rules(text).unwrap_err();
        assert_eq!((error.kind(), error.place()), (ErrorKind::Malformed, Some(&Place::Line(3))));
    }
    let error = rules(r#"{"schema":"triadica/implications/2","bases":[]}"#).unwrap_err();
    assert!(error.to_string().contains("needs a later triadica"), "{error}");
}

#[test]
fn comments_and_double_arrows_are_understood() {
    let bases = |text: &str| rules(text).unwrap().bases().to_vec();
    for arrow in ["<->", "<=>", "<==>", "↔"] {
        assert_eq!(bases(&format!("a {arrow} b")), bases("a -> b\nb -> a"));
    }
    for text in ["C# -> b # note, -> c", "C# -> \"b\" # note", "{C#} -> {b} #"] {
        assert_eq!(rules(text).unwrap().names().attributes(), ["C#", "b"]);
    }
}

#[test]
fn other_notations_are_refused_unless_quoted() {
    for (name, cause) in [
        ("6  butter", "--format json"),
        ("… 3 more", "--format json"),
        ("1 < 3 > a", "ConExp"),
        ("1. a", "list"),
        ("a #note", "comment"),
        ("a; b", "semicolon"),
        ("a -", "arrow"),
    ] {
        let error = rules(format!("{name} ==> b")).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
        assert!(SavedRules::needs_quotes(name));
        assert_eq!(rules(format!("\"{name}\" -> b")).unwrap().names().attributes(), [name, "b"]);
    }
    let plain = rules("1  -> 4 legs, age<=18, age>=2").unwrap();
    assert_eq!(plain.names().attributes(), ["1", "4 legs", "age<=18", "age>=2"]);
}
