//! Read each window as a number, which one step updates as the window slides. Compare characters
//! only where that number equals the needle's.

const BASE: u64 = 257;
const MODULUS: u64 = 1_000_000_007;

/// Where `needle` first occurs in `haystack`. An empty needle is found at 0.
///
/// O(n + m) time on ordinary input, O(n·m) if most windows collide; O(1) space.
pub fn find(haystack: &[u8], needle: &[u8]) -> Option<usize> {
    let append = |hash: u64, &character: &u8| (hash * BASE + u64::from(character)) % MODULUS;
    let target = needle.iter().fold(0, append);
    let mut hash = haystack.get(..needle.len())?.iter().fold(0, append);
    // What the window's first character is multiplied by, once another has been appended.
    let weight = needle.iter().fold(1, |power, _| power * BASE % MODULUS);

    let mut start = 0;
    // Different strings can share a hash, so every hit is verified.
    while hash != target || !haystack[start..].starts_with(needle) {
        let entering = haystack.get(start + needle.len())?;
        let leaving = u64::from(haystack[start]) * weight % MODULUS;
        hash = (append(hash, entering) + MODULUS - leaving) % MODULUS;
        start += 1;
    }
    Some(start)
}
