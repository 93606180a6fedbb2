//! Runs a program on cases, within the limits.

pub mod interrupt;
pub mod mutant_batch;
pub mod platform;
pub mod process;
pub mod program;
pub mod test_suite;
pub mod verdict;
