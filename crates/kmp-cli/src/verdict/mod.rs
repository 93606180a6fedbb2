//! Puts the judge's report into words, or into JSON.

mod failure;
mod fields;
mod judged;
mod repair;
mod report;

pub use judged::Judged;
pub use report::{details, json, text};
