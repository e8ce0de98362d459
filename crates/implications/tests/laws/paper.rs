//! The paper's tables, and the places where it is wrong.

use triadica_dyadic::{Attribute, AttributeSet, Context};
use triadica_implications::{
    ImplicationSet, Solver, StemBase, modified_next_closure, next_closure, removal,
};
use triadica_oracle::{paper::*, set};
use triadica_triadic::{MetaModel, Model};

fn context(rows: &[&str]) -> Context {
    Context::from_rows(rows).unwrap()
}

/// Spells a set with one letter of `names` for each attribute.
fn spelt(set: &AttributeSet, names: &str) -> String {
    set.iter().filter_map(|attribute| names.chars().nth(attribute.index())).collect()
}

fn arrows(base: &ImplicationSet, names: &str) -> Vec<String> {
    let implications = base.implications().iter();
    implications
        .map(|i| format!("{}→{}", spelt(i.premise(), names), spelt(&i.attributes(), names)))
        .collect()
}

#[test]
fn careers_has_18_implications_in_8_classes_and_none_is_supported() {
    let careers = Model::Meta(MetaModel::new(context(&TABLE_1), context(&TABLE_2)).unwrap());
    let bases: Vec<_> =
        Solver::new().conditional_bases(&careers).map(|class| class.unwrap().1).collect();
    assert_eq!(bases.len(), 8);
    assert_eq!(bases.iter().map(StemBase::len).sum::<usize>(), 18);
    assert_eq!(bases.iter().map(StemBase::supported_len).sum::<usize>(), 0);
}

#[test]
fn the_cases_of_table_5_differ_under_beta() {
    let under_beta = TABLE_5_CASES.map(|k2| {
        let model = Model::Meta(MetaModel::new(context(&TABLE_5), context(&k2)).unwrap());
        let (_, base) = Solver::new().bases_given(&model, [set(0b010)]).next().unwrap().unwrap();
        arrows(&base.to_implications(), "123")
    });
    assert_eq!(under_beta, [["2→123", "13→123"], ["3→123", "1→12"]]);
}

#[test]
fn table_7_gives_table_8_with_the_empty_intent() {
    let (intents, base) = next_closure(&context(&TABLE_7));
    let spelt_intents: Vec<_> = intents.iter().map(|intent| spelt(intent, "123456")).collect();
    assert_eq!(spelt_intents, ["", "6", "56", "2", "23", "1", "124", "123456"]);
    let expected = ["5→56", "4→124", "3→23", "26→123456", "16→123456", "12→124", "1234→123456"];
    assert_eq!(arrows(&base, "123456"), expected);

    let (intents, shortened) = next_closure(&context(&TABLE_7_SHORTENED));
    let spelt_intents: Vec<_> = intents.iter().map(|intent| spelt(intent, "13456")).collect();
    assert_eq!(spelt_intents, ["", "6", "56", "3", "1", "14", "13456"]);
    let expected = ["5→56", "4→14", "36→13456", "16→13456", "13→13456"];
    assert_eq!(arrows(&shortened, "13456"), expected);
    assert_eq!(arrows(&removal::base_after_deleting(&base, &set(0b10)), "123456"), expected);
    let substituted = arrows(&removal::substitutions(&base, Attribute::new(1)), "123456");
    assert!(substituted.contains(&"134→13456".to_owned()));
}

#[test]
fn correction_algorithms_5_and_6_examine_the_empty_set() {
    let context = context(&["xx.", "x.x"]);
    let (intents, base) = next_closure(&context);
    assert_eq!(arrows(&base, "abc"), ["→a"]);
    assert_eq!(modified_next_closure(&context, &intents, &ImplicationSet::default()), base);
}

fn partial_base_without_x(rows: &[&str], names: &str) -> Vec<String> {
    let (context, x) = (context(rows), set(1 << (names.len() - 1)));
    let (_, base) = next_closure(&context);
    arrows(
        &removal::partial_base_after_emptying(&base, names.len(), context.has_full_row(), &x),
        names,
    )
}

#[test]
fn correction_lemma_10_an_impossible_premise_implies_the_emptied_attributes() {
    assert!(
        partial_base_without_x(&["x..x", ".x..", "..x."], "abcx").contains(&"bc→abcx".to_owned())
    );
}

#[test]
fn correction_lemma_10_an_emptied_attribute_needs_the_universal_ones() {
    assert_eq!(partial_base_without_x(&["x.x", "xx."], "abx"), ["→a", "ax→abx"]);
    assert_eq!(partial_base_without_x(&["xx", "x."], "ax"), ["→a"]);
}
