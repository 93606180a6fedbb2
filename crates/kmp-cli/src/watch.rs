//! Waits for a file to be saved.

use std::path::Path;
use std::time::{Duration, SystemTime};
use std::{fs, thread};

use anyhow::Result;
use kmp_native::interrupt;

const WATCH_INTERVAL: Duration = Duration::from_millis(100);

pub(crate) type Fingerprint = Option<(SystemTime, u64)>;

/// Looked up by name each time, so that a save by renaming counts like any other.
pub(crate) fn fingerprint(path: &Path) -> Fingerprint {
    let metadata = fs::metadata(path).ok()?;
    Some((metadata.modified().ok()?, metadata.len()))
}

/// Waits until the file differs from `seen` and has stopped changing.
pub(crate) fn next_save(path: &Path, seen: Fingerprint) -> Result<Fingerprint> {
    let mut previous = seen;
    loop {
        thread::sleep(WATCH_INTERVAL);
        interrupt::check()?;
        let current = fingerprint(path);
        if current.is_some() && current != seen && current == previous {
            return Ok(current);
        }
        previous = current;
    }
}
