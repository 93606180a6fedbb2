//! Runs a program on cases, within the limits. `protocol` says what a driver must do.

pub(crate) mod batch;
pub(crate) mod executor;
pub mod interrupt;
pub(crate) mod limits;
pub(crate) mod process;
pub(crate) mod program;
pub(crate) mod protocol;
mod reply_reader;
pub(crate) mod test_suite;
pub(crate) mod verdict;
