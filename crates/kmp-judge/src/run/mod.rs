//! Runs a program on cases, within the limits.

pub mod interrupt;
pub mod mutant_batch;
pub mod process;
pub mod program;
pub mod test_suite;
pub mod verdict;
