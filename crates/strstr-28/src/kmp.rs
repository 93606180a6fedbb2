//! Read the haystack once. On a mismatch, keep the longest border of what has matched: those
//! characters are known to match again, so the haystack is never read backwards.

use prefix_table::prefix_table;

/// Where `needle` first occurs in `haystack`. An empty needle is found at 0.
///
/// O(n + m) time, O(m) space.
pub fn find<T: PartialEq>(haystack: &[T], needle: &[T]) -> Option<usize> {
    if needle.is_empty() {
        return Some(0);
    }
    let table = prefix_table(needle);
    let mut matched = 0; // The characters read so far end with needle[..matched].
    for (end, character) in haystack.iter().enumerate() {
        // A loop, because the shorter border can fail too.
        while matched > 0 && *character != needle[matched] {
            matched = table[matched - 1];
        }
        if *character == needle[matched] {
            matched += 1;
        }
        if matched == needle.len() {
            return Some(end + 1 - matched);
        }
    }
    None
}
