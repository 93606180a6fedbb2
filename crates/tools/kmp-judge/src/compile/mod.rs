//! Turns a source file into a program. Start with `solution`.

pub(crate) mod batch;
pub(crate) mod builder;
pub(crate) mod cache;
pub(crate) mod context;
pub(crate) mod diagnostics;
pub(crate) mod language;
pub(crate) mod solution;
pub(crate) mod tool_age;
pub(crate) mod tools;
mod workaround_notes;
