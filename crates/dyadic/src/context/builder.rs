use crate::{Attribute, Context, Object};

/// Why some crosses do not make a context.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ContextError {
    /// An index is not below the size of its set.
    #[error("there is no {kind} {index}: the context has {count}, counted from 0")]
    #[non_exhaustive]
    OutOfRange {
        /// "object", "attribute" or "condition".
        kind: &'static str,
        /// The index that was given.
        index: usize,
        /// The size of the set.
        count: usize,
    },
    /// A row of a literal is not as long as the first, or holds something but `x` and `.`.
    #[error("row {row} should be {width} characters, each `x` or `.`")]
    #[non_exhaustive]
    BadLiteral {
        /// The row, counted from 0.
        row: usize,
        /// The length of the first row.
        width: usize,
    },
    /// Two tables that should share a set disagree on its size.
    #[error("the tables should share their {kind}s, but one has {first} and another {second}")]
    #[non_exhaustive]
    SizeMismatch {
        /// "object" or "attribute".
        kind: &'static str,
        /// The size in one table.
        first: usize,
        /// The size in the other.
        second: usize,
    },
}

impl ContextError {
    /// Fails with [`OutOfRange`](Self::OutOfRange) unless `index < count`.
    #[doc(hidden)]
    pub fn check_index(kind: &'static str, index: usize, count: usize) -> Result<(), Self> {
        if index < count { Ok(()) } else { Err(Self::OutOfRange { kind, index, count }) }
    }

    /// Fails with [`SizeMismatch`](Self::SizeMismatch) unless the sizes are equal.
    #[doc(hidden)]
    pub fn check_size(kind: &'static str, first: usize, second: usize) -> Result<(), Self> {
        if first == second { Ok(()) } else { Err(Self::SizeMismatch { kind, first, second }) }
    }
}

/// Makes a context row by row.
///
/// ```
/// use triadica_dyadic::{Attribute, Context, ContextBuilder};
///
/// let mut builder = ContextBuilder::new(3);
/// builder.push_row([2, 0].map(Attribute::new));
/// assert_eq!(builder.build(), Context::from_rows(&["x.x"])?);
/// # Ok::<(), triadica_dyadic::ContextError>(())
/// ```
#[derive(Clone, Debug)]
pub struct ContextBuilder {
    attribute_count: usize,
    row_bounds: Vec<usize>,
    crosses: Vec<Attribute>,
}

impl ContextBuilder {
    /// Starts with no object and this many attributes. A row that names a later one adds columns.
    pub fn new(attribute_count: usize) -> Self {
        Self { attribute_count, row_bounds: vec![0], crosses: Vec::new() }
    }

    /// Adds an object with these attributes, given in any order and perhaps repeatedly.
    pub fn push_row(&mut self, attributes: impl IntoIterator<Item = Attribute>) {
        let start = self.crosses.len();
        self.crosses.extend(attributes);
        if !self.crosses[start..].is_sorted_by(|a, b| a < b) {
            let mut row = self.crosses.split_off(start);
            row.sort_unstable();
            row.dedup();
            self.crosses.append(&mut row);
        }
        if let Some(last) = self.crosses.last() {
            self.attribute_count = self.attribute_count.max(last.index() + 1);
        }
        self.row_bounds.push(self.crosses.len());
    }

    /// The context of the rows so far.
    pub fn build(self) -> Context {
        Context::from_parts(self.attribute_count, self.row_bounds, self.crosses)
    }
}

impl Context {
    /// A context from its cross table, such as `["xx.", ".xx"]`.
    pub fn from_rows(rows: &[impl AsRef<str>]) -> Result<Self, ContextError> {
        let width = rows.first().map_or(0, |row| row.as_ref().len());
        let mut builder = ContextBuilder::new(width);
        for (row, cells) in rows.iter().map(|row| row.as_ref().as_bytes()).enumerate() {
            if cells.len() != width || !cells.iter().all(|cell| b"xX.".contains(cell)) {
                return Err(ContextError::BadLiteral { row, width });
            }
            builder.push_row((0..width).filter(|&m| cells[m] != b'.').map(Attribute::new));
        }
        Ok(builder.build())
    }

    /// A context from its crosses, given in any order and perhaps repeatedly.
    pub fn from_pairs(
        object_count: usize,
        attribute_count: usize,
        pairs: impl IntoIterator<Item = (Object, Attribute)>,
    ) -> Result<Self, ContextError> {
        let pairs: Vec<_> = pairs.into_iter().collect();
        for (object, attribute) in &pairs {
            ContextError::check_index("object", object.index(), object_count)?;
            ContextError::check_index("attribute", attribute.index(), attribute_count)?;
        }
        Ok(Self::covering(object_count, attribute_count, pairs))
    }

    /// A context from its crosses, with at least these sizes, and larger if a cross needs it.
    #[doc(hidden)]
    pub fn covering(
        object_count: usize,
        attribute_count: usize,
        mut pairs: Vec<(Object, Attribute)>,
    ) -> Self {
        pairs.sort_unstable_by_key(|&(g, m)| (g.index() as u64) << 32 | m.index() as u64);
        let object_count = pairs.last().map_or(0, |(g, _)| g.index() + 1).max(object_count);
        let mut builder = ContextBuilder::new(attribute_count);
        let mut rows = pairs.chunk_by(|a, b| a.0 == b.0).peekable();
        for object in (0..object_count).map(Object::new) {
            let row = rows.next_if(|row| row[0].0 == object).unwrap_or_default();
            builder.push_row(row.iter().map(|&(_, attribute)| attribute));
        }
        builder.build()
    }
}
