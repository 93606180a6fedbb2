//! Add one more copy of the word, for as long as the library still finds the copies.

/// The most copies of `word`, end to end, that `sequence` contains. An empty word gives 0.
///
/// O(n²/m) time, because `str::contains` is linear. O(n + m) space.
pub fn most_copies(sequence: &str, word: &str) -> usize {
    let mut copies = 0;
    while !word.is_empty() && sequence.contains(&word.repeat(copies + 1)) {
        copies += 1;
    }
    copies
}
