//! Marks, dates and lists.
