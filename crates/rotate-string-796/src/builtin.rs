//! Every rotation of `s` lies in `s + s`, so ask the standard library to search there.

/// Whether `goal` is a rotation of `s`. Two empty strings are rotations of each other.
///
/// O(n) time and space, because `str::contains` is linear.
pub fn is_rotation(s: &str, goal: &str) -> bool {
    s.len() == goal.len() && s.repeat(2).contains(goal)
}
