//! Finds which convention a learner's table follows, or where it goes wrong.

use anyhow::{Context, Result};

use super::Convention;
use crate::text::{self, count, quote};

pub enum Finding {
    /// Short patterns can have the same table in several conventions.
    Right(Vec<Convention>),
    Wrong {
        nearest: Convention,
        why: String,
    },
}

/// Reads whole numbers, whatever spaces, commas and brackets stand between them.
pub fn parse_entries(typed: &str) -> Result<Vec<isize>> {
    let plain = typed.chars().map(|letter| match letter {
        '−' | '–' => '-',
        // The full-width forms of ASCII.
        '！'..='～' => char::from((u32::from(letter) - 0xfee0) as u8),
        _ => letter,
    });
    String::from_iter(plain)
        .split(|letter: char| letter.is_whitespace() || ",;|[](){}、【】".contains(letter))
        .filter(|word| !word.is_empty())
        .map(|word| {
            let cause = || {
                format!(
                    "--check takes whole numbers, but found {}",
                    text::excerpt(word)
                )
            };
            word.parse().ok().with_context(cause)
        })
        .collect()
}

pub fn check(pattern: &[char], entries: &[isize], conventions: &[Convention]) -> Finding {
    let differences = |convention: &&Convention| {
        let table = convention.table(pattern);
        let unequal = table
            .iter()
            .zip(entries)
            .filter(|(right, given)| right != given);
        unequal.count() + table.len().abs_diff(entries.len())
    };
    let exact = Vec::from_iter(conventions.iter().filter(|c| differences(c) == 0).copied());
    if !exact.is_empty() {
        return Finding::Right(exact);
    }
    let nearest = *conventions
        .iter()
        .min_by_key(differences)
        .unwrap_or(&Convention::Prefix);
    let table = nearest.table(pattern);
    let mut why = Vec::new();
    if entries.len() != table.len() {
        why.push(format!(
            "A table has one entry a letter: the pattern has {}, and you gave {}.",
            count(table.len(), "letter"),
            count(entries.len(), "number"),
        ));
    }
    if let Some(index) = table
        .iter()
        .zip(entries)
        .position(|(right, given)| right != given)
    {
        why.push(format!(
            "Entry {index} (counting from 0) should be {}, not {}.",
            table[index], entries[index]
        ));
        why.push(explain(pattern, nearest, index, table[index]));
    }
    Finding::Wrong {
        nearest,
        why: why.join("\n"),
    }
}

fn explain(pattern: &[char], convention: Convention, index: usize, entry: isize) -> String {
    let name = convention.name();
    let covered = &pattern[..index + usize::from(!convention.is_shifted())];
    let Some(&longest) = prefix_table::prefix_table(covered).last() else {
        return format!(
            "No letter comes before the first, so a {name} table always begins with {entry}."
        );
    };
    let about = match longest {
        0 => format!("It is about {}, which has no border", quote(covered)),
        _ => format!(
            "It is about {}, whose longest border is {}",
            quote(covered),
            quote(&covered[..longest])
        ),
    };
    let written = match convention.offset() {
        -1 => " less one",
        0 => "",
        _ => " plus one",
    };
    let length = entry - convention.offset();
    if length == longest as isize {
        return format!("{about}; the entry is that length, {longest}{written}.");
    }
    let letter = quote(&pattern[index..=index]);
    let left = match usize::try_from(length) {
        Ok(length) => format!("the longest that does not has length {length}{written}"),
        Err(_) => format!("none is left, which is written {entry}"),
    };
    format!(
        "{about}. But {name} skips each border, even the empty one, that leads to {letter} again, and {left}."
    )
}
