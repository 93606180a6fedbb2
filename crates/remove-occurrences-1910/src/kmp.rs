//! Push the characters on a stack, each with the matched length after it. A whole match is popped,
//! and the search goes on from the length that is then on top.

use prefix_table::prefix_table;

/// What is left of `s` after removing the leftmost `part` for as long as there is one. An empty
/// part removes nothing.
///
/// O(n + m) time and space.
pub fn remove_all<T: PartialEq + Clone>(s: &[T], part: &[T]) -> Vec<T> {
    if part.is_empty() {
        return s.to_vec();
    }
    let table = prefix_table(part);
    let mut kept = Vec::new();
    // lengths[count] is what was matched after kept[..count].
    let mut lengths = vec![0; s.len() + 1];
    for character in s {
        let mut matched = lengths[kept.len()];
        while matched > 0 && *character != part[matched] {
            matched = table[matched - 1];
        }
        if *character == part[matched] {
            matched += 1;
        }
        kept.push(character.clone());
        lengths[kept.len()] = matched;
        if matched == part.len() {
            kept.truncate(kept.len() - matched);
        }
    }
    kept
}
