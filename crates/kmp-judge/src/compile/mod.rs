//! Turns a source file into a program.

pub mod builder;
pub mod context;
pub mod language;
