//! Waits for one of some files to be saved.

use std::path::Path;
use std::time::{Duration, SystemTime};
use std::{fs, thread};

use anyhow::Result;
use kmp_native::interrupt;

const WATCH_INTERVAL: Duration = Duration::from_millis(100);

type Fingerprint = Option<(SystemTime, u64)>;

/// Files, each as it was when it was last seen.
pub(crate) struct Watched<'a> {
    paths: Vec<&'a Path>,
    seen: Vec<Fingerprint>,
}

impl<'a> Watched<'a> {
    pub(crate) fn new(paths: Vec<&'a Path>) -> Self {
        let seen = fingerprints(&paths);
        Self { paths, seen }
    }

    /// Waits until one of them is there, differs, and has stopped changing.
    pub(crate) fn next_save(&mut self) -> Result<()> {
        let mut previous = self.seen.clone();
        loop {
            thread::sleep(WATCH_INTERVAL);
            interrupt::check()?;
            let current = fingerprints(&self.paths);
            let mut pairs = current.iter().zip(&self.seen);
            if current == previous && pairs.any(|(now, seen)| now.is_some() && now != seen) {
                self.seen = current;
                return Ok(());
            }
            previous = current;
        }
    }
}

/// Looked up by name each time, so that a save by renaming counts like any other.
fn fingerprints(paths: &[&Path]) -> Vec<Fingerprint> {
    let fingerprint = |path: &&Path| {
        let metadata = fs::metadata(path).ok()?;
        Some((metadata.modified().ok()?, metadata.len()))
    };
    paths.iter().map(fingerprint).collect()
}
