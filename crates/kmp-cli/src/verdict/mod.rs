//! Puts the judge's report into words, or into JSON.

mod explanation;
mod failure;
mod fields;
mod json;
mod judged;
mod repair;
mod report;

pub(crate) use json::json;
pub(crate) use judged::Judged;
pub(crate) use report::{details, text};
