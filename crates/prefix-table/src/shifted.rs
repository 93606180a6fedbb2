/// Entry `i` is the length of the longest border of `pattern[..i]`, and entry 0 is -1: the prefix
/// table moved one place right. `aabaaf` gives `[-1, 0, 1, 0, 1, 2]`.
///
/// O(m) time and space. An empty pattern gives an empty table.
pub fn shifted_table<T: PartialEq>(pattern: &[T]) -> Vec<isize> {
    let mut table = vec![-1; pattern.len()];
    let mut end = 0;
    let mut border: isize = -1; // A border of pattern[..end] that may grow; -1 when none is left.
    while end + 1 < pattern.len() {
        if border == -1 || pattern[end] == pattern[border as usize] {
            end += 1;
            border += 1;
            table[end] = border;
        } else {
            border = table[border as usize];
        }
    }
    table
}
