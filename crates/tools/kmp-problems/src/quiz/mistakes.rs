//! What each known mistake would answer to one question, if all before it were right.

use kmp_messages::message;
use kmp_trace::{Symbol, Turn};
use prefix_table::prefix_table;

use crate::mistakes::{BUGS, Bug, Kmp};

/// Where several mistakes give one length, the commonest is named.
pub(crate) fn wrong_lengths(turn: &Turn) -> Vec<(usize, String)> {
    let right = length_after(turn, None);
    let mut found: Vec<(usize, String)> = Vec::new();
    for (bug, name, advice) in BUGS {
        let length = length_after(turn, Some(bug)).filter(|&length| Some(length) != right);
        if let Some(length) = length.filter(|length| found.iter().all(|(own, _)| own != length)) {
            found.push((length, message!(quiz_known_mistake, name, advice)));
        }
    }
    found
}

/// `None` if the bug cannot show in one turn of this loop, or would hang it.
fn length_after(turn: &Turn, bug: Option<Bug>) -> Option<usize> {
    let (pattern, table) = (turn.pattern, prefix_table(turn.pattern));
    let (character, earlier) = turn.read.split_last()?;
    let matched = matched_length(turn, earlier);
    let matched = match bug {
        Some(Bug::NoOverlap | Bug::FromZero) if turn.builds_the_table => {
            let kmp = Kmp {
                table: bug,
                search: None,
            };
            return kmp.longest_border(turn.read);
        }
        Some(Bug::IfAndNoWrite(_)) => return None,
        Some(Bug::RestartAfterMatch) if matched == pattern.len() => 0,
        _ if matched == pattern.len() => *table.last()?,
        _ => matched,
    };
    let kmp = Kmp {
        table: None,
        search: bug,
    };
    kmp.step(pattern, &table, matched, character)
}

/// The length of the longest prefix of the pattern that `text` ends with. A border must be proper.
fn matched_length(turn: &Turn, text: &[Symbol]) -> usize {
    let longest = turn
        .pattern
        .len()
        .min(text.len() - usize::from(turn.builds_the_table));
    let ends_it = |&length: &usize| text.ends_with(&turn.pattern[..length]);
    (0..=longest).rev().find(ends_it).unwrap_or(0)
}
