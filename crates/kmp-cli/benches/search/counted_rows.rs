//! The inputs on which every match is counted, by one call after another: real text, and input that
//! is hostile to a prefilter.

use std::path::Path;

use kmp_problems::strings::{Rng, run};
use walkdir::WalkDir;

use crate::baselines::Find;

pub(crate) const KINDS: [&str; 4] = [RARE, FREQUENT, SHORT, HOSTILE];
const RARE: &str = "rare or absent needle";
const FREQUENT: &str = "frequent needle";
const SHORT: &str = "short haystack";
const HOSTILE: &str = "hostile input";
const SHORT_BYTES: usize = 48;
const HOSTILE_BYTES: usize = 200_000;

pub(crate) struct CountedRow {
    pub kind: &'static str,
    pub name: &'static str,
    pub haystack: String,
    pub needle: String,
}

impl CountedRow {
    pub(crate) fn count(&self, find: Find) -> usize {
        let (mut rest, mut count) = (self.haystack.as_str(), 0);
        while let Some(at) = find(rest, &self.needle) {
            (rest, count) = (&rest[at + self.needle.len()..], count + 1);
        }
        count
    }
}

pub(crate) fn all() -> Vec<CountedRow> {
    let english = text_of("docs", "md", |path| !path.iter().any(|part| part == "zh"));
    let chinese = text_of("docs/zh", "md", |_| true);
    let source = text_of("crates/tools/kmp-judge", "rs", |_| true);
    let rare = ["Sherlock Holmes", "sternness", "not in the table", "@"];
    let frequent = ["the", "border", "because", " ", "z"];
    [
        on_text("English", &english, &rare, &frequent),
        on_text(
            "Cyrillic",
            &in_cyrillic(&english),
            &rare.map(in_cyrillic)[..3],
            &frequent.map(in_cyrillic),
        ),
        on_text(
            "Chinese",
            &chinese,
            &["夏洛克·福尔摩斯", "不可思议", "后缀数组"],
            &["的", "前缀表", "匹配", "那"],
        ),
        on_text(
            "Rust",
            &source,
            &["fn strength(", "fn from_str(", "unreachable_unchecked"],
            &["fn", "let", "self", "(", "is_empty"],
        ),
        hostile(),
    ]
    .into_iter()
    .flatten()
    .collect()
}

fn on_text(
    name: &str,
    text: &str,
    rare: &[impl AsRef<str>],
    frequent: &[impl AsRef<str>],
) -> Vec<CountedRow> {
    let short = String::from_utf8_lossy(&text.as_bytes()[text.len() / 2..][..SHORT_BYTES]);
    let rare = Vec::from_iter(rare.iter().map(AsRef::as_ref));
    let frequent = Vec::from_iter(frequent.iter().map(AsRef::as_ref));
    let mut rows = Vec::new();
    for (kind, haystack, needles) in [
        (RARE, text, &rare[..]),
        (FREQUENT, text, &frequent[..]),
        (SHORT, &short, &[rare[0], rare[1], frequent[0]][..]),
    ] {
        for needle in needles {
            let name = format!("`{needle}` in {} bytes of {name}", haystack.len());
            rows.push(row(kind, name, haystack.into(), needle));
        }
    }
    rows
}

fn hostile() -> Vec<CountedRow> {
    let filled = |block: &str| block.repeat(HOSTILE_BYTES / block.len());
    let (z, near_miss) = (filled("z"), format!("qj{}z", run(48)));
    let mut rng = Rng::default();
    let (digits, absent) = (rng.string(16, HOSTILE_BYTES), rng.string(16, 32));
    [
        ("32 random letters of 16, in more of them", digits, absent),
        ("`abczdef` in `z^n`", z.clone(), "abczdef".into()),
        ("`z^10` in `z^n`", z.clone(), "z".repeat(10)),
        ("`z^135 az` in `z^n`", z, "z".repeat(135) + "az"),
        ("`qbz` in `qaz` repeated", filled("qaz"), "qbz".into()),
        (
            "`qj a^49 z` in `qj a^48 z` repeated",
            filled(&near_miss),
            format!("qj{}z", run(49)),
        ),
    ]
    .map(|(name, haystack, needle)| row(HOSTILE, name.into(), haystack, &needle))
    .into()
}

fn row(kind: &'static str, name: String, haystack: String, needle: &str) -> CountedRow {
    CountedRow {
        kind,
        name: name.leak(),
        haystack,
        needle: needle.into(),
    }
}

/// The files of one kind under a folder of the project, joined.
fn text_of(folder: &str, extension: &str, is_wanted: fn(&Path) -> bool) -> String {
    let files = WalkDir::new(test_support::root().join(folder)).sort_by_file_name();
    files
        .into_iter()
        .map(|file| file.expect("the benchmark runs in a checkout").into_path())
        .filter(|path| path.extension().is_some_and(|its| its == extension) && is_wanted(path))
        .map(|path| test_support::read(&path))
        .collect()
}

/// Letter for letter. We have no Russian text, and this has its two lead bytes.
fn in_cyrillic(text: &str) -> String {
    let letters = Vec::from_iter("абцдефгхийклмнопщрстувшжыз".chars());
    let respelt = |character: char| match character {
        'a'..='z' => letters[character as usize - 'a' as usize],
        'A'..='Z' => {
            let small = letters[character as usize - 'A' as usize];
            small.to_uppercase().next().unwrap_or(small)
        }
        _ => character,
    };
    text.chars().map(respelt).collect()
}
