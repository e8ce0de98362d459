//! The layout of a triadic diagram as JSON.

use serde::Serialize;

use super::coordinates::{Coordinates, Shape};
use super::sets::Sets;
use crate::render::{self, DIMENSION_NAMES};

pub(super) fn json(shape: &Shape, coordinates: &Coordinates, sets: &Sets) -> String {
    let placed = |(index, classes): (usize, &[usize; 3])| {
        let [extent, intent, modus] =
            [0, 1, 2].map(|dimension| sets.names(dimension, classes[dimension]));
        let off_line = coordinates.off_line[index].map(|dimension| MissedLine {
            dimension: DIMENSION_NAMES[dimension],
            coordinate: coordinates.lines[dimension][classes[dimension]],
        });
        PlacedTriconcept { extent, intent, modus, position: coordinates.positions[index], off_line }
    };
    render::json(&Document {
        schema: "triadica/triadic-diagram/1",
        exact: coordinates.off_line_count() == 0,
        concepts: shape.classes.iter().enumerate().map(placed).collect(),
    })
}

#[derive(Serialize)]
struct Document<'a> {
    schema: &'a str,
    exact: bool,
    concepts: Vec<PlacedTriconcept<'a>>,
}

#[derive(Serialize)]
struct PlacedTriconcept<'a> {
    extent: Vec<&'a str>,
    intent: Vec<&'a str>,
    modus: Vec<&'a str>,
    position: [f64; 3],
    #[serde(skip_serializing_if = "Option::is_none")]
    off_line: Option<MissedLine>,
}

#[derive(Serialize)]
struct MissedLine {
    dimension: &'static str,
    coordinate: f64,
}
