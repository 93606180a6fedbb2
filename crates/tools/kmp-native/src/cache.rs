//! What is built once and kept, in the user's cache folder.

use std::fs::{self, File};
use std::path::PathBuf;

use anyhow::Result;

use crate::file_lock;

/// The cache, which no other judge changes while this lives.
pub(crate) struct Cache {
    pub(crate) folder: PathBuf,
    _lock: File,
}

impl Cache {
    /// Waits for its turn. `None` if the user has no such folder, or it cannot be locked.
    pub(crate) fn lock() -> Result<Option<Self>> {
        let folder = dirs::cache_dir().map(|folder| folder.join("kmp"));
        let Some(folder) = folder.filter(|folder| fs::create_dir_all(folder).is_ok()) else {
            return Ok(None);
        };
        let lock = file_lock::acquire(&folder.join("lock"))?;
        Ok(lock.map(|_lock| Self { folder, _lock }))
    }
}
