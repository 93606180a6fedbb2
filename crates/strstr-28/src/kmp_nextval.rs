//! KMP with the nextval table. The search is the one for the shifted table; the table itself
//! leaves out every retry against the character that has just failed.

use prefix_table::nextval_table;

/// Where `needle` first occurs in `haystack`. An empty needle is found at 0.
///
/// O(n + m) time, O(m) space.
pub fn find<T: PartialEq>(haystack: &[T], needle: &[T]) -> Option<usize> {
    if needle.is_empty() {
        return Some(0);
    }
    let table = nextval_table(needle);
    let mut matched: isize = 0; // The characters read so far end with needle[..matched].
    for (end, character) in haystack.iter().enumerate() {
        while matched >= 0 && *character != needle[matched as usize] {
            matched = table[matched as usize];
        }
        // Either the character matched, or -1 becomes 0 and the character is passed over.
        matched += 1;
        if matched as usize == needle.len() {
            return Some(end + 1 - needle.len());
        }
    }
    None
}
