//! Push the characters on a stack, and pop `part` whenever the stack ends with it.

/// What is left of `s` after removing the leftmost `part` for as long as there is one. An empty
/// part removes nothing.
///
/// O(n·m) time, O(n) space.
pub fn remove_all<T: PartialEq + Clone>(s: &[T], part: &[T]) -> Vec<T> {
    let mut kept = Vec::new();
    for character in s {
        kept.push(character.clone());
        if kept.ends_with(part) {
            kept.truncate(kept.len() - part.len());
        }
    }
    kept
}
