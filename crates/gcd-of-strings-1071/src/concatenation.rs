//! Two strings are copies of one block exactly when they can be joined in either order with the
//! same result. The longest such block is as long as the gcd of their lengths.

/// The length of the longest block that both are copies of, or 0 if there is none.
///
/// O(n + m) time, O(1) space.
pub fn longest_block<T: PartialEq>(str1: &[T], str2: &[T]) -> usize {
    if str1.is_empty() || str2.is_empty() {
        return 0;
    }
    if str1.iter().chain(str2).eq(str2.iter().chain(str1)) {
        gcd(str1.len(), str2.len())
    } else {
        0
    }
}

fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}
