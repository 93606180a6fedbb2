//! Finds which convention a learner's table follows, or where it goes wrong.

use anyhow::Result;
use kmp_messages::{id, message, sentences};
use kmp_values::text::{self, quote};

use super::entries;
use crate::convention::Convention;

pub enum Finding {
    /// Short patterns can have the same table in several conventions.
    Right(Vec<Convention>),
    Wrong {
        nearest: Convention,
        why: String,
    },
}

impl Finding {
    /// What follows "Right." or "Wrong."
    pub fn in_words(&self) -> String {
        match self {
            Self::Right(conventions) => {
                let tables = conventions
                    .iter()
                    .map(|convention| message!(the_table, name = convention.label()));
                message!(check_is, tables = text::list(tables, id::list_and))
            }
            Self::Wrong { nearest, why } => format!(
                "{}\n{why}",
                message!(check_is_nearest, name = nearest.label())
            ),
        }
    }
}

/// A pattern in quotes is taken without them, if the table is too short to have entries for them.
/// Of conventions that are as near as each other, the first is chosen.
pub fn check_typed(pattern: &[char], typed: &str, conventions: &[Convention]) -> Result<Finding> {
    let entries = entries::parse(typed, entries::unquoted(pattern).unwrap_or(pattern))?;
    let pattern = entries::unquoted(pattern)
        .filter(|_| entries.len() < pattern.len())
        .unwrap_or(pattern);
    Ok(check(pattern, &entries, conventions))
}

/// The table, with entry n as well where it is a shifted one and that many entries are given.
fn table_for(convention: Convention, pattern: &[char], given: usize) -> Vec<isize> {
    let mut symbols = Vec::from_iter(pattern.iter().map(Some));
    if convention.is_shifted() && given == pattern.len() + 1 {
        symbols.push(None);
    }
    convention.table(&symbols)
}

fn check(pattern: &[char], entries: &[isize], conventions: &[Convention]) -> Finding {
    let differences = |convention: &&Convention| {
        let table = table_for(**convention, pattern, entries.len());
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
    let table = table_for(nearest, pattern, entries.len());
    let mut why = Vec::new();
    if entries.len() != table.len() {
        why.push(message!(
            check_wrong_length,
            characters = table.len(),
            numbers = entries.len()
        ));
    }
    if let Some(index) = table
        .iter()
        .zip(entries)
        .position(|(right, given)| right != given)
    {
        let first = nearest.first_index();
        why.push(message!(
            check_wrong_entry,
            index = index + first,
            first,
            right = table[index],
            given = entries[index]
        ));
        why.push(explain(pattern, nearest, index, table[index]));
    }
    Finding::Wrong {
        nearest,
        why: why.join("\n"),
    }
}

fn explain(pattern: &[char], convention: Convention, index: usize, entry: isize) -> String {
    let name = convention.label();
    let covered = &pattern[..index + usize::from(!convention.is_shifted())];
    let Some(&longest) = prefix_table::prefix_table(covered).last() else {
        return message!(check_first_entry, name, entry);
    };
    let about = match longest {
        0 => message!(check_has_no_border, prefix = quote(covered)),
        _ => message!(
            check_has_a_border,
            prefix = quote(covered),
            border = quote(&covered[..longest])
        ),
    };
    let (length, character) = (
        entry - convention.offset(),
        quote(pattern.get(index..=index).unwrap_or_default()),
    );
    let skips = (length != longest as isize).then(|| message!(check_skips, name, character));
    let written = match (length, convention.offset()) {
        (..0, _) => message!(check_none_is_left, entry),
        (_, -1) => message!(check_is_one_less, length),
        (_, 0) => message!(check_is_the_length, length),
        _ => message!(check_is_one_more, length),
    };
    let left = skips
        .as_ref()
        .filter(|_| length >= 0)
        .map(|_| message!(check_longest_left, length));
    sentences(
        [Some(about), skips, left, Some(written)]
            .into_iter()
            .flatten(),
    )
}
