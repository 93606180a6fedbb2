//! Learns more of a solution once it has its verdict.

pub mod complexity;
pub mod diagnosis;
pub mod failure_patterns;
pub mod minimize;
pub mod warnings;
