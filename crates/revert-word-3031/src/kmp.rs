//! What is left of the word must be its own beginning, so it is a border. Walk down the chain of
//! borders, longest first, to one that whole rounds can leave.

use prefix_table::prefix_table;

/// The fewest rounds, at least 1, that can give `word` back. `k` must be at least 1.
///
/// O(n) time and space.
pub fn fewest_rounds<T: PartialEq>(word: &[T], k: usize) -> usize {
    let table = prefix_table(word);
    let mut border = table.last().copied().unwrap_or(0);
    while border > 0 && !(word.len() - border).is_multiple_of(k) {
        // Every shorter border of the word is a border of this one.
        border = table[border - 1];
    }
    // With no border left, every character must go, and the last round may drop fewer than k of
    // them.
    (word.len() - border).div_ceil(k).max(1)
}
