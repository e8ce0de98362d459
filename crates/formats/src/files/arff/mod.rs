//! Weka's ARFF: the declarations of the columns, and then rows that are dense or sparse.

mod header;
mod rows;
mod table;
mod tokens;

pub(crate) use table::read;
