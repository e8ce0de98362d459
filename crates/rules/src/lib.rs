//! Rules with a confidence, for data with exceptions: most objects that have A also have m.
//!
//! ```
//! use triadica_dyadic::Context;
//! use triadica_rules::{Miner, Ranking, Ratio};
//!
//! let baskets = Context::from_rows(&["xx.", "xx.", "xxx", "x..", "..x", "..x"])?;
//! let miner = Miner::new().min_confidence(Ratio::percent(70));
//! let best = miner.best(&[baskets], Ranking::Leverage, 2)?;
//! assert_eq!(best.iter().map(|rule| rule.counts().confidence()).collect::<Vec<_>>(), [1.0, 0.75]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A [`Miner`] holds the [`Kind`] of rule, the thresholds and the filters. It lists the rules, counts
//! them, or finds the best N. [`Counts`] defines the measures. Everything is exact: thresholds and
//! ranks are compared in integers, and no result depends on the number of threads.
//!
//! A miner takes several tables at once, such as the conditional contexts of a triadic context, and
//! ranks their rules together.
//!
//! # Literature
//!
//! - R. Agrawal, T. Imieliński and A. Swami, "Mining association rules between sets of items in large
//!   databases", SIGMOD 1993. Support and confidence.
//! - R. J. Bayardo, R. Agrawal and D. Gunopulos, "Constraint-based rule mining in large, dense
//!   databases", ICDE 1999. Improvement, and one search for each conclusion.
//! - G. I. Webb, "Discovering significant patterns", *Machine Learning* 68 (2007), 1–33. Productive rules.
//! - G. I. Webb and S. Zhang, "K-optimal rule discovery", *Data Mining and Knowledge Discovery* 10
//!   (2005), 39–79. The best N by leverage.
//! - M. Luxenburger, "Implications partielles dans un contexte", *Mathématiques, Informatique et
//!   Sciences humaines* 113 (1991), 35–55.
//! - M. J. Zaki, "Scalable algorithms for association mining", *IEEE Transactions on Knowledge and Data
//!   Engineering* 12 (2000), 372–390. Eclat: supports by intersecting columns.

mod best;
mod counts;
mod list;
mod luxenburger;
mod miner;
mod parts;
mod ranking;
mod ratio;
mod rule;
mod search;
mod total;

pub use counts::Counts;
pub use list::Rules;
pub use miner::{Kind, Miner, Stopped};
pub use ranking::Ranking;
pub use ratio::Ratio;
pub use rule::Rule;
pub use total::Total;
pub use triadica_dyadic as dyadic;
