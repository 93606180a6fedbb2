//! Finds the pages, and their parts.

use std::fs;
use std::path::PathBuf;

use test_support::root;

pub(crate) struct Block<'a> {
    pub language: &'a str,
    pub text: &'a str,
    /// The file that it claims to show.
    pub source: Option<&'a str>,
}

pub(crate) fn files_in(folder: &str, ending: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(root().join(folder))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let mut paths =
        Vec::from_iter(entries.filter(|path| path.extension().unwrap_or_default() == ending));
    paths.sort();
    paths
}

pub(crate) fn pages() -> Vec<PathBuf> {
    [
        ".",
        "docs",
        "docs/zh",
        "docs/reference",
        "docs/zh/reference",
    ]
    .map(|folder| files_in(folder, "md"))
    .concat()
}

pub(crate) fn blocks(page: &str) -> Vec<Block<'_>> {
    let parts = Vec::from_iter(page.split("```"));
    let blocks = parts.chunks_exact(2).map(|pair| {
        let (language, text) = pair[1].split_once('\n').unwrap();
        let comment = pair[0].lines().last().unwrap_or("");
        let source = comment
            .strip_prefix("<!-- source: ")
            .and_then(|rest| rest.strip_suffix(" -->"));
        Block {
            language,
            text,
            source,
        }
    });
    blocks.collect()
}

pub(crate) fn prose(page: &str) -> impl Iterator<Item = &str> {
    page.split("```").step_by(2)
}

pub(crate) fn links(page: &str) -> impl Iterator<Item = &str> {
    prose(page)
        .flat_map(|text| text.split("](").skip(1))
        .map(|rest| rest.split_once(')').unwrap().0)
}
