//! The rotations of `s` are the windows of its length in `s + s`, so search there for `goal`.

use prefix_table::prefix_table;

/// Whether `goal` is a rotation of `s`. Two empty strings are rotations of each other.
///
/// O(n) time and space.
pub fn is_rotation<T: PartialEq>(s: &[T], goal: &[T]) -> bool {
    if s.len() != goal.len() {
        return false;
    }
    let table = prefix_table(goal);
    let mut matched = 0;
    for character in s.iter().chain(s) {
        while matched > 0 && *character != goal[matched] {
            matched = table[matched - 1];
        }
        if *character == goal[matched] {
            matched += 1;
        }
        if matched == goal.len() {
            return true;
        }
    }
    s.is_empty()
}
