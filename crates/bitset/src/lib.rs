//! Sets of indices.
