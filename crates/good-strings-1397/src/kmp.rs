//! All that matters about a prefix is how many characters of `evil` it ends with. The table makes
//! that an automaton, so count the prefixes in each state, a character at a time: a digit DP.

use prefix_table::prefix_table;

const MODULUS: u64 = 1_000_000_007;

/// How many strings from `s1` to `s2` lack `evil`, modulo 10^9 + 7. The two have one length, and
/// letters a to z. Every string holds an empty `evil`.
///
/// O(n·m·26) time, O(m·26) space.
pub fn count_good(s1: &[u8], s2: &[u8], evil: &[u8]) -> u64 {
    if evil.is_empty() || s1 > s2 {
        return 0;
    }
    let next = automaton(evil);
    let (below_s1, _) = count_below(s1, &next);
    let (below_s2, s2_is_good) = count_below(s2, &next);
    (below_s2 + u64::from(s2_is_good) + MODULUS - below_s1) % MODULUS
}

/// `next[matched][character]` is how many characters of `evil` are matched after one more character.
#[doc(hidden)]
pub fn automaton(evil: &[u8]) -> Vec<[usize; 26]> {
    let table = prefix_table(evil);
    let mut next = vec![[0; 26]; evil.len()];
    for matched in 0..evil.len() {
        if matched > 0 {
            // A mismatch goes wherever the same character goes from the border.
            next[matched] = next[table[matched - 1]];
        }
        next[matched][usize::from(evil[matched] - b'a')] = matched + 1;
    }
    next
}

/// How many good strings come before `bound`, and whether `bound` itself is good.
#[doc(hidden)]
pub fn count_below(bound: &[u8], next: &[[usize; 26]]) -> (u64, bool) {
    let whole = next.len(); // The state in which evil has occurred. Nothing leaves it.
    let mut below = vec![0; whole + 1]; // By state, the free prefixes: less than the bound's.
    let mut tight = 0; // The state of the tight prefix: the bound's own.
    for limit in bound.iter().map(|character| usize::from(character - b'a')) {
        let mut longer = vec![0; whole + 1];
        for (row, count) in next.iter().zip(below) {
            row.iter()
                .for_each(|&state| longer[state] += count % MODULUS);
        }
        if tight < whole {
            next[tight][..limit]
                .iter()
                .for_each(|&state| longer[state] += 1);
            tight = next[tight][limit];
        }
        below = longer;
    }
    (below[..whole].iter().sum::<u64>() % MODULUS, tight < whole)
}
