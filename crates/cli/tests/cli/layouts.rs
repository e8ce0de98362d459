//! `draw --layout`. The way from a drag in the page to this command is tested in `crates/diagram/page`.

use serde_json::{Value, json};

use crate::scratch::{Scratch, list};

/// Its lattice is a diamond.
const PETS: &str = ",swims,barks\nfish,x,\ndog,,x\n";

fn diamond() -> Value {
    json!({"schema": "triadica/layout/1", "min_support": 0, "concepts": [
        {"intent": [], "position": [0, 120]},
        {"intent": ["barks"], "position": [-70, 40],
         "attribute_label": {"offset": [-30, 50], "align": "right", "leader": true, "lines": ["barks"]}},
        {"intent": ["swims"], "position": [45.5, 80]},
        {"intent": ["swims", "barks"], "position": [0, -10]},
    ]})
}

fn with_layout(layout: &Value) -> Scratch {
    Scratch::new().with("pets.csv", PETS).with("layout.json", layout.to_string())
}

/// The positions in tenths of a pixel, measured from the first.
pub(crate) fn shape(document: &Value) -> Vec<[i64; 2]> {
    let concepts = list(&document["concepts"]);
    let at = |concept: &Value, axis: usize| concept["position"][axis].as_f64().unwrap();
    let from_first = |concept| {
        [0, 1].map(|axis| (10.0 * (at(concept, axis) - at(&concepts[0], axis))).round() as i64)
    };
    concepts.iter().map(from_first).collect()
}

#[test]
fn nodes_and_labels_are_where_the_layout_puts_them() {
    let scratch = with_layout(&diamond());
    let command = "draw pets.csv --layout layout.json";
    assert_eq!(scratch.run(command).stderr, "");
    assert_eq!(shape(&scratch.json(command)), shape(&diamond()));

    let dot = scratch.ok(&format!("{command} --format dot"));
    let position = |name: &str| -> Vec<f64> {
        let (_, rest) = dot.split_once(&format!("{name} [pos=\"")).unwrap();
        rest.split_once('!').unwrap().0.split(',').map(|number| number.parse().unwrap()).collect()
    };
    // The leader ends at the label's nearest corner, half a line of 14 pixels under its anchor.
    let (node, end) = (position("c1"), position("leader0"));
    assert_eq!([end[0] - node[0], end[1] - node[1]].map(f64::round), [-30.0, 43.0]);
    for name in ["fish", "dog", "swims", "barks"] {
        assert!(dot.contains(name), "{name} is missing from {dot}");
    }
}

#[test]
fn every_format_follows_the_layout() {
    let mut moved = diamond();
    moved["concepts"][2]["position"] = json!([90, 60]);
    let scratch = with_layout(&diamond()).with("moved.json", moved.to_string());
    for extension in ["svg", "pdf", "png", "tex", "dot", "json"] {
        let [first, second] = ["layout", "moved"].map(|layout| {
            scratch.ok(&format!("draw pets.csv --layout {layout}.json -o figure.{extension}"));
            std::fs::read(scratch.path(&format!("figure.{extension}"))).unwrap()
        });
        assert_ne!(first, second, "{extension}");
    }
}

#[test]
fn a_layout_is_keyed_by_names_and_takes_its_text_from_the_model() {
    let scratch = with_layout(&diamond()).with("later.csv", ",barks,swims\nwolf,x,\neel,,x\n");
    let command = "draw later.csv --layout layout.json";
    assert_eq!(shape(&scratch.json(command)), shape(&diamond()));
    assert!(scratch.ok(command).contains(">wolf<"));
    assert!(!scratch.ok(&format!("{command} --labels counts")).contains(">wolf<"));
}

#[test]
fn the_json_of_a_picture_is_a_layout() {
    for flags in ["--given vegan", "--side k1 --top 9", "--side k1 --min-support 6", "--side k2"] {
        let (scratch, command) = (Scratch::new(), format!("draw --example dishes {flags}"));
        scratch.ok(&format!("{command} -o first.json"));
        let [first, again] =
            [&command, &format!("{command} --layout first.json")].map(|it| scratch.json(it));
        assert_eq!((shape(&again), &again["covers"]), (shape(&first), &first["covers"]), "{flags}");
    }
    let scratch = Scratch::new();
    scratch.ok("draw --example dishes --side k1 --top 9 -o top.json");
    scratch.refuses(
        "draw --example dishes --layout top.json",
        "choose the table with --given or --side",
    );
    scratch.refuses("draw --example dishes --side k1 --layout top.json", "--top, give that again");
    scratch.ok("draw --example careers -o triangle.json");
    scratch.refuses("draw --example careers --layout triangle.json", "only a line diagram");
}

