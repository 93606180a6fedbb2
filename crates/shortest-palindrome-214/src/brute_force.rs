//! Try each prefix, longest first, until one is a palindrome. Mirror the rest in front.

/// The shortest palindrome that ends with `s`. The empty string is one already.
///
/// O(n²) time, O(n) space.
pub fn make_palindrome<T: PartialEq + Clone>(s: &[T]) -> Vec<T> {
    let reversed: Vec<T> = s.iter().rev().cloned().collect();
    let mut added = 0;
    // The end of the reverse is the reverse of a prefix.
    while !s.starts_with(&reversed[added..]) {
        added += 1;
    }
    [&reversed[..added], s].concat()
}
