//! KMP with the textbook's nextval table. The search is the one for the textbook table; the table
//! itself leaves out every retry against the character that has just failed.

use prefix_table::textbook_nextval_table;

/// Where `needle` first occurs in `haystack`, counted from 0. An empty needle is found at 0.
///
/// O(n + m) time, O(m) space.
pub fn find<T: PartialEq>(haystack: &[T], needle: &[T]) -> Option<usize> {
    if needle.is_empty() {
        return Some(0);
    }
    let table = textbook_nextval_table(needle);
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
