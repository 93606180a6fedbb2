//! Finds the user's compilers and runtimes.

use std::path::PathBuf;

use anyhow::{Context, Result};
use kmp_messages::message;
use kmp_values::text;

/// Each of the programs with these names on the PATH, in order.
pub(crate) fn find_all(names: &[&str]) -> Vec<PathBuf> {
    let found = names
        .iter()
        .flat_map(|name| which::which_all(name).into_iter().flatten());
    found
        .filter_map(|path| std::path::absolute(path).ok())
        .collect()
}

pub(crate) fn find(names: &[&str], advice: impl Into<String>) -> Result<PathBuf> {
    let first = find_all(names).into_iter().next();
    first.with_context(|| {
        message!(
            tool_is_missing,
            names = text::join(names, &message!(list_or)),
            advice = advice.into()
        )
    })
}
