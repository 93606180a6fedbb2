//! Try every length, longest first.

/// The length of the longest border of `s`. The empty string gives 0.
///
/// O(n²) time, O(1) space.
pub fn longest_border<T: PartialEq>(s: &[T]) -> usize {
    let is_border = |&len: &usize| s.ends_with(&s[..len]);
    (1..s.len()).rev().find(is_border).unwrap_or(0)
}
