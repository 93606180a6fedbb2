//! Parses a solution, and analyses, transforms and mutates it. It knows no problem, and of a
//! language only what its [`SyntaxConfig`] says.
//!
//! The folders are in the order of their dependencies: `syntax`, [`analysis`], [`transform`],
//! [`instrument`], [`mutate`]. Start with [`Kind`], the vocabulary that all the rest is written in.
//!
//! It serves the `kmp` command and the site, and is no public API.
#![allow(missing_docs)]

pub mod analysis;
pub mod instrument;
pub mod mutate;
mod syntax;
pub mod transform;

pub use syntax::{
    Corrections, FixTemplate, Fixity, Grammar, Group, Kind, Node, Operator, Parser, Part,
    ProbeTemplates, SourceFile, SyntaxConfig, Templates,
};
