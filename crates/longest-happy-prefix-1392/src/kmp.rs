//! A happy prefix is a border, and the longest one is the prefix table's last entry.

use prefix_table::prefix_table;

/// The length of the longest border of `s`. The empty string gives 0.
///
/// O(n) time and space.
pub fn longest_border<T: PartialEq>(s: &[T]) -> usize {
    prefix_table(s).last().copied().unwrap_or(0)
}
