//! The length less the longest border is the smallest period. The string is repeated exactly when
//! that period is shorter than the string and divides its length.

use prefix_table::prefix_table;

/// Whether `s` is two or more copies of one block. The empty string is not.
///
/// O(n) time and space.
pub fn is_repeated<T: PartialEq>(s: &[T]) -> bool {
    let border = prefix_table(s).last().copied().unwrap_or(0);
    let period = s.len() - border;
    // With no border the period is the whole string, which divides but does not repeat.
    border > 0 && s.len().is_multiple_of(period)
}
