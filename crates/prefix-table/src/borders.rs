use crate::prefix_table;

/// The lengths of all non-empty borders of `text`, longest first.
///
/// O(n) time and space. An empty text has none.
///
/// ```
/// assert_eq!(prefix_table::borders(b"aabaabaa"), [5, 2, 1]);
/// ```
pub fn borders<T: PartialEq>(text: &[T]) -> Vec<usize> {
    let table = prefix_table(text);
    let mut lengths = Vec::new();
    let mut border = table.last().copied().unwrap_or(0);
    while border > 0 {
        lengths.push(border);
        // Every shorter border of the text is a border of this one.
        border = table[border - 1];
    }
    lengths
}

/// The least `p > 0` such that `text[i] == text[i + p]` wherever both exist. It need not divide
/// the length.
///
/// O(n) time and space. An empty text gives 0.
///
/// ```
/// assert_eq!(prefix_table::smallest_period(b"abcabca"), 3);
/// ```
pub fn smallest_period<T: PartialEq>(text: &[T]) -> usize {
    text.len() - prefix_table(text).last().unwrap_or(&0)
}
