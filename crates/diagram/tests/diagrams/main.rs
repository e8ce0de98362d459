//! The diagrams, read back from their SVG and JSON as any other program would read them.

mod belonging;
mod chosen;
mod exactness;
mod legibility;
mod line;
mod models;
mod names;
mod paper;
mod picture;
#[cfg(feature = "print")]
mod print;
mod snapshots;
mod triadic;
