//! Everything that the page's script is given. `page/script/types.d.ts` describes the same shape.

use serde::Serialize;
use triadica_triadic::Model;

use super::associations::{self, Associations};
use super::builder::Report;
use super::classes::Classes;
use super::error::ReportError;
use super::floors;
use super::incidence::Incidence;
use super::lattices::{self, Drawing};
use super::positions::positions;
use super::rules::{self, Base};
use super::triconcepts::Triconcepts;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Document<'a> {
    pub(super) title: &'a str,
    kind: &'static str,
    /// By dimension. There are only the objects that `incidence` lists.
    names: [Vec<&'a str>; 3],
    object_count: usize,
    /// The least numbers of objects, attributes and conditions that the caller asked for.
    minimum: [usize; 3],
    incidence: Incidence,
    classes: Vec<Class>,
    has_all_classes: bool,
    k2_lattice: Option<Drawing>,
    triconcepts: Option<Triconcepts>,
}

#[derive(Serialize)]
struct Class {
    conditions: Vec<usize>,
    base: Base,
    associations: Option<Associations>,
    lattice: Option<Drawing>,
}

impl<'a> Document<'a> {
    pub(super) fn new(report: &'a Report) -> Result<Self, ReportError> {
        let model = report.model;
        let incidence = Incidence::new(model, report.labels);
        let listed = incidence.listed_objects();
        let chosen = Classes::new(report, &incidence);
        let of_classes = || {
            let floors = floors::of_classes(report, &chosen);
            let rules = || {
                rayon::join(
                    || rules::bases(report, &chosen, &floors),
                    || associations::of_classes(report, &chosen, &floors),
                )
            };
            rayon::join(rules, || lattices::of_classes(report, &chosen, &floors))
        };
        let (((bases, associations), lattices), triconcepts) = rayon::join(of_classes, || {
            model.as_triadic().map(|triadic| Triconcepts::new(report, triadic, listed))
        });
        let triconcepts = triconcepts.map(|found| found.ok_or(ReportError::Stopped)).transpose()?;
        let mut lattices = lattices.ok_or(ReportError::Stopped)?.into_iter();
        let rules = bases?.into_iter().zip(associations.ok_or(ReportError::Stopped)?);
        let classes =
            chosen.sets.iter().zip(rules).map(|(conditions, (base, associations))| Class {
                conditions: positions(conditions.iter()),
                base,
                associations,
                lattice: lattices.next(),
            });
        let (kind, k2_lattice) = match model {
            Model::Dyadic(_) => ("dyadic", None),
            Model::Meta(meta) => {
                ("meta-model", Some(lattices::of_k2(report, meta).ok_or(ReportError::Stopped)?))
            }
            _ => ("triadic", None),
        };
        let counts = [listed, model.attribute_count(), model.condition_count()];
        Ok(Self {
            title: &report.title,
            kind,
            names: [0, 1, 2].map(|dimension| report.labels.names(dimension, 0..counts[dimension])),
            object_count: model.object_count(),
            minimum: [report.min_support, report.min_attributes, report.min_conditions],
            classes: classes.collect(),
            has_all_classes: chosen.is_complete,
            incidence,
            k2_lattice,
            triconcepts,
        })
    }
}
