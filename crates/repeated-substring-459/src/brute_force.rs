//! Try every block length that divides the string's length.

/// Whether `s` is two or more copies of one block. The empty string is not.
///
/// O(n·d) time for a length with d divisors, O(1) space.
pub fn is_repeated<T: PartialEq>(s: &[T]) -> bool {
    (1..=s.len() / 2)
        .filter(|&block| s.len().is_multiple_of(block))
        .any(|block| s.chunks(block).all(|chunk| *chunk == s[..block]))
}
