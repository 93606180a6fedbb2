//! Given a signature, cases and an oracle, builds, runs, limits, shrinks, times and repairs a
//! solution. It knows no problem, and nothing of the terminal.
//!
//! Start with [`judge`]. Each language
//! is a folder in `languages`, with its driver beside it.
//!
//! It serves the `kmp` command alone, and is no public API.
#![allow(missing_docs)]

mod analyze;
mod compile;
pub mod languages;
mod pipeline;
mod preprocess;
mod repair;
mod report;
mod run;

pub use analyze::complexity as growth;
pub use compile::language::Language;
pub use pipeline::{Submission, judge};
pub use report::{Failure, Note, Outcome, Repair, Report, Search, TimeoutCause};
pub use run::interrupt;
pub use run::process::handle_signals;
pub use run::program::{Check, Executor, Limits, RunResult};
pub use run::verdict::{MEMORY_LIMIT_MIB, Verdict};
