//! Reads a file for what its cases should try.

use kmp_code::SourceFile;
use kmp_code::analysis::Constants;
use kmp_problems::Clues;

use super::diagnosis::suspected_hashes;

pub(crate) fn of(file: &SourceFile) -> Clues {
    let Constants { all, strings, .. } = Constants::of(file);
    Clues {
        hashes: suspected_hashes(file),
        numbers: all
            .into_iter()
            .filter_map(|number| number.try_into().ok())
            .collect(),
        strings,
    }
}
