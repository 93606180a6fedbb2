//! Write down every string from `s1` to `s2`, as an odometer would, and look for `evil` in each.

/// How many strings from `s1` to `s2` lack `evil`, modulo 10^9 + 7. The two have one length, and
/// letters a to z. Every string holds an empty `evil`.
///
/// O(26ⁿ·n·m) time, O(n) space.
pub fn count_good(s1: &[u8], s2: &[u8], evil: &[u8]) -> u64 {
    let (mut string, mut count) = (s1.to_vec(), 0);
    while string.as_slice() <= s2 {
        count += u64::from(!(0..=string.len()).any(|start| string[start..].starts_with(evil)));
        let Some(turning) = string.iter().rposition(|&character| character < b'z') else {
            break;
        };
        string[turning] += 1;
        string[turning + 1..].fill(b'a');
    }
    count % 1_000_000_007
}
