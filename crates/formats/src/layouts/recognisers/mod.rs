//! One recogniser for each layout. It says what speaks for its own layout, and knows of no other.

mod baskets;
mod clues;
mod evidence;
mod table;
mod tuples;

pub(super) use baskets::baskets;
pub(super) use clues::Clues;
pub(super) use evidence::{Evidence, Strength};
pub(super) use table::table;
pub(super) use tuples::{pairs, triples};
