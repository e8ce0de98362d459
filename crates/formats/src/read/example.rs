//! The built-in examples.

use super::dispatch::read_meta_model;
use crate::{
    diagnostics::{Error, ErrorKind, Result, listed, quoted, suggestion},
    input::Source,
    model::NamedModel,
};

/// A small meta-model that comes with the library.
///
/// ```
/// let careers = triadica_formats::Example::find("careers")?.model();
/// assert_eq!(careers.names().objects(), ["Jack", "Jason", "James"]);
/// # Ok::<(), triadica_formats::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Example {
    name: &'static str,
    description: &'static str,
    k1: &'static str,
    k2: &'static str,
}

impl Example {
    /// Every example.
    pub const ALL: &'static [Self] = &[
        Self {
            name: "dishes",
            description: "Everyday dishes, their ingredients, and the diets that allow each ingredient",
            k1: include_str!("../../data/dishes.k1.csv"),
            k2: include_str!("../../data/dishes.k2.csv"),
        },
        Self {
            name: "careers",
            description: "People, their careers and where those are pursued (Wang, Tables 1 and 2)",
            k1: include_str!("../../data/careers.k1.csv"),
            k2: include_str!("../../data/careers.k2.csv"),
        },
        Self {
            name: "cafe",
            description: "360 invented orders at a café, whose habits all have exceptions, and its menu",
            k1: include_str!("../../data/cafe.k1.csv"),
            k2: include_str!("../../data/cafe.k2.csv"),
        },
    ];

    /// The example with this name.
    pub fn find(name: &str) -> Result<Self> {
        let names = || Self::ALL.iter().map(Self::name);
        let found = Self::ALL.iter().find(|example| example.name.eq_ignore_ascii_case(name));
        found.copied().ok_or_else(|| {
            let (all, near) = (listed(names()), suggestion(name, names()));
            let message =
                format!("no example is named {}; the examples are {all}{near}", quoted(name));
            Error::new(ErrorKind::UnknownName, message)
        })
    }

    /// The name, as [`find`](Self::find) takes it.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// What it is about, in one line.
    pub fn description(&self) -> &'static str {
        self.description
    }

    /// The meta-model.
    pub fn model(&self) -> NamedModel {
        let [k1, k2] = [self.k1, self.k2].map(|table| Source::bytes(self.name, table));
        read_meta_model(k1, k2).expect("the built-in tables are well formed").into_model()
    }
}
