//! Given a signature, cases and an oracle, builds, runs, limits, shrinks, times and repairs a
//! solution. It knows no problem, and nothing of the terminal.
//!
//! Start with [`Task`], which is all that it asks of a problem, and then [`judge`]. Each language
//! is a folder in `languages`, with its driver beside it.
//!
//! It serves the `kmp` command alone, and is no public API.
#![allow(missing_docs)]

mod build;
mod case;
mod common;
mod examine;
mod fault;
pub mod growth;
pub mod interrupt;
mod job;
mod language;
pub mod languages;
mod notes;
mod platform;
mod process;
mod repair;
mod report;
mod runner;
mod shrink;
mod task;
mod trial;
mod verdict;
mod wrapping;

pub use case::Case;
pub use fault::{MEMORY_LIMIT_MIB, Verdict};
pub use language::Language;
pub use report::{Failure, Note, Outcome, Repair, Report, Search, TimeoutCause};
pub use runner::{Check, Executor, Limits, RunResult};
pub use task::{Diagnosis, Evidence, Task};
pub use verdict::{Submission, judge};
