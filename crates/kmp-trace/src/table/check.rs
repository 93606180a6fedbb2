//! Finds which convention a learner's table follows, or where it goes wrong.

use crate::convention::Convention;
use kmp_values::text::{count, quote};

pub enum Finding {
    /// Short patterns can have the same table in several conventions.
    Right(Vec<Convention>),
    Wrong {
        nearest: Convention,
        why: String,
    },
}

/// The table, with entry n as well where it is a shifted one and that many entries are given.
fn table_for(convention: Convention, pattern: &[char], given: usize) -> Vec<isize> {
    let mut symbols = Vec::from_iter(pattern.iter().map(Some));
    if convention.is_shifted() && given == pattern.len() + 1 {
        symbols.push(None);
    }
    convention.table(&symbols)
}

pub fn check(pattern: &[char], entries: &[isize], conventions: &[Convention]) -> Finding {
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
        why.push(format!(
            "A table has one entry a character: the pattern has {}, and you gave {}.",
            count(table.len(), "character"),
            count(entries.len(), "number"),
        ));
    }
    if let Some(index) = table
        .iter()
        .zip(entries)
        .position(|(right, given)| right != given)
    {
        let first = nearest.first_index();
        why.push(format!(
            "Entry {} (counting from {first}) should be {}, not {}.",
            index + first,
            table[index],
            entries[index]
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
            "No character comes before the first, so a {name} table always begins with {entry}."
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
