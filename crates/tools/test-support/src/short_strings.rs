//! The inputs of every crate's exhaustive test.

/// Every string over `ab` of up to `binary` characters, and over `abc` of up to `ternary`. The
/// shortest come first, so that a test fails on the simplest input that it can.
///
/// ```
/// assert_eq!(test_support::short_strings(2, 1), ["", "a", "b", "c", "aa", "ab", "ba", "bb"]);
/// ```
pub fn short_strings(binary: usize, ternary: usize) -> Vec<String> {
    let mut strings = all_strings("ab", binary);
    strings.extend(all_strings("abc", ternary));
    strings.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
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
