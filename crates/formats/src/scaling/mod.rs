//! Conceptual scaling: from a table of values to a table of crosses (Ganter and Wille, section 1.3).

mod amounts;
mod apply;
mod column;
mod dates;
mod doubts;
mod gaps;
mod labels;
mod lists;
mod marks;
mod opposites;
mod ranking;
mod refusal;
mod scaler;
mod two_faced;
mod unused;
mod value_table;

pub(crate) use apply::context_of;
pub(crate) use refusal::{any_scale, is_sum, names_advice};
pub(crate) use value_table::{Cell, ValueTable};
