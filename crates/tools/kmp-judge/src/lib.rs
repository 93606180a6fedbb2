//! Judges a solution to a problem. It starts no process or thread, opens no file and reads no clock:
//! it asks a [`Host`] to build and to run. So it also runs in a test, and in a page.
//!
//! Start with `pipeline.rs`, where [`judge`] calls the stages in order: `preprocess`, `compile`,
//! `run`, `analyze`, `record`, `cause`, `repair`. What is particular to one language is in its
//! folder in [`languages`]. [`trace()`] uses the same stages to step through a solution,
//! and [`run_own_cases`] to try it on a few inputs.
//!
//! It serves the `kmp` command and the site, and is no public API.
#![allow(missing_docs)]

mod analyze;
mod budgets;
mod cause;
mod compile;
pub mod diagnostics;
mod host;
mod judged;
mod language;
pub mod languages;
mod note;
mod own_cases;
mod pipeline;
mod preprocess;
pub mod protocol;
mod record;
mod remarks;
mod repair;
mod report;
mod run;
mod runtime;
mod sources;
mod tool_version;
mod trace;
mod verdict;

#[cfg(test)]
mod tests;

pub use analyze::diagnosis::Diagnosis;
pub use analyze::growth::Growth;
pub use budgets::{DEFAULT_TIME_LIMIT_SECONDS, MAX_SOURCE_MIB, MEMORY_LIMIT_MIB};
pub use cause::{Cause, Explanation};
pub use host::{Build, Ending, Host, Polled, Program, Running, Usage};
pub use language::{Language, each_parameter};
pub use note::{Note, NoteKind};
pub use own_cases::run_own_cases;
pub use pipeline::{Submission, judge};
pub use preprocess::entry_point::{CLASS, EntryPoint};
pub use remarks::{Remarks, When};
pub use repair::{Hunk, NoRepair, Repair, Speed};
pub use report::{Entry, Quotations};
pub use runtime::{Runtime, SmallStack};
pub use sources::{BuildProfile, Sources, Unit};
pub use tool_version::ToolVersion;
pub use trace::trace;
pub use verdict::{Verdict, VerdictKind};
