//! Holds the files in `docs` to what the code makes today.

use std::path::Path;
use std::{env, fs};

/// The top of the checkout.
pub fn root() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../../.."))
}

/// The file's text. A failure names the file.
#[track_caller]
pub fn read(path: &Path) -> String {
    fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

/// Fails unless the file holds `current`. With `UPDATE_PAGES=1`, writes it there instead.
#[track_caller]
pub fn assert_current(path: &Path, current: &str) {
    if env::var_os("UPDATE_PAGES").is_some() {
        fs::write(path, current).expect("the checkout is writable");
    }
    let stored = read(path);
    let same = stored
        .lines()
        .zip(current.lines())
        .take_while(|(a, b)| a == b);
    assert!(
        stored == current,
        "{} is out of date from line {}; run the tests with UPDATE_PAGES=1",
        path.display(),
        same.count() + 1
    );
}
