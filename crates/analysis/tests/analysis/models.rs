use triadica_analysis::{
    Answer, Changes, ErrorKind, Loader, Model, Padding, ReadOptions, ResultFormat, Side, Source,
    WarningKind,
};

use crate::shop;

#[test]
fn memory_and_files_give_one_model() {
    let baskets = [("Ada", vec!["tea"]), ("Bo", vec!["cola", "jam"])];
    let shelves = [("tea", "drink"), ("cola", "drink"), ("jam", "sweet")];
    let from_memory =
        Model::read_tables(Source::baskets("k1", baskets), Source::pairs("k2", shelves));
    let from_text = Model::read_tables(
        Source::bytes("k1", ",tea,cola,jam\nAda,x,,\nBo,,x,x\n"),
        Source::bytes("k2", ",drink,sweet\njam,,x\ntea,x,\ncola,x,\n"),
    );
    assert_eq!(from_memory.unwrap().as_named_model(), from_text.unwrap().as_named_model());
}

#[test]
fn a_dropped_row_does_not_shape_the_scale() {
    let table = Source::bytes("sizes.csv", ",size\nAda,small\nBo,large\nTotal,2\n");
    let loader = Loader::new()
        .options(ReadOptions::new().scale("nominal".parse().unwrap()))
        .changes(Changes::new().drop_objects(["Total"]));
    let mut attributes = loader.read(table).unwrap().attributes().to_vec();
    attributes.sort();
    assert_eq!(attributes, ["size=large", "size=small"]);
}

#[test]
fn changes_have_one_order_however_they_are_given() {
    // Ada and Cy differ only in jam, so they are equal once that is gone, or among the drinks.
    let objects = |changes: Changes| shop().changed(&changes).unwrap().objects().to_vec();
    assert_eq!(objects(Changes::new().clarify(true)), ["Ada", "Bo", "Cy"]);
    assert_eq!(objects(Changes::new().clarify(true).drop(["jam"])), ["Ada", "Bo"]);
    assert_eq!(objects(Changes::new().clarify(true).given(["drink"])), ["Ada", "Bo"]);
}

#[test]
fn recovering_leaves_no_padding() {
    let padded = shop().changed(&Changes::new().pad(Padding::K2).pad(Padding::Robust)).unwrap();
    let text = |list: Result<triadica_analysis::Concepts, _>| {
        list.unwrap().to_text(ResultFormat::Text).unwrap()
    };
    assert_eq!(
        text(padded.concepts().recover(Side::K1).list()),
        text(shop().side(Side::K1).unwrap().concepts().list())
    );
}

#[test]
fn a_failed_change_keeps_the_warnings_of_reading() {
    let k1 = Source::bytes("k1.csv", ",tea,jam\nAda,x,x\n");
    let k2 = Source::bytes("k2.csv", ",drink\ntea,x\n");
    let loader = Loader::new().changes(Changes::new().empty(["milk"]));
    let error = loader.read_tables(k1, k2).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::UnknownName);
    assert_eq!(error.warnings()[0].kind(), WarningKind::AttributeWithoutRow);
}

#[test]
fn rolled_up_an_object_has_the_conditions_of_its_attributes() {
    let table =
        Model::read(Source::bytes("table", ",sweet,drink\nAda,x,x\nBo,x,x\nCy,,x\n")).unwrap();
    let triples = [
        ("Ada", "jam", "sweet"),
        ("Bo", "cola", "drink"),
        ("Ada", "tea", "drink"),
        ("Bo", "cola", "sweet"),
        ("Cy", "tea", "drink"),
    ];
    for model in [shop(), Model::read(Source::triples("triples", triples)).unwrap()] {
        let rolled_up = model.changed(&Changes::new().rolled_up()).unwrap();
        assert_eq!(rolled_up.as_named_model(), table.as_named_model());
    }
    assert_eq!(
        table.changed(&Changes::new().rolled_up()).unwrap_err().kind(),
        ErrorKind::Unsupported
    );
}
