//! Finds the user's compilers and runtimes.

use std::path::PathBuf;

use anyhow::{Context, Result};

/// Each of the programs with these names on the PATH, in order.
pub(crate) fn find_all(names: &[&str]) -> Vec<PathBuf> {
    let found = names
        .iter()
        .flat_map(|name| which::which_all(name).into_iter().flatten());
    found
        .filter_map(|path| std::path::absolute(path).ok())
        .collect()
}

pub(crate) fn find(names: &[&str], advice: &str) -> Result<PathBuf> {
    let first = find_all(names).into_iter().next();
    first.with_context(|| format!("no {} is on the PATH; {advice}", names.join(" or ")))
}
