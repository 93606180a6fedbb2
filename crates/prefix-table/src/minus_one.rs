/// Entry `i` is the last index of the longest border of `pattern[..=i]`, or -1 if that border is
/// empty: the prefix table less one. `aabaaf` gives `[-1, 0, -1, 0, 1, -1]`.
///
/// O(m) time and space. An empty pattern gives an empty table.
pub fn minus_one_table<T: PartialEq>(pattern: &[T]) -> Vec<isize> {
    let mut table = vec![-1; pattern.len()];
    let mut last: isize = -1; // The last index of the longest border of pattern[..end].
    for end in 1..pattern.len() {
        while last >= 0 && pattern[end] != pattern[(last + 1) as usize] {
            last = table[last as usize];
        }
        if pattern[end] == pattern[(last + 1) as usize] {
            last += 1;
        }
        table[end] = last;
    }
    table
}
