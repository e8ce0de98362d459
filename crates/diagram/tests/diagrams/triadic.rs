//! What triadic diagrams show.

use serde_json::json;
use triadica_diagram::{Options, TriadicDiagram};
use triadica_triadic::{MetaModel, MinimumSizes, TriadicContext, TriadicStructure};

use crate::models::*;
use crate::picture::{Picture, distance};

#[test]
fn james_the_professor_is_vertically_above_the_lowest_circle() {
    let (model, names) = careers();
    let diagram = names.triadic(&model);
    let picture = Picture::new(&diagram.to_svg());
    let mut circles = picture.all("triconcept");
    circles.sort_by(|a, b| b.centre()[1].total_cmp(&a.centre()[1]));
    let next =
        circles[1..].iter().find(|circle| circle.centre()[0] == circles[0].centre()[0]).unwrap();
    let concept =
        &json(&diagram.to_json())["concepts"][next.get("data-node").parse::<usize>().unwrap()];
    assert_eq!(
        json!([concept["extent"], concept["intent"], concept["modus"]]),
        json!([["James"], ["Professor"], ["Classroom", "Office"]])
    );
}

#[test]
fn extents_are_on_the_right_intents_at_the_lower_left_and_modi_above() {
    let (model, names) = careers();
    let picture = Picture::new(&names.triadic(&model).to_svg());
    for extension in picture.all("extension") {
        let [[x1, y1], [x2, y2]] = extension.ends();
        let expected = match extension.get("data-dimension") {
            "extent" => 0.0,
            "intent" => -120.0,
            _ => 120.0,
        };
        assert!(((y1 - y2).atan2(x2 - x1).to_degrees() - expected).abs() < 0.1);
    }
}

#[test]
fn a_name_is_at_each_smallest_set_that_has_it() {
    let (model, names) = careers();
    let picture = Picture::new(&names.triadic(&model).to_svg());
    let mut modi: Vec<String> =
        picture.all("conditions").iter().map(|label| label.text()).collect();
    modi.sort();
    assert_eq!(modi, ["Classroom, Library", "Classroom, Office", "Library, Office"]);
}

#[test]
fn side_diagrams_with_no_edges_stay_near_the_triangle() {
    let diagonal = || table(10, 10, |g, m| g == m);
    let model = MetaModel::new(diagonal(), diagonal()).unwrap();
    let sizes = MinimumSizes::new().objects(1).attributes(1).conditions(1);
    let (names, structure) = (Names::numbered(), TriadicStructure::new(&model, sizes));
    for options in [Options::new(), Options::new().draft()] {
        let picture =
            Picture::new(&TriadicDiagram::new(&structure, names.labels(), options).to_svg());
        let longest = |class| {
            let ends = picture.all(class).into_iter().map(|stroke| stroke.ends());
            ends.map(|[from, to]| distance(from, to)).fold(0.0, f64::max)
        };
        assert!(picture.all("edge").is_empty());
        assert!(longest("extension") < longest("line"), "{}", longest("extension"));
    }
}

#[test]
fn one_triconcept_or_none_is_drawn() {
    let names = Names::numbered();
    for layers in [vec![], vec![context(&["x"])]] {
        let diagram = names.triadic(&TriadicContext::from_layers(&layers).unwrap());
        assert_eq!(Picture::new(&diagram.to_svg()).all("triconcept").len(), 1);
    }
    let none = TriadicStructure::new(&careers().0, MinimumSizes::new().objects(4));
    let diagram = TriadicDiagram::new(&none, names.labels(), Options::new());
    assert_eq!(Picture::new(&diagram.to_svg()).all("remark")[0].text(), "no triconcepts");
    assert_eq!(
        json(&diagram.to_json()),
        json!({"schema": "triadica/triadic-diagram/1", "exact": true, "concepts": []})
    );
}
