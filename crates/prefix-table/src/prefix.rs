/// The prefix function, or LPS array. Entry `i` is the length of the longest border of
/// `pattern[..=i]`: its longest proper prefix that is also a suffix.
/// `aabaaf` gives `[0, 1, 0, 1, 2, 0]`.
///
/// O(m) time and space. An empty pattern gives an empty table.
pub fn prefix_table<T: PartialEq>(pattern: &[T]) -> Vec<usize> {
    let mut table = vec![0; pattern.len()];
    let mut border = 0; // The length of the longest border of pattern[..end].
    for end in 1..pattern.len() {
        // If this border cannot grow, the next one to try is the border's own border.
        while border > 0 && pattern[end] != pattern[border] {
            border = table[border - 1];
        }
        if pattern[end] == pattern[border] {
            border += 1;
        }
        table[end] = border;
    }
    table
}
