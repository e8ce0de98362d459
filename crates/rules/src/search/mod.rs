//! The search for rules A → m: one depth-first walk over the premises for each conclusion m.
//!
//! Walks share nothing that changes, so threads never wait for each other, a filter on the conclusion
//! skips whole walks, and memory is given back after each.
//!
//! # Words
//!
//! | word | meaning |
//! |---|---|
//! | position | A column's number in here, the most common first. |
//! | example, exception | An object with the premise that has the conclusion; one that lacks it. |
//! | child | A premise with one more column, at a lower position than all its own. |
//! | open | A premise is open if it, or a larger one, may be that of a wanted rule. |
//!
//! # Invariants
//!
//! 1. **Subsets come first.** Children are visited from the lowest position up. So when the children of
//!    A are examined, those of every A∖{a} are known.
//! 2. **Only an open premise has children,** and all subsets of an open premise are open. So A ∪ {c} is
//!    examined only if c gives an open child of every A∖{a}, as in Apriori.
//! 3. **An open premise has the minimum support** together with the conclusion, and with the attributes
//!    that every premise must include.
//! 4. **For productive rules, it also has fewer exceptions than each subset.** If adding a loses only
//!    examples, then it does so for every larger premise too, and never raises the confidence. And it has
//!    at least one exception, since nothing can beat an exact rule.
//!
//! # Where things are
//!
//! | module | job |
//! |---|---|
//! | [`matrix`] | a table by rows and by columns, and counting in it |
//! | [`goal`] | a table made ready for the search, and its part that has one conclusion |
//! | [`premises`] | the tree of open premises, with the best confidence below each |
//! | [`walk`] | the loop over that tree: start reading here |
//! | [`census`] | a quicker way, if all rules are wanted and only their number |

mod census;
mod goal;
mod matrix;
mod premises;
mod walk;

pub(crate) use census::count_all;
pub(crate) use goal::{Goal, goals};
pub(crate) use walk::Walk;
