//! Both paths of `tuned`, on inputs long enough to reach its filter, its leaps and its table. The
//! rng are seeded by hand, since a property-testing crate would lengthen this crate's build.

use pretty_assertions::assert_eq;
use strstr_28::tuned;

/// Both sides of each size that `tuned` works in.
const EDGES: [usize; 21] = [
    1, 2, 3, 5, 6, 7, 8, 9, 15, 16, 17, 18, 31, 32, 33, 63, 64, 65, 127, 128, 129,
];

struct Rng(u64);

impl Rng {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self
            .0
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1);
        (self.0 >> 33) as usize % bound
    }

    fn character(&mut self) -> u8 {
        [0, 0, 0x80, 0xff][self.below(4)]
    }

    /// Periodic, but for a flaw or two.
    fn needle(&mut self, len: usize) -> Vec<u8> {
        let longest_block = [2, 5, 40][self.below(3)];
        let block = Vec::from_iter((0..=self.below(longest_block)).map(|_| self.character()));
        let mut needle = Vec::from_iter(block.into_iter().cycle().take(len));
        for _ in 0..self.below(3) {
            needle[self.below(len)] = self.character();
        }
        needle
    }

    /// Prefixes of the needle, and stray characters.
    fn near_matches(&mut self, needle: &[u8], len: usize) -> Vec<u8> {
        let mut haystack = Vec::new();
        while haystack.len() < len {
            haystack.extend(&needle[..self.below(needle.len())]);
            haystack.extend(
                (0..self.below(2)).map(|_| self.character() ^ u8::from(self.below(9) == 0)),
            );
        }
        haystack.truncate(len);
        haystack
    }
}

fn check(haystack: &[u8], needle: &[u8]) {
    let oracle = haystack
        .windows(needle.len())
        .position(|window| window == needle);
    let found = [tuned::find, tuned::search::<false>].map(|find| find(haystack, needle));
    assert_eq!(found, [oracle; 2], "{needle:?} in {haystack:?}");
}

#[test]
fn agrees_with_the_oracle_around_every_block_size() {
    let mut rng = Rng(28);
    for len in EDGES {
        for starts in EDGES {
            let needle = rng.needle(len);
            let mut haystack = rng.near_matches(&needle, starts - 1 + len);
            check(&haystack, &needle);
            haystack[starts - 1..].copy_from_slice(&needle);
            check(&haystack, &needle);
        }
    }
}

#[test]
fn agrees_with_the_oracle_after_many_near_matches() {
    let mut rng = Rng(1977);
    for len in EDGES.repeat(12) {
        let (needle, before) = (rng.needle(len), rng.below(1500));
        check(
            &[
                rng.near_matches(&needle, before),
                needle.clone(),
                vec![1; rng.below(99)],
            ]
            .concat(),
            &needle,
        );
    }
}

#[test]
fn finds_a_match_at_every_start_of_a_quiet_haystack() {
    for start in 0..=300 {
        let mut haystack = [b'.'; 310];
        haystack[start..start + 10].copy_from_slice(b"0123456789");
        assert_eq!(tuned::find(&haystack, b"0123456789"), Some(start));
    }
}

/// Stretches that can be leapt over, for a byte or for a run that the needle lacks, between
/// near-matches.
fn check_leaps(rounds: usize) {
    let mut rng = Rng(17);
    for _ in 0..rounds {
        let longest = [20, 70, 300][rng.below(3)];
        let len = 1 + rng.below(longest);
        let (needle, mut haystack) = (rng.needle(len), Vec::new());
        for _ in 0..rng.below(12) {
            let block = match rng.below(4) {
                0 => [&needle[..len - 1], &[7]].concat(),
                1 => vec![7; rng.below(len) + 1],
                2 => vec![rng.character(); len],
                _ => rng.near_matches(&needle, len),
            };
            haystack.extend(block.repeat(rng.below(40)));
        }
        haystack.extend(
            [
                needle.repeat(rng.below(4).min(1)),
                vec![7; rng.below(2) * rng.below(999)],
            ]
            .concat(),
        );
        check(&haystack, &needle);
    }
}

#[test]
fn agrees_with_the_oracle_after_leaps() {
    check_leaps(150);
}

#[test]
#[ignore = "a long sweep"]
fn agrees_with_the_oracle_after_many_more() {
    check_leaps(10_000);
}
