//! conexp-clj's default format, `simple`: a line that names it, and then Clojure data.

mod context;
mod forms;

pub(crate) use context::{MARKER, read};
