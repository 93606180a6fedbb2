//! Writes a user's file whole or not at all: beside its place first, and then by renaming.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

use tempfile::NamedTempFile;

/// It fails with `AlreadyExists` if there is such a file.
pub(crate) fn create(path: &Path, content: &str) -> io::Result<()> {
    if path.symlink_metadata().is_ok() {
        return Err(io::ErrorKind::AlreadyExists.into());
    }
    written_beside(path, content)?.persist_noclobber(path)?;
    Ok(())
}

/// A file that is there keeps its permissions, and a link to it stays a link.
pub(crate) fn replace(path: &Path, content: &str) -> io::Result<()> {
    if path.symlink_metadata().is_err() {
        return create(path, content);
    }
    let Some(old) = path.metadata().ok().filter(|old| old.is_file()) else {
        // Such as a pipe, a device, or a link to a file that is yet to be made.
        return fs::write(path, content);
    };
    // Renaming would get round a file's being read-only.
    File::options().write(true).open(path)?;
    let path = path.canonicalize()?;
    let new = written_beside(&path, content)?;
    new.as_file().set_permissions(old.permissions())?;
    new.persist(path)?;
    Ok(())
}

fn written_beside(path: &Path, content: &str) -> io::Result<NamedTempFile> {
    let folder = path.parent().unwrap_or(Path::new(""));
    // The default would make it private, which a new file is not.
    let mut file = tempfile::Builder::new().make_in(folder, |name| File::create_new(name))?;
    file.as_file_mut().write_all(content.as_bytes())?;
    file.as_file().sync_all()?;
    Ok(file)
}
