//! KMP with the textbook table, which counts characters from 1. A mismatch at character `j` retries
//! at the character that entry `j` names, and 0 says that no border is left to try.

use prefix_table::textbook_table;

/// Where `needle` first occurs in `haystack`, counted from 0. An empty needle is found at 0.
///
/// O(n + m) time, O(m) space.
pub fn find<T: PartialEq>(haystack: &[T], needle: &[T]) -> Option<usize> {
    if needle.is_empty() {
        return Some(0);
    }
    let table = textbook_table(needle);
    let mut next = 1; // Counted from 1, the needle's character to compare next. Slices count from 0.
    for (end, character) in haystack.iter().enumerate() {
        while next > 0 && *character != needle[next - 1] {
            next = table[next - 1];
        }
        // Either the character matched, or 0 becomes 1 and the character is passed over.
        next += 1;
        if next > needle.len() {
            return Some(end + 1 - needle.len());
        }
    }
    None
}
