use triadica_formats::{ErrorKind::*, *};

use crate::{assert_refused, read, read_with, scale};

#[test]
fn declared_sizes_allocate_nothing() {
    assert_refused(read("B\n\n1000000000\n1000000000\n\n"), Limit, &["line 3", "objects"]);
    assert_refused(
        read("B\n\n1\n99999999999999999999999999\n\n"),
        Limit,
        &["line 4", "attributes"],
    );
    assert_refused(read("B\n\n99999999\n99999999\n\ng\n"), Malformed, &["object 2 of 99999999"]);
    assert_refused(read("T\n\n1\n1\n1\n1000000000000\n"), Limit, &["triples"]);
    assert_refused(read("[Lattice]\n1000000000\n1\n"), Limit, &["line 2"]);
    assert_refused(read(r#"[{},{"Count":1000000000,"Data":[]}]"#), Malformed, &["1000000000 rows"]);
}

#[test]
fn a_file_past_the_limit_is_not_loaded() {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(limits::BYTES as u64 + 1).unwrap();
    assert_refused(triadica_formats::read(file.path()), Limit, &["bytes"]);
}

#[test]
fn deep_nesting_is_refused() {
    assert_refused(read(r#"{"context":"#.repeat(100_000)), Limit, &["recursion"]);
    assert_refused(read(format!(r#"[{{"ObjNames":{}"#, "[".repeat(100_000))), Limit, &[]);
    assert_refused(read(format!(r#"{{"other":{}"#, "[".repeat(100_000))), Malformed, &["JSON"]);
    assert_refused(
        read(format!("<ConceptualSystem>{}", "<a>".repeat(100_000))),
        Limit,
        &["nesting"],
    );
}

#[test]
fn xml_entities_are_never_expanded() {
    let text = r#"<?xml version="1.0"?><!DOCTYPE a [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><ConceptualSystem>&b;"#;
    assert_refused(read(text), Limit, &["entities"]);
    assert_refused(read("<ConceptualSystem>&b;</ConceptualSystem>"), Malformed, &["entity"]);
}

#[test]
fn products_and_scales_are_counted_before_they_are_made() {
    let set = (0..1000).map(|n| n.to_string()).collect::<Vec<_>>().join(",");
    let options = ReadOptions::new().format(Format::DataPeeler);
    assert_refused(
        read_with(format!("{set} {set} {set}\n"), options),
        Limit,
        &["1000000000 triples"],
    );
    let rows: String = (0..11_000).map(|n| format!("g{n},{n}\n")).collect();
    assert_refused(
        read_with(format!(",n\n{rows}"), scale("interordinal:all")),
        Limit,
        &["crosses"],
    );
}

#[test]
fn a_sparse_file_never_costs_its_rectangle() {
    let pairs: String = (0..100_000).map(|n| format!("g{n},m{n}\n")).collect();
    let model = read(pairs).unwrap().into_model().into_parts().0;
    assert_eq!([model.object_count(), model.attribute_count(), model.cross_count()], [100_000; 3]);
}

#[test]
fn short_files_of_other_tools_stand_for_little() {
    assert_refused(read("A\n99999999\n0\n"), Malformed, &["too short"]);
    assert_refused(
        read(format!("conexp-clj simple\n{}", "[".repeat(100_000))),
        Limit,
        &["nesting"],
    );
    let columns: String = (0..5000).map(|n| format!("@attribute a{n} {{low,high}}\n")).collect();
    let omitted = format!("@relation r\n{columns}@data\n{}", "{}\n".repeat(5000));
    assert_refused(read(omitted), Limit, &["omitted values"]);
}
