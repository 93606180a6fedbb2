//! Puts the judge's report into words, or into JSON.

mod failure;
mod fields;
mod json;
mod judged;
mod repair;
mod report;

pub use json::json;
pub use judged::Judged;
pub use report::{details, text};
