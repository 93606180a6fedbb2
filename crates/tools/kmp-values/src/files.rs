//! Reads a file that the user names, up to a limit.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use anyhow::{Context, Result, ensure};
use kmp_messages::message;

/// Reads a file, or standard input for `-`, and stops as soon as it is past the limit.
pub fn read(path: &Path, limit_mib: u64) -> Result<Vec<u8>> {
    let limit = limit_mib << 20;
    let too_large = || message!(file_too_large, limit_mib);
    let attempt = || {
        let source: Box<dyn Read> = if path == Path::new("-") {
            Box::new(io::stdin())
        } else {
            ensure!(path.try_exists()?, message!(no_such_file));
            ensure!(!path.is_dir(), message!(is_a_folder));
            let file = File::open(path)?;
            ensure!(file.metadata()?.len() <= limit, too_large());
            Box::new(file)
        };
        let mut bytes = Vec::new();
        source.take(limit + 1).read_to_end(&mut bytes)?;
        ensure!(bytes.len() as u64 <= limit, too_large());
        Ok(bytes)
    };
    attempt().with_context(|| message!(cannot_read, name = name_of(path)))
}

pub fn name_of(path: &Path) -> String {
    if path == Path::new("-") {
        message!(standard_input)
    } else {
        path.display().to_string()
    }
}
