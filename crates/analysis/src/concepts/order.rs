//! The order among the concepts, as the writers read it.

use std::{iter::Peekable, sync::Arc};

use triadica_dyadic::Lattice;
use triadica_formats::Names;
use triadica_triadic::TriadicStructure;

use super::concept::Entry;
use crate::error::Result;

pub(super) enum Order {
    NotAsked,
    Lattice(Lattice),
    /// The covering pairs among the concepts of highest delta.
    Chosen(Vec<(usize, usize)>),
    /// Shared with the iterator over its triconcepts.
    Triadic(Arc<TriadicStructure>),
}

impl Order {
    /// The covering pairs of one cross table's concepts, ascending.
    pub(super) fn covers(&self) -> Option<Box<dyn ExactSizeIterator<Item = (usize, usize)> + '_>> {
        match self {
            Self::Lattice(lattice) => Some(Box::new(lattice.covers())),
            Self::Chosen(covers) => Some(Box::new(covers.iter().copied())),
            Self::NotAsked | Self::Triadic(_) => None,
        }
    }
}

/// All that a writer needs.
pub(super) struct Listing<'a> {
    pub(super) names: &'a Names,
    pub(super) is_triadic: bool,
    pub(super) has_stability: bool,
    pub(super) entries: Box<dyn Iterator<Item = Result<Entry>> + 'a>,
    pub(super) order: &'a Order,
}

/// Takes the upper neighbours of `lower` from the front of ascending covering pairs.
pub(super) fn upper_covers(
    covers: &mut Peekable<impl Iterator<Item = (usize, usize)>>,
    lower: usize,
) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || covers.next_if(|cover| cover.0 == lower)).map(|cover| cover.1)
}

/// The upper neighbours of `lower` among ascending covering pairs.
pub(super) fn upper_covers_in(
    covers: &[(usize, usize)],
    lower: usize,
) -> impl Iterator<Item = usize> {
    let rest = &covers[covers.partition_point(|cover| cover.0 < lower)..];
    rest.iter().take_while(move |cover| cover.0 == lower).map(|cover| cover.1)
}
