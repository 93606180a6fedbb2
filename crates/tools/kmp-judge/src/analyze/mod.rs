//! Learns more of a solution once it has its verdict. Start with `complexity` and `failure`.

pub(crate) mod complexity;
pub(crate) mod diagnosis;
pub(crate) mod failure;
pub(crate) mod failure_patterns;
mod minimize;
pub(crate) mod steps;
pub(crate) mod weaknesses;
