//! Lets commands that run at once take turns with a file or folder.

use std::fs::{File, TryLockError};
use std::path::Path;
use std::thread;
use std::time::Duration;

use crate::interrupt::{self, Interrupted};

const RETRY_INTERVAL: Duration = Duration::from_millis(20);

/// Waits for the lock, which is held while the file is open. `None` if it cannot be made or locked.
pub fn acquire(path: &Path) -> Result<Option<File>, Interrupted> {
    let Ok(file) = File::create(path) else {
        return Ok(None);
    };
    // `File::lock` would not return on Ctrl-C.
    loop {
        match file.try_lock() {
            Ok(()) => return Ok(Some(file)),
            Err(TryLockError::Error(_)) => return Ok(None),
            Err(TryLockError::WouldBlock) => thread::sleep(RETRY_INTERVAL),
        }
        interrupt::check()?;
    }
}
