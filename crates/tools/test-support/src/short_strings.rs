//! The inputs of every crate's exhaustive test.

/// Every string over `ab` of up to `binary` characters, and over `abc` of up to `ternary`.
///
/// ```
/// assert_eq!(test_support::short_strings(2, 1), ["", "a", "aa", "ab", "b", "ba", "bb", "c"]);
/// ```
pub fn short_strings(binary: usize, ternary: usize) -> Vec<String> {
    let mut strings = all_strings("ab", binary);
    strings.extend(all_strings("abc", ternary));
    strings.sort();
    strings.dedup();
    strings
}

fn all_strings(alphabet: &str, longest: usize) -> Vec<String> {
    let mut strings = vec![String::new()];
    if longest > 0 {
        for rest in all_strings(alphabet, longest - 1) {
            strings.extend(alphabet.chars().map(|letter| format!("{letter}{rest}")));
        }
    }
    strings
}
