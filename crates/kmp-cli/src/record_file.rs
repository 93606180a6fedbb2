//! The learner's record on disk. `kmp-progress` has its format.

use std::env;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::Once;

use anyhow::{Context, Result};
use kmp_messages::{id, message};
use kmp_native::file_lock;
use kmp_progress::{Entry, Event, HEADER, MAX_RECORD_MIB, Now, Record};
use kmp_values::{files, text};

use crate::terminal;

const FOLDER_VARIABLE: &str = "KMP_DATA_DIR";
const FILE_NAME: &str = "record.jsonl";
const MAX_HEADER_BYTES: u64 = 1 << 12;

pub(crate) fn now() -> Now {
    chrono::Local::now().fixed_offset()
}

pub(crate) fn path() -> Result<PathBuf> {
    let named = env::var_os(FOLDER_VARIABLE).filter(|folder| !folder.is_empty());
    let folder = named
        .map(PathBuf::from)
        .or_else(|| Some(dirs::data_dir()?.join("kmp")));
    Ok(folder
        .context(message!(record_has_no_folder))?
        .join(FILE_NAME))
}

/// Empty, if there is none yet.
pub(crate) fn read() -> Result<Record> {
    let Some(path) = path().ok().filter(|path| !is_missing(path)) else {
        return Ok(Record::default());
    };
    let bytes = files::read(&path, MAX_RECORD_MIB)?;
    Record::recover(&String::from_utf8_lossy(&bytes))
        .with_context(|| message!(cannot_read, name = path.display()))
}

fn is_missing(path: &Path) -> bool {
    let is_absence =
        |error: io::Error| matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory);
    path.metadata()
        .map_or_else(is_absence, |found| !found.is_file())
}

/// A failure must not change a verdict or an exit code, so it earns one note, and no more.
pub(crate) fn add(event: Event) {
    static TOLD: Once = Once::new();
    if let Err(error) = append(&Entry::new(event, now(), fastrand::u32(..)).line()) {
        let reason = text::with_causes(&error);
        TOLD.call_once(|| terminal::tell(id::label_note, &message!(record_not_saved, reason)));
    }
}

/// The first time, it says where the record is.
pub(crate) fn append(lines: &str) -> Result<()> {
    let path = path()?;
    let name = path.display();
    let is_new = append_to(&path, lines).with_context(|| message!(cannot_write, name))?;
    if is_new {
        terminal::tell(id::label_note, &message!(record_is_kept, name));
    }
    Ok(())
}

/// Waits until no other command is writing. Two appends at once can overwrite each other, on a network
/// drive or under Wine. The lock has a file of its own, since Windows lets nobody read a locked file.
fn lock(record: &Path) -> Option<File> {
    file_lock::acquire(&record.with_extension("lock")).ok()?
}

/// Tells whether the record is new.
fn append_to(path: &Path, lines: &str) -> Result<bool> {
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    // The entry is written even if there are no locks, or Ctrl-C has ended the wait.
    let _lock = lock(path);
    let mut file = File::options()
        .read(true)
        .append(true)
        .create(true)
        .open(path)?;
    let size = file.metadata()?.len();
    let prefix = match size {
        0 => HEADER,
        _ => {
            refuse_a_newer_version(&file)?;
            // After a write that was cut short.
            if last_byte(&mut file)? == b'\n' {
                ""
            } else {
                "\n"
            }
        }
    };
    let text = [prefix, lines].concat();
    kmp_progress::check_size(size + text.len() as u64)?;
    file.write_all(text.as_bytes())?;
    Ok(size == 0)
}

fn refuse_a_newer_version(file: &File) -> Result<()> {
    let mut first_line = Vec::new();
    BufReader::new(file.take(MAX_HEADER_BYTES)).read_until(b'\n', &mut first_line)?;
    Record::recover(&String::from_utf8_lossy(&first_line)).map(drop)
}

fn last_byte(file: &mut File) -> io::Result<u8> {
    let mut byte = [0];
    file.seek(SeekFrom::End(-1))?;
    file.read_exact(&mut byte)?;
    Ok(byte[0])
}

#[cfg(test)]
mod tests {
    use std::thread;

    use kmp_progress::Grade;
    use pretty_assertions::assert_eq;

    use super::*;

    fn line(id: u32) -> String {
        let (card, grade) = ("table".into(), Grade::Good);
        Entry::new(Event::Answer { card, grade }, Now::default(), id).line()
    }

    fn stored(path: &Path) -> (usize, Vec<usize>) {
        let record = Record::recover(&fs::read_to_string(path).unwrap()).unwrap();
        (record.count(), record.damaged_lines)
    }

    #[test]
    fn eight_writers_at_once_lose_no_entry() {
        let folder = tempfile::tempdir().unwrap();
        let path = &folder.path().join("new/record");
        thread::scope(|scope| {
            for writer in 0..8 {
                let ids = 100 * writer..100 * (writer + 1);
                scope.spawn(move || ids.for_each(|id| _ = append_to(path, &line(id)).unwrap()));
            }
        });
        assert_eq!(stored(path), (800, vec![]));
    }

    #[test]
    fn an_entry_after_a_cut_write_has_its_own_line() {
        let folder = tempfile::tempdir().unwrap();
        let path = &folder.path().join("record");
        fs::write(path, [HEADER, &line(1), &line(2)[..30]].concat()).unwrap();
        append_to(path, &line(3)).unwrap();
        assert_eq!(stored(path), (2, vec![3]));
    }

    #[test]
    fn a_full_record_stays_readable() {
        let folder = tempfile::tempdir().unwrap();
        let file = tempfile::NamedTempFile::new_in(&folder).unwrap();
        file.as_file().set_len((MAX_RECORD_MIB << 20) - 10).unwrap();
        let error = append_to(file.path(), &line(1)).unwrap_err();
        assert_eq!(error.to_string(), "the record would be larger than 64 MiB");
    }
}
