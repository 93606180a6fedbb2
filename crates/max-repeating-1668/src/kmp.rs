//! Find every occurrence of the word. Each adds one copy to the run that ends where it starts.

use prefix_table::prefix_table;

/// The most copies of `word`, end to end, that `sequence` contains. An empty word gives 0.
///
/// O(n + m) time and space.
pub fn most_copies<T: PartialEq>(sequence: &[T], word: &[T]) -> usize {
    if word.is_empty() {
        return 0;
    }
    // copies[length] is how many copies in a row sequence[..length] ends with.
    let mut copies = vec![0; sequence.len() + 1];
    for start in occurrences(sequence, word) {
        copies[start + word.len()] = copies[start] + 1;
    }
    copies.into_iter().max().unwrap_or(0)
}

/// Every start, in order. They may overlap.
fn occurrences<T: PartialEq>(haystack: &[T], needle: &[T]) -> Vec<usize> {
    if needle.is_empty() {
        return (0..=haystack.len()).collect();
    }
    let table = prefix_table(needle);
    let (mut matched, mut starts) = (0, Vec::new());
    for (end, character) in haystack.iter().enumerate() {
        while matched > 0 && *character != needle[matched] {
            matched = table[matched - 1];
        }
        if *character == needle[matched] {
            matched += 1;
        }
        if matched == needle.len() {
            starts.push(end + 1 - matched);
            // Not 0: the next occurrence may begin inside this one.
            matched = table[matched - 1];
        }
    }
    starts
}
