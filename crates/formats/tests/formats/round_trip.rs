use proptest::{
    collection::{btree_set, vec},
    prelude::*,
    sample::select,
    test_runner::RngSeed,
};
use triadica_dyadic::{Attribute, Context, Object};
use triadica_formats::{ErrorKind::*, *};
use triadica_triadic::{Condition, Model, TriadicContext};

use crate::{assert_refused, context, read, read_as, sketch};

const AWKWARD: &[&str] = &[
    "</script>",
    "R&D <1>",
    "50%_a\\b",
    "\"",
    "\"q\"",
    "=1+1",
    "'=1",
    "-round",
    "-1",
    "@a",
    "a,b",
    "a;b",
    "a|b",
    "a\tb",
    "x",
    "X.",
    "0",
    "1",
    "2",
    "1.0",
    "true",
    "no",
    "B",
    "T",
    "object",
    "objects",
    "attribute",
    "name",
    "sep=;",
    "# note",
    "{\"",
    "[{",
    "<?xml",
    "[Lattice]",
    "ø",
    "é",
    "e\u{301}",
    "日本",
    "a  b",
    "Total",
    "]]>",
    "a: b;",
    "@relation",
    "---",
    "a\\",
    "\\\"",
    "0110",
    "[x]",
    "**a**",
    "Conditions",
    "Objects \\ Attributes",
    "×",
];

fn name() -> impl Strategy<Value = String> {
    prop_oneof![select(AWKWARD).prop_map(String::from), "[!-~]([ -~]{0,3}[!-~])?"]
}

fn distinct_names() -> impl Strategy<Value = Vec<String>> {
    btree_set(name(), 0..5).prop_map(Vec::from_iter).prop_shuffle()
}

fn dyadic() -> impl Strategy<Value = NamedModel> {
    (vec(name(), 0..5), distinct_names(), any::<u64>()).prop_map(|(objects, attributes, bits)| {
        let (height, width) = (objects.len(), attributes.len());
        let crosses = (0..height * width).filter(|cell| bits >> cell & 1 == 1);
        let pairs = crosses.map(|cell| (Object::new(cell / width), Attribute::new(cell % width)));
        let context = Context::from_pairs(height, width, pairs).unwrap();
        NamedModel::new(Model::Dyadic(context), Names::new(objects, attributes)).unwrap()
    })
}

fn triadic() -> impl Strategy<Value = NamedModel> {
    (vec(name(), 0..5), distinct_names(), distinct_names(), any::<u64>()).prop_map(
        |(objects, attributes, conditions, bits)| {
            let [g, m, b] = [objects.len(), attributes.len(), conditions.len()];
            let cells = (0..g * m * b).filter(|cell| bits >> cell & 1 == 1);
            let triples = cells.map(|n| {
                (Object::new(n / b / m), Attribute::new(n / b % m), Condition::new(n % b))
            });
            let context = TriadicContext::from_triples(g, m, b, triples).unwrap();
            let names = Names::new(objects, attributes).with_conditions(conditions);
            NamedModel::new(Model::Triadic(context), names).unwrap()
        },
    )
}

/// Writes the model and reads it back, with the format left to detection.
fn round_trip(model: &NamedModel, format: Format) -> (NamedModel, Vec<WarningKind>) {
    let mut text = Vec::new();
    let warnings = model.write(format, &mut text).unwrap();
    let file = if format == Format::DataPeeler { "out.data" } else { "out" };
    let back = read_as(file, &text, ReadOptions::new());
    let back = back.unwrap_or_else(|error| panic!("{error}\n{}", String::from_utf8_lossy(&text)));
    (back.into_model(), warnings.iter().map(Warning::kind).collect())
}

fn crosses_by_name(model: &NamedModel) -> Vec<[&str; 3]> {
    let names = model.names();
    let (objects, attributes) = (names.objects(), names.attributes());
    let named = |g: Object, m: Attribute, b| [&*objects[g.index()], &*attributes[m.index()], b];
    let mut crosses: Vec<_> = match model.model().as_triadic() {
        Some(y) => {
            y.triples().map(|(g, m, b)| named(g, m, &*names.conditions()[b.index()])).collect()
        }
        None => context(model).crosses().map(|(g, m)| named(g, m, "")).collect(),
    };
    crosses.sort_unstable();
    crosses
}

