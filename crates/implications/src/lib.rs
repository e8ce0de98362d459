//! Stem bases.
