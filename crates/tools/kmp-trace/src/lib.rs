//! The steps that a solution takes on one input, and the views of them. It knows no problem.
//!
//! Start with [`Trace`]. A trace runs the real solution on characters that log their comparisons
//! ([`record`]), and then says why each one happened. Every [`view`] is drawn from that model.
//!
//! It serves the `kmp` command and the site, and is no public API.
#![allow(missing_docs)]

mod building;
mod convention;
mod heading;
pub mod listing;
mod model;
mod picture;
mod quiz;
pub mod record;
mod searching;
pub mod style;
mod symbol;
pub mod table;
pub mod view;

pub use convention::{Convention, table_source};
pub use model::{Code, Comparison, MAX_LENGTH, Phase, Scene, Step, Strip, Trace, check_length};
pub use picture::Mark;
pub use quiz::{KnownMistakes, Question, Turn};
pub use symbol::{Symbol, quote};
