//! List every occurrence, and take the first. The list is the point: after a whole match, the
//! search falls back as after a mismatch, and goes on.

use prefix_table::prefix_table;

/// Where `needle` first occurs in `haystack`. An empty needle is found at 0.
///
/// O(n + m) time and space.
pub fn find<T: PartialEq>(haystack: &[T], needle: &[T]) -> Option<usize> {
    occurrences(haystack, needle).first().copied()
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
