//! Cut `s` at every place, and see whether its two parts, swapped, make `goal`.

/// Whether `goal` is a rotation of `s`. Two empty strings are rotations of each other.
///
/// O(n²) time, O(1) space.
pub fn is_rotation<T: PartialEq>(s: &[T], goal: &[T]) -> bool {
    s.len() == goal.len()
        && (0..=s.len()).any(|cut| goal.starts_with(&s[cut..]) && goal.ends_with(&s[..cut]))
}
