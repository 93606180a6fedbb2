//! Turns a source file into a program, through the host. Start with `solution`.

pub(crate) mod batch;
pub(crate) mod builder;
pub(crate) mod faults;
mod notes;
pub(crate) mod solution;