fn check_list_of_crosses(model: &NamedModel, format: Format) {
    let (back, warnings) = round_trip(model, format);
    let sizes = |m: &Model| [m.object_count(), m.attribute_count(), m.condition_count()];
    assert_eq!(back.model().cross_count(), model.model().cross_count());
    assert_eq!(sizes(back.model()) != sizes(model.model()), warnings.contains(&WarningKind::Lost));
    if !warnings.contains(&WarningKind::ChangedName) {
        assert_eq!(crosses_by_name(&back), crosses_by_name(model));
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_dyadic_context_survives_writing(model in dyadic()) {
        for format in [Format::Burmeister, Format::Csv, Format::Tsv, Format::Json, Format::ConExp] {
            prop_assert_eq!(round_trip(&model, format), (model.clone(), vec![]), "{}", format);
        }
        check_list_of_crosses(&model, Format::Pairs);
    }

    #[test]
    fn a_markdown_table_reads_back(model in prop_oneof![dyadic(), triadic()], arrows: bool) {
        let mut text = Vec::new();
        let warnings = WriteOptions::new(Format::Markdown).arrows(arrows).write(&model, &mut text).unwrap();
        let back = read_as("out", &text, ReadOptions::new()).unwrap().into_model();
        prop_assert_eq!(back.model().cross_count(), model.model().cross_count());
        prop_assert_eq!(back == model, warnings.is_empty(), "{}", String::from_utf8_lossy(&text));
    }

    #[test]
    fn a_triadic_context_survives_writing(model in triadic()) {
        for format in [Format::Json, Format::LatticeMiner] {
            prop_assert_eq!(round_trip(&model, format), (model.clone(), vec![]), "{}", format);
        }
        check_list_of_crosses(&model, Format::Csv);
        check_list_of_crosses(&model, Format::Tsv);
        if model.model().cross_count() > 0 {
            check_list_of_crosses(&model, Format::DataPeeler);
        }
    }
}

#[test]
fn empty_rows_and_columns_survive_or_are_reported() {
    let model = read(",a,b,c\ng1,x,,\ng2,,,\ng3,x,x,\n").unwrap().into_model();
    for &format in
        Format::ALL.iter().filter(|format| format.writes_dyadic() && **format != Format::Latex)
    {
        let (back, warnings) = round_trip(&model, format);
        let expected = match format {
            Format::Pairs => "a b | g1:x. g3:xx",
            Format::Fimi => "1 2 | 1:x. 2:.. 3:xx",
            _ => "a b c | g1:x.. g2:... g3:xx.",
        };
        assert_eq!(sketch(&back), expected);
        assert_eq!(warnings.contains(&WarningKind::Lost), back != model);
    }
}

#[test]
fn a_line_break_in_a_name_is_replaced_only_where_it_must_be() {
    let model = read(",\"a\nb\",a b\ng,x,\n").unwrap().into_model();
    let (back, warnings) = round_trip(&model, Format::Burmeister);
    assert_eq!(back.names().attributes(), ["a b_2", "a b"]);
    assert_eq!(warnings, [WarningKind::ChangedName]);
    for format in [Format::Csv, Format::ConExp, Format::Json] {
        assert_eq!(round_trip(&model, format).0, model);
    }
}

#[test]
fn no_written_cell_is_a_formula() {
    let mut text = Vec::new();
    read(",=1+1,-round\n@g,x,\n").unwrap().model().write(Format::Csv, &mut text).unwrap();
    assert_eq!(text, b",'=1+1,'-round\n'@g,1,0\n");
}

#[test]
fn a_meta_model_is_written_as_its_triadic_context() {
    let careers = Example::find("careers").unwrap().model();
    assert_eq!(sketch(&round_trip(&careers, Format::Json).0), sketch(&careers));
    let mut text = Vec::new();
    assert_refused(careers.write(Format::Burmeister, &mut text), Unsupported, &["--given"]);
    assert!(text.is_empty());
    let too_small = careers.write(Format::Json, &mut [0; 8][..]);
    assert_refused(too_small, Io(std::io::ErrorKind::WriteZero), &[]);
}

#[test]
fn other_programs_get_what_they_can_read() {
    let model = read(",süß & 🍯\ng,x\ng,\n").unwrap().into_model();
    let written = |format| {
        let mut text = Vec::new();
        model.write(format, &mut text).unwrap();
        String::from_utf8(text).unwrap()
    };
    assert!(written(Format::ConExp).contains("s&#252;&#223; &amp; &#127855;"));
    assert_eq!(round_trip(&model, Format::ConExp).0, model);
    let json: serde_json::Value = serde_json::from_str(&written(Format::ConexpClj)).unwrap();
    assert_eq!(json.as_object().unwrap().len(), ["objects", "attributes", "incidence"].len());
    let (back, warnings) = round_trip(&model, Format::ConexpClj);
    assert_eq!(sketch(&back), "süß & 🍯 | g:x g_2:.");
    assert_eq!(warnings, [WarningKind::ChangedName]);
}
