//! The binary, run as a user runs it.

mod advice;
#[cfg(unix)]
mod dialogue;
mod direct;
mod explore;
mod faults;
mod figures;
#[cfg(unix)]
mod files;
#[cfg(unix)]
mod idle_flags;
mod layouts;
mod limits;
#[cfg(unix)]
mod manual;
mod names;
mod reading;
mod reasoning;
mod rule_shares;
mod rules;
mod saved;
mod schemas;
mod scratch;
mod shares;
mod snapshots;
mod stability;
