//! The shares of a job that is spread over several machines.
//!
//! A share is one JSON document. It describes the whole job, holds some of its bases with their
//! places in the whole result, and ends with a checksum of the job, the bases and the counts, as
//! their bytes stand in the file. A share of rules with a confidence has batches of them in the place
//! of bases.

mod file;
mod job;
mod merge;
mod rules;
mod scan;
mod write;

pub use merge::{Merge, Shares};
pub use write::Share;
