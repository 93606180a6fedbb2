//! Learns more of a solution once it has its verdict. Start with `growth` and `failure`.

pub(crate) mod clues;
pub(crate) mod diagnosis;
pub(crate) mod failure;
pub(crate) mod features;
pub(crate) mod growth;
pub(crate) mod minimize;
pub(crate) mod weaknesses;
