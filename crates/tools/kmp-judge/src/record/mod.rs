//! Runs an instrumented copy of a solution, and keeps what it did. Start with `sample`.

pub(crate) mod datum;
pub(crate) mod evaluate;
pub(crate) mod execution;
pub(crate) mod recorder;
pub(crate) mod sample;
