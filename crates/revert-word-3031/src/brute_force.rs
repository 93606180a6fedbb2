//! After each round, test whether what is left of the word is its own beginning.

/// The fewest rounds, at least 1, that can give `word` back. `k` must be at least 1.
///
/// O(n²/k) time, O(1) space.
pub fn fewest_rounds<T: PartialEq>(word: &[T], k: usize) -> usize {
    let mut rounds = 1;
    while rounds * k < word.len() && !word.starts_with(&word[rounds * k..]) {
        rounds += 1;
    }
    rounds
}
