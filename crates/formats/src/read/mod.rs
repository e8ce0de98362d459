//! Choosing a format and reading it, and joining K1 to K2.

mod detect;
mod dispatch;
mod example;
mod foreign;
mod join;
mod key_column;
mod labels;
mod numbers;
mod part;
mod products;
mod reading;
mod rounded_ids;
mod text;
mod unused;

pub use dispatch::{read, read_meta_model};
pub use example::Example;
pub use reading::Reading;
