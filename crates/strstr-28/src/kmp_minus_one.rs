//! KMP with the minus-one table. It keeps the last matched index instead of the matched length,
//! so a fallback is `table[last]`.

use prefix_table::minus_one_table;

/// Where `needle` first occurs in `haystack`. An empty needle is found at 0.
///
/// O(n + m) time, O(m) space.
pub fn find<T: PartialEq>(haystack: &[T], needle: &[T]) -> Option<usize> {
    if needle.is_empty() {
        return Some(0);
    }
    let table = minus_one_table(needle);
    let mut last: isize = -1; // The characters read so far end with needle[..=last].
    for (end, character) in haystack.iter().enumerate() {
        while last >= 0 && *character != needle[(last + 1) as usize] {
            last = table[last as usize];
        }
        if *character == needle[(last + 1) as usize] {
            last += 1;
        }
        if (last + 1) as usize == needle.len() {
            return Some(end + 1 - needle.len());
        }
    }
    None
}
