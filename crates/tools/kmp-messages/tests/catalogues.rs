//! What the build cannot check.

use std::collections::HashSet;
use std::fs;
use std::path::Path;

use kmp_messages::message;
use pretty_assertions::assert_eq;
use test_support::{read, root};

/// Of every file with this extension below the folder.
fn contents(folder: &Path, extension: &str) -> String {
    let content = |entry: fs::DirEntry| match entry.path() {
        path if path.is_dir() => contents(&path, extension),
        path if path.extension().is_some_and(|own| own == extension) => read(&path),
        _ => String::new(),
    };
    fs::read_dir(folder)
        .unwrap()
        .flatten()
        .map(content)
        .collect()
}

#[test]
fn every_message_is_used() {
    let code = contents(&root().join("crates"), "rs");
    let uses = code
        .split("message!(")
        .skip(1)
        .chain(code.split("id::").skip(1));
    let used = HashSet::<_>::from_iter(uses.flat_map(|rest| {
        rest.trim_start()
            .split(|symbol: char| !symbol.is_alphanumeric() && symbol != '_')
            .next()
    }));
    let catalogue = contents(&root().join("crates/tools/kmp-messages/messages/en"), "ftl");
    let ids = catalogue
        .lines()
        .filter(|line| line.starts_with(char::is_lowercase))
        .flat_map(|line| line.split(' ').next());
    assert_eq!(Vec::from_iter(ids.filter(|id| !used.contains(id))), [""; 0]);
}

#[test]
fn a_count_chooses_its_plural_and_text_stays_as_it_is() {
    assert_eq!(
        [1, 2].map(|left| message!(quiz_stopped, left)),
        [
            "You stopped with 1 question left.",
            "You stopped with 2 questions left."
        ]
    );
    assert_eq!(message!(cannot_read, name = "007"), "cannot read 007");
    assert_eq!(
        message!(cannot_read, name = "{ $name }"),
        "cannot read { $name }"
    );
}
