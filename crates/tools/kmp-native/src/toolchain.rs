//! What this host knows of one language's tools.

use anyhow::Result;
use kmp_judge::ToolVersion;
use kmp_messages::Message;

use crate::context::{BuildContext, Built};

pub(crate) struct Toolchain {
    /// Writes the files and runs the compiler. For a hint, it is given many files at once.
    pub(crate) build: fn(&BuildContext) -> Result<Built>,
    pub(crate) version: fn(&BuildContext) -> Option<ToolVersion>,
    /// How to get working tools.
    pub(crate) advice: Message,
}

/// A type that LeetCode declares for the solution, unless its file does.
pub(crate) struct NodeType {
    pub(crate) name: &'static str,
    pub(crate) declaration: &'static str,
}
