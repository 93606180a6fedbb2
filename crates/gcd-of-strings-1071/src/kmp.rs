//! Both strings are copies of one block exactly when the smallest period of the two, joined,
//! divides both lengths. The longest such block is as long as the gcd of their lengths.

use prefix_table::prefix_table;

/// The length of the longest block that both are copies of, or 0 if there is none.
///
/// O(n + m) time and space.
pub fn longest_block<T: PartialEq>(str1: &[T], str2: &[T]) -> usize {
    if str1.is_empty() || str2.is_empty() {
        return 0;
    }
    let joined: Vec<&T> = str1.iter().chain(str2).collect();
    let border = prefix_table(&joined)[joined.len() - 1];
    let period = joined.len() - border;
    let length = gcd(str1.len(), str2.len());
    // What divides the gcd divides both lengths.
    if length.is_multiple_of(period) {
        length
    } else {
        0
    }
}

fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}
