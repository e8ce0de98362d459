use triadica_dyadic::{Attribute, Context};
use triadica_formats::{ErrorKind::*, *};
use triadica_triadic::{MinimumSizes, Model, Padding};

use crate::{assert_refused, context, read, sketch};

fn model(text: &str) -> NamedModel {
    read(text).unwrap().into_model()
}

fn example(name: &str) -> NamedModel {
    Example::find(name).unwrap().model()
}

#[test]
fn typed_names_become_sets() {
    let names = Names::new(["g", "h", "g"], ["a", "b", "a,b", "x, y", "é"]);
    let indices = |values: &[&str]| {
        names.attribute_set(values).unwrap().iter().map(Attribute::index).collect::<Vec<_>>()
    };
    assert_eq!(indices(&["a,b"]), [2]);
    assert_eq!(indices(&["b, a"]), [0, 1]);
    assert_eq!(indices(&["a", "b"]), [0, 1]);
    assert_eq!(indices(&["x, y,a,", "e\u{301}"]), [0, 3, 4]);
    assert_eq!(indices(&[""]), [0; 0]);
    assert_eq!(names.object_set(["g"]).unwrap().len(), 2);
    assert_refused(names.attribute_set(["A"]), UnknownName, &["did you mean \"a\""]);
    assert_refused(
        names.condition_set(["h"]),
        UnknownName,
        &["among the objects", "no conditions"],
    );
}

#[test]
fn names_must_fit_their_model() {
    let named = |attributes: &[&str]| {
        let context = Context::from_rows(&["x."]).unwrap();
        NamedModel::new(Model::Dyadic(context), Names::new(["g"], attributes.iter().copied()))
    };
    assert_refused(named(&["a"]), Malformed, &["2 attributes"]);
    assert_refused(named(&["a", " a"]), Malformed, &["both named"]);
    assert_refused(named(&["a", ""]), Malformed, &["no name"]);
}

#[test]
fn dropping_columns_down_to_none() {
    let mut model = model(",a,b\ng1,x,\ng2,,x\n");
    assert_eq!(context(&model).concepts().count(), 4);
    for (name, expected, concepts) in [("b", "a | g1:x g2:.", 2), ("a", " | g1: g2:", 1)] {
        model = model.drop_attributes(&model.names().attribute_set([name]).unwrap());
        assert_eq!(
            (sketch(&model).as_str(), context(&model).concepts().count()),
            (expected, concepts)
        );
    }
}

#[test]
fn edits_keep_names_with_their_crosses() {
    let careers = example("careers");
    let names = careers.names();
    let edited = (careers.drop_objects(&names.object_set(["Jack"]).unwrap()))
        .empty_attributes(&names.attribute_set(["Librarian"]).unwrap());
    assert_eq!(sketch(&edited), "James/Professor/Classroom James/Professor/Office");
    let in_office = careers.conditional_context(&names.condition_set(["Office"]).unwrap());
    assert_eq!(sketch(&in_office), "Student Librarian Professor | Jack:... Jason:.x. James:..x");
}

#[test]
fn padding_gets_names_that_clash_with_none() {
    let padded = model(",E_m\nE_m_2,\n").padded(Padding::Robust).unwrap();
    assert_eq!(sketch(&padded), "E_m E_m_3 | E_m_2:.x");
    assert_refused(padded.padded(Padding::K1), Unsupported, &["meta-model"]);
    let both = example("careers").padded(Padding::K1).unwrap().padded(Padding::K2).unwrap();
    assert_eq!(both.names().objects()[3..], ["E_g"]);
    assert_eq!(both.names().attributes()[3..], ["E_m", "E_m_2"]);
    assert_eq!(both.names().conditions()[3..], ["E_b"]);
}

#[test]
fn a_hundred_thousand_alternating_rows_clarify_to_two() {
    let rows: String = (0..100_000).map(|g| format!("g{g},{}\n", ["x,", ",x"][g % 2])).collect();
    assert_eq!(sketch(&model(&format!(",a,b\n{rows}")).clarified()), "a b | g0:x. g1:.x");
}

#[test]
fn clarifying_and_reducing() {
    let table = model(",a,b,c,all\ng,x,,x,x\nh,,x,,x\nmeet,,,,x\n");
    assert_eq!(sketch(&table.clarified()), "a b all | g:x.x h:.xx meet:..x");
    assert_eq!(sketch(&table.reduced().unwrap()), "a b | g:x. h:.x");
    let triples = model("g,m,b\nh,m,b\ng,n,b\nh,n,b\ng,o,c\nh,o,c\n");
    assert_eq!(sketch(&triples.clarified()), "g/m/b g/o/c");
    assert_refused(triples.reduced(), Unsupported, &["--given"]);
    let [k1, k2] =
        [",l,m,n\ng,x,x,x\nh,x,x,x\n", ",b\nl,x\nm,x\nn,\n"].map(|text| Source::bytes("", text));
    let meta = read_meta_model(k1, k2).unwrap().into_model().clarified();
    assert_eq!(sketch(&meta.k1().unwrap()), "l n | g:xx");
}

#[test]
fn careers_is_the_papers_example() {
    let careers = example("careers");
    assert_eq!(
        sketch(&careers.k1().unwrap()),
        "Student Librarian Professor | Jack:x.. Jason:.x. James:..x"
    );
    assert_eq!(
        sketch(&careers.k2().unwrap()),
        "Classroom Library Office | Student:xx. Librarian:.xx Professor:x.x"
    );
    assert_refused(Example::find("carers"), UnknownName, &["did you mean \"careers\""]);
}

#[test]
fn dishes_is_small_and_its_rules_depend_on_the_conditions() {
    let dishes = example("dishes");
    let relation = dishes.model().as_triadic().unwrap();
    assert!((15..=30).contains(&relation.triconcepts(MinimumSizes::default()).count()));
    let set = |names: &str| dishes.names().attribute_set([names]).unwrap();
    let closure_of_butter = |conditions: &str| {
        let conditions = dishes.names().condition_set([conditions]).unwrap();
        relation.conditional_context(&conditions).closure(&set("butter"))
    };
    assert_eq!(closure_of_butter("gluten-free"), set("butter,eggs"));
    assert_eq!(closure_of_butter("vegan").len(), dishes.names().attributes().len());
}
