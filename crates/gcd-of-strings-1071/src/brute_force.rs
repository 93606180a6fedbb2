//! Try every length that divides both lengths, longest first.

/// The length of the longest block that both are copies of, or 0 if there is none.
///
/// O((n + m)·d) time where the lengths have d common divisors, O(1) space.
pub fn longest_block<T: PartialEq>(str1: &[T], str2: &[T]) -> usize {
    let is_a_block = |&length: &usize| {
        let mut chunks = str1.chunks(length).chain(str2.chunks(length));
        chunks.all(|chunk| *chunk == str1[..length])
    };
    (1..=str1.len().min(str2.len()))
        .rev()
        .filter(|&length| str1.len().is_multiple_of(length) && str2.len().is_multiple_of(length))
        .find(is_a_block)
        .unwrap_or(0)
}
