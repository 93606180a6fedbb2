//! Given a signature, cases and an oracle, builds, runs, limits, shrinks, times and repairs a
//! solution. It knows no problem, and nothing of the terminal.
//!
//! Start with [`Task`], which is all that it asks of a problem, and then [`judge`]. Each language
//! is a folder in `languages`, with its driver beside it.
//!
//! It serves the `kmp` command alone, and is no public API.
#![allow(missing_docs)]

mod case;
pub mod languages;
mod repair;
mod report;
mod task;
mod pipeline;
mod analyze;
mod compile;
mod preprocess;
mod run;

pub use analyze::complexity as growth;
pub use run::interrupt;
pub use case::Case;
pub use run::verdict::{MEMORY_LIMIT_MIB, Verdict};
pub use compile::language::Language;
pub use report::{Failure, Note, Outcome, Repair, Report, Search, TimeoutCause};
pub use run::program::{Check, Executor, Limits, RunResult};
pub use task::{Diagnosis, Evidence, Task};
pub use pipeline::{Submission, judge};
