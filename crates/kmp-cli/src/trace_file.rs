//! A saved page or figure. Its checksum tells whether the user has written in it since.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use kmp_messages::message;
use kmp_trace::view;

use crate::saving;

/// The opening tag and the signature come before the checksum's line.
const CHECKSUM_LINE: usize = 2;
const CHECKSUM_OPENING: &str = "<!-- CRC-32 ";
/// Enough of a file to hold those lines.
const HEAD_BYTES: u64 = 512;

pub(crate) fn with_checksum(trace: &str) -> String {
    let checksum = format!(
        "{CHECKSUM_OPENING}{:08x} -->\n",
        crc32fast::hash(trace.as_bytes())
    );
    let mut lines = Vec::from_iter(trace.split_inclusive('\n'));
    lines.insert(CHECKSUM_LINE, &checksum);
    lines.concat()
}

/// It replaces only an empty file, or a trace as it was made. One with no checksum may have been
/// edited, so that is first copied; the copy's path is returned.
pub(crate) fn write(path: &Path, content: &str) -> Result<Option<PathBuf>> {
    let mut copy = None;
    if path.is_file() && path.metadata()?.len() > 0 {
        let mut head = Vec::new();
        File::open(path)?.take(HEAD_BYTES).read_to_end(&mut head)?;
        let refusal = || message!(not_an_earlier_trace);
        ensure!(view::is_a_trace(&String::from_utf8_lossy(&head)), refusal());
        let old = String::from_utf8(fs::read(path)?).unwrap_or_default();
        if old.contains(CHECKSUM_OPENING) {
            ensure!(is_as_it_was_made(&old), message!(trace_was_edited));
        } else {
            ensure!(view::ends_as_a_trace(&old), refusal());
            copy = Some(keep_a_copy(path, &old)?);
        }
    }
    saving::replace(path, content)?;
    Ok(copy)
}

fn is_as_it_was_made(saved: &str) -> bool {
    // Git may have changed the line endings.
    let saved = saved.replace("\r\n", "\n");
    let mut lines = Vec::from_iter(saved.split_inclusive('\n'));
    lines.len() > CHECKSUM_LINE + 1 && {
        lines.remove(CHECKSUM_LINE);
        with_checksum(&lines.concat()) == saved
    }
}

/// Its name comes from its content, so a file that has that name already is the same copy.
fn keep_a_copy(path: &Path, content: &str) -> Result<PathBuf> {
    let mut copy = path.as_os_str().to_owned();
    copy.push(format!(".{:08x}.bak", crc32fast::hash(content.as_bytes())));
    let copy = PathBuf::from(copy);
    if fs::read_to_string(&copy).ok().as_deref() != Some(content) {
        saving::create(&copy, content)?;
    }
    Ok(copy)
}
