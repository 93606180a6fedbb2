//! Search for `b` while reading `a` round and round. The first occurrence starts in the first copy,
//! so it ends within `a.len() + b.len()` characters or never.

use prefix_table::prefix_table;

/// The fewest copies of `a` that contain `b`: 0 if `b` is empty, else none if `a` is.
///
/// O(n + m) time, O(m) space.
pub fn fewest_copies<T: PartialEq>(a: &[T], b: &[T]) -> Option<usize> {
    if b.is_empty() {
        return Some(0);
    }
    let table = prefix_table(b);
    let mut matched = 0;
    for (end, character) in a.iter().cycle().take(a.len() + b.len()).enumerate() {
        while matched > 0 && *character != b[matched] {
            matched = table[matched - 1];
        }
        if *character == b[matched] {
            matched += 1;
        }
        if matched == b.len() {
            return Some((end + 1).div_ceil(a.len()));
        }
    }
    None
}
