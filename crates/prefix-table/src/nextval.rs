use crate::shifted_table;

/// Entry `i` is the length of the longest border of `pattern[..i]` whose next character differs
/// from `pattern[i]`, or -1 if there is none. `aabaaf` gives `[-1, -1, 1, -1, -1, 2]`.
///
/// O(m) time and space. An empty pattern gives an empty table.
pub fn nextval_table<T: PartialEq>(pattern: &[T]) -> Vec<isize> {
    let mut table = shifted_table(pattern);
    for index in 1..pattern.len() {
        let retry = table[index] as usize;
        // A retry against the same character must fail again, so go where that failure would lead.
        if pattern[index] == pattern[retry] {
            table[index] = table[retry];
        }
    }
    table
}
