//! What is built once and kept, in the user's cache folder.

use std::fs::{self, File, TryLockError};
use std::path::PathBuf;
use std::thread;
use std::time::Duration;

use anyhow::Result;

use crate::interrupt;

const RETRY_INTERVAL: Duration = Duration::from_millis(20);

/// The cache, which no other judge changes while this lives.
pub(crate) struct Cache {
    pub(crate) folder: PathBuf,
    _lock: File,
}

impl Cache {
    /// Waits for its turn. `None` if the user has no such folder, or it cannot be locked.
    pub(crate) fn lock() -> Result<Option<Self>> {
        let Some(folder) = dirs::cache_dir().map(|folder| folder.join("kmp")) else {
            return Ok(None);
        };
        let Ok(lock) = fs::create_dir_all(&folder).and_then(|()| File::create(folder.join("lock")))
        else {
            return Ok(None);
        };
        loop {
            match lock.try_lock() {
                Ok(()) => {
                    return Ok(Some(Self {
                        folder,
                        _lock: lock,
                    }));
                }
                Err(TryLockError::Error(_)) => return Ok(None),
                Err(TryLockError::WouldBlock) => thread::sleep(RETRY_INTERVAL),
            }
            interrupt::check()?;
        }
    }
}
