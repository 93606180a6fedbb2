//! Cases for the problems that take one string.

use kmp_values::Value;

use super::family::Family;
use super::strings::*;
use super::suite::*;
use super::words::{Word, words};

/// Up to this length, a border also has it exactly.
const LONGEST_EXACT_BORDER: usize = 1 << 12;

/// What every such problem gets.
pub(crate) fn add_common(suite: &mut Suite) {
    suite.group = SHORT;
    for s in all("ab", 14).into_iter().chain(all("abc", 8)) {
        suite.add(&[&s]);
    }

    suite.group = ALPHABET;
    let short = all("ab", 6);
    for letters in neighbours() {
        short
            .iter()
            .for_each(|s| suite.add(&[&respelt(s, letters)]));
    }
    for letters in letter_pairs() {
        ["ab", "aba", "abab"]
            .iter()
            .for_each(|s| suite.add(&[&respelt(s, letters)]));
    }
    for len in [26, 27, 52] {
        suite.add(&[&cycled(&String::from_iter('a'..='z'), len)]);
    }

    suite.group = REPEATS;
    for count in 1..=450 {
        for s in [
            run(count),
            cycled("ab", 2 * count),
            cycled("ab", 2 * count + 1),
            spike(count, count - 1).repeat(2),
        ] {
            suite.add(&[&s]);
        }
    }

    suite.group = LENGTHS;
    edge_lengths(suite.longest())
        .into_iter()
        .for_each(|len| add_length(suite, len));
}

pub(crate) fn add_length(suite: &mut Suite, len: usize) {
    for s in of_length(len) {
        suite.add(&[&s]);
    }
}

/// Strings that have this length, or a border or a period of it.
pub(crate) fn of_length(len: usize) -> Vec<String> {
    let block = Rng::default().string(26, len);
    let mut strings = vec![
        run(len),
        spike(len, len - 1),
        spike(len, len / 3),
        block[..len.div_ceil(2)].repeat(2),
        fibonacci(len),
    ];
    if len <= LONGEST_EXACT_BORDER {
        strings.extend([block.repeat(2), format!("{block}z{block}")]);
        // A near miss that differs far from both ends.
        strings.push(block.repeat(2) + &changed(&block, len / 2));
    }
    strings
}

pub(crate) fn families() -> Vec<Family> {
    let family = |word: Word| Family::new(move |n| vec![word.at(n).into()]);
    words().into_iter().map(family).collect()
}

/// For the problems about a string's own borders.
pub(crate) fn add_periodic(suite: &mut Suite) {
    suite.group = BORDERS;
    for (block, alphabet) in shapes(9, 6) {
        for len in block.len() + 1..=3 * block.len() {
            let body = cycled(&block, len);
            at_most_one(alphabet).for_each(|letter| suite.add(&[&(body.clone() + letter)]));
        }
    }
    let mut rng = Rng::default();
    for len in (0..2000).map(|round| 8 + round % 60) {
        let block = rng.self_similar(len);
        suite.add(&[&block]);
        suite.add(&[&block.repeat(2)]);
    }

    suite.group = CHAINS;
    for depth in depths(suite.longest() / 2 - 1) {
        let (full, pairs) = (run(depth), "ab".repeat(depth / 2));
        for s in [
            format!("{full}b{}", &full[1..]),
            format!("{full}b").repeat(2),
            format!("{pairs}a").repeat(2),
        ] {
            suite.add(&[&s]);
        }
    }
    for len in fibonacci_depths(suite.longest() - 1) {
        suite.add(&[&(fibonacci(len) + "c")]);
    }
    // An entry that a narrow type has cut short is out of step with a period of 3.
    for len in depths(suite.longest() - 1) {
        suite.add(&[&(cycled("abc", len / 3 * 3) + "c")]);
    }
}

pub(crate) fn add_collisions(suite: &mut Suite) {
    for [first, second] in suite
        .hashes
        .pairs_with_popular()
        .into_iter()
        .chain(suite.hashes.thue_morse(suite.longest() / 2))
    {
        suite.add(&[&(first + &second)]);
    }
    for piece in suite.hashes.zeros() {
        suite.add(&[&piece.repeat(2)]);
    }
}

/// The worst cases for time in those problems: each false border or period fails late.
pub(crate) fn worst_periodic(n: usize) -> Vec<Vec<Value>> {
    let pairs = changed(&cycled("ab", n), n - 2);
    texts(
        [
            spike(n, n - 1),
            spike(n, n / 2),
            spike(n, 0),
            pairs,
            swapped_pairs(n, n / 2),
        ]
        .map(|s| [s]),
    )
}
