//! Search for `s` in its own reverse. What is matched when the reverse ends is the longest prefix
//! that is a palindrome, and only the rest needs mirroring in front.

use prefix_table::prefix_table;

/// The shortest palindrome that ends with `s`. The empty string is one already.
///
/// O(n) time and space.
pub fn make_palindrome<T: PartialEq + Clone>(s: &[T]) -> Vec<T> {
    let table = prefix_table(s);
    let mut matched = 0; // It can reach s.len() only on the last character.
    for character in s.iter().rev() {
        while matched > 0 && *character != s[matched] {
            matched = table[matched - 1];
        }
        if *character == s[matched] {
            matched += 1;
        }
    }
    s[matched..].iter().rev().chain(s).cloned().collect()
}