#[test]
fn a_layout_that_does_not_fit_is_refused_with_the_reason() {
    let faults = [
        ("/concepts/1/intent", json!(["purrs"]), "the model has no attribute named purrs"),
        ("/concepts/1/intent", json!(["swims"]), "places {swims} twice"),
        (
            "/concepts/1/position",
            json!([-70, 120]),
            "breaks the order: {barks} is a subconcept of {}",
        ),
        ("/concepts/1/position", json!([45.5, 80]), "{barks} and {swims} at the same place"),
        ("/concepts/1/position", json!([1e300, 40]), "must be within ±14,000"),
        ("/concepts/1/position", json!([1, null]), "cannot read the layout"),
        ("/concepts/1/position", json!([1, 2, 3]), "cannot read the layout"),
        ("/concepts/1/attribute_label/offset", json!([0, -1e9]), "a label of {barks}"),
        ("/concepts/1/attribute_label/align", json!("\u{1b}[2J"), "\\u{1b}[2J"),
        ("/concepts", json!([]), "places no concept"),
        ("/concepts", json!([diamond()["concepts"][0]]), "no place for the concept {barks}"),
        ("/min_support", json!(1), "places {swims, barks}, which has 0 objects"),
        ("/schema", json!("triadica/layout/2"), "use a later one"),
        ("/schema", json!(null), "this is no layout"),
    ];
    for (pointer, value, reason) in faults {
        let mut layout = diamond();
        *layout.pointer_mut(pointer).unwrap() = value;
        let scratch = with_layout(&layout);
        scratch.refuses("draw pets.csv --layout layout.json -o figure.svg", reason);
        scratch.refuses("draw pets.csv --layout layout.json", "error: layout.json: ");
        assert_eq!(scratch.files(), ["layout.json", "pets.csv"]);
    }

    let scratch =
        with_layout(&diamond()).with("seals.csv", ",swims,barks\nfish,x,\nseal,x,x\ncat,,\n");
    let reason = "{barks} is no concept, since every object with that also has swims";
    scratch.refuses("draw seals.csv --layout layout.json", reason);
    scratch
        .refuses("draw pets.csv --layout layout.json --top 2", "a layout chooses its own concepts");
    scratch.refuses("draw pets.csv --layout layout.json -o layout.json", "would replace the input");
    scratch.refuses("draw pets.csv --layout missing.json", "missing.json");
    scratch.refuses("draw pets.csv --layout pets.csv", "line 1 column 1");

    let mut layout = diamond();
    layout["given"] = json!(["Attic"]);
    with_layout(&layout)
        .refuses("draw --example careers --layout layout.json", "no condition named Attic");
}

#[test]
fn a_layout_that_misleads_gets_a_warning() {
    let faults = [
        // A circle is on a strange edge.
        ("/concepts/2/position", json!([-35, 80])),
        // The label of barks is beside the circle of swims.
        ("/concepts/1/attribute_label", json!({"offset": [115, 55]})),
        // Its leader passes through that circle.
        (
            "/concepts/1/attribute_label",
            json!({"offset": [231, 87], "align": "left", "leader": true}),
        ),
        // It covers that circle, and its own.
        ("/concepts/1/attribute_label", json!({"offset": [125, 40], "leader": true})),
        ("/concepts/1/attribute_label", json!({"offset": [0, 0]})),
    ];
    for (pointer, value) in faults {
        let mut layout = diamond();
        *layout.pointer_mut(pointer).unwrap() = value;
        let outcome = with_layout(&layout).run("draw pets.csv --layout layout.json");
        assert!(outcome.status == 0 && outcome.stderr.contains("move them apart"), "{outcome:?}");
    }
}

fn is_warned_of(layout: &Value) -> bool {
    with_layout(layout).run("draw pets.csv --layout layout.json").stderr.contains("move them apart")
}

#[test]
fn a_leader_settles_a_doubt_only_if_it_can_be_seen() {
    for (rise, is_in_doubt) in [(14.5, true), (25.0, false)] {
        let mut layout = diamond();
        layout["concepts"][2]["position"] = json!([-45, 40]);
        layout["concepts"][1]["attribute_label"] =
            json!({"offset": [0, rise], "align": "left", "leader": true});
        assert_eq!(is_warned_of(&layout), is_in_doubt, "{rise}");
    }
}

#[test]
fn labels_on_each_other_get_a_warning() {
    for (rise, overlap) in [(55, true), (64, false)] {
        let mut layout = diamond();
        layout["concepts"][1]["object_label"] =
            json!({"offset": [-30, rise], "align": "right", "leader": true});
        assert_eq!(is_warned_of(&layout), overlap, "{rise}");
    }
}
