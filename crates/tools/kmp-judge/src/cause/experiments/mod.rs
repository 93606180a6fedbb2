//! Further runs of the solution with its probes, each to settle one question.

pub(super) mod growth;
pub(super) mod isolation;
pub(super) mod right_table;
