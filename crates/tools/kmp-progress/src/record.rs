//! The log: a header, and then an entry on each line. Lines are only ever appended, so writers need
//! no lock, and a write that is cut short spoils one line.

use std::collections::BTreeSet;

use anyhow::{Result, bail, ensure};
use kmp_messages::message;
use serde::Deserialize;

use crate::entry::Entry;

pub const HEADER: &str = "{\"format\":\"kmp-record\",\"version\":1}\n";
const FORMAT: &str = "kmp-record";
const VERSION: u64 = 1;
/// About 600,000 entries: thirty years of fifty a day.
pub const MAX_RECORD_MIB: u64 = 64;

/// Every version of the format begins with such a line.
#[derive(Deserialize)]
struct Header {
    format: String,
    version: u64,
}

#[derive(Debug, Default, PartialEq)]
pub struct Record {
    /// Oldest first, and each once.
    pub(crate) entries: BTreeSet<Entry>,
    /// The numbers of the lines that were skipped, since they cannot be read.
    pub damaged_lines: Vec<usize>,
}

impl Record {
    /// Reads the learner's own record, whatever has happened to it. It fails only on a newer version.
    pub fn recover(text: &str) -> Result<Self> {
        let (mut entries, mut damaged_lines) = (Vec::new(), Vec::new());
        for (number, line) in (1..).zip(text.lines()) {
            if let Some(entry) = Entry::parse(line) {
                entries.push(entry);
            // Where files cannot be locked, two commands at once may both write a header.
            } else if !line.trim().is_empty() && !is_a_header(line)? {
                damaged_lines.push(number);
            }
        }
        Ok(Self {
            entries: entries.into_iter().collect(),
            damaged_lines,
        })
    }

    /// Reads an exported file, which must be whole.
    pub fn parse(text: &str) -> Result<Self> {
        let first = text.trim_start().lines().next().unwrap_or_default();
        ensure!(is_a_header(first)?, message!(record_is_none));
        let record = Self::recover(text)?;
        if let Some(line) = record.damaged_lines.first() {
            bail!(message!(record_is_damaged, line));
        }
        Ok(record)
    }

    pub fn export(&self) -> String {
        let lines = self.entries.iter().map(Entry::line);
        [HEADER.into()].into_iter().chain(lines).collect()
    }

    pub fn count(&self) -> usize {
        self.entries.len()
    }

    pub fn includes(&self, other: &Self) -> bool {
        self.entries.is_superset(&other.entries)
    }

    /// The lines to append, so that it holds the other's entries too.
    pub fn lines_to_merge(&self, other: &Self) -> Vec<String> {
        let missing = other.entries.difference(&self.entries);
        missing.map(Entry::line).collect()
    }
}

/// Whether a record may be so large.
pub fn check_size(bytes: u64) -> Result<()> {
    ensure!(
        bytes <= MAX_RECORD_MIB << 20,
        message!(record_is_full, limit_mib = MAX_RECORD_MIB)
    );
    Ok(())
}

/// It fails on the header of a newer version.
fn is_a_header(line: &str) -> Result<bool> {
    // An editor may have put a byte-order mark in front.
    let header = serde_json::from_str::<Header>(line.trim_start_matches('\u{feff}')).ok();
    let Some(Header { version, .. }) = header.filter(|header| header.format == FORMAT) else {
        return Ok(false);
    };
    ensure!(version <= VERSION, message!(record_is_newer));
    Ok(version == VERSION)
}
