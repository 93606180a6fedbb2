//! Judges a solution to a problem. It knows nothing of the terminal.
//!
//! Start with `pipeline.rs`, where [`judge`] calls the stages in order: `preprocess`, `compile`,
//! `run`, `analyze`, `record`, `cause`, `repair`. What is particular to one language is in its folder in
//! [`languages`]. [`trace()`] uses the same stages to step through a solution.
//!
//! It serves the `kmp` command alone, and is no public API.
#![allow(missing_docs)]

mod analyze;
mod cause;
mod compile;
pub mod languages;
mod note;
mod pipeline;
mod preprocess;
mod record;
mod repair;
mod report;
mod run;
mod trace;

pub use analyze::complexity::{Complexity, ComplexityClass};
pub use analyze::failure::{Failure, TimeoutCause};
pub use cause::{Cause, CauseKind, Explanation};
pub use compile::language::Language;
pub use note::{Note, NoteKind};
pub use pipeline::{Submission, judge};
pub use repair::{Repair, Search};
pub use report::{Outcome, Report};
pub use run::interrupt;
pub use run::limits::{DEFAULT_TIME_LIMIT_SECONDS, MEMORY_LIMIT_MIB};
pub use run::process::handle_signals;
pub use run::verdict::{Verdict, VerdictKind};
pub use trace::trace;
