//! Cases for the problems that look for one string in another.

use super::family::Family;
use super::strings::*;
use super::suite::*;
use super::words::searches;
use crate::hashes::Hashes;

/// In the problems with the largest inputs, only lengths up to this get every near miss.
pub(crate) const CHEAP_LENGTH: usize = 300;

/// Every pair up to these lengths, over `ab` and over `abc`.
pub(crate) fn add_short(suite: &mut Suite, binary: [usize; 2], ternary: [usize; 2]) {
    suite.group = SHORT;
    for (alphabet, lengths) in [("ab", binary), ("abc", ternary)] {
        let [firsts, seconds] = lengths.map(|longest| all(alphabet, longest));
        for first in &firsts {
            seconds
                .iter()
                .for_each(|second| suite.add(&[first, second]));
        }
    }
}

/// What every such problem gets.
pub(crate) fn add_common(suite: &mut Suite) {
    suite.group = ALPHABET;
    let short = all("ab", 3);
    for letters in neighbours() {
        let short = Vec::from_iter(short.iter().map(|s| respelt(s, letters)));
        for first in &short {
            short.iter().for_each(|second| suite.add(&[first, second]));
        }
    }
    for letters in letter_pairs() {
        for (first, second) in [("a", "b"), ("ab", "ba"), ("aab", "ab")] {
            suite.add(&[&respelt(first, letters), &respelt(second, letters)]);
        }
    }
    let alphabet = String::from_iter('a'..='z');
    (0..26).for_each(|by| suite.add(&[&alphabet, &rotated(&alphabet, by)]));

    suite.group = REPEATS;
    for count in 1..=300 {
        suite.add(&[
            &(cycled("ab", 2 * count + 2) + "c"),
            &(cycled("ab", 2 * count) + "c"),
        ]);
        suite.add(&[&spike(count, count - 1), "b"]);
    }

    suite.group = LENGTHS;
    edge_lengths(suite.longest())
        .into_iter()
        .for_each(|len| add_length(suite, len));

    suite.group = CHAINS;
    for [haystack, needle] in depths(suite.longest() / 3 - 1).flat_map(deep_searches) {
        suite.add(&[&haystack, &needle]);
    }
    // A search that stops at one of the last borders takes the `c` for a letter of the needle.
    for len in fibonacci_depths(suite.longest() / 2 - 1) {
        let needle = fibonacci(len + 2);
        for border in fibonacci_depths(len).take(3) {
            suite.add(&[
                &[&needle[..len], "c", &needle[border + 1..]].concat(),
                &needle,
            ]);
        }
    }
}

pub(crate) fn add_length(suite: &mut Suite, len: usize) {
    for [first, second] in near_misses(len) {
        suite.add(&[&first, &second]);
    }
}

/// Texts, and patterns that occur in them or nearly do. In each, something has this length.
pub(crate) fn near_misses(len: usize) -> Vec<[String; 2]> {
    let (random, last) = (Rng::default().string(26, len), len - 1);
    let mut pairs = Vec::from([0, len / 2, last].map(|at| [random.clone(), changed(&random, at)]));
    pairs.extend([
        [run(len), run(len)],
        [run(last), run(len)],
        [run(len), spike(len, last)],
        [spike(len, last), "b".into()],
        // One character calls for as many fallbacks as there are characters.
        [spike(len + last, last), run(len)],
        // The match is found only by falling back to a border of about this length.
        [spike(len + 2, len + 1), spike(len + 1, len)],
        [spike(len, last), spike(last.max(1), last.max(1) - 1)],
        [random.clone(), random[len / 2..].into()],
        [random.clone(), rotated(&random, len / 2)],
        [fibonacci(len), changed(&fibonacci(len / 2 + 1), len / 2)],
    ]);
    pairs
}

/// Each search, with a pattern that is one part in `share` of the text.
pub(crate) fn families(share: usize) -> Vec<Family> {
    let searches = searches().into_iter();
    searches
        .map(|[text, pattern]| {
            Family::new(move |n| vec![text.at(n).into(), pattern.at(n / share).into()])
        })
        .collect()
}

pub(crate) fn add_collisions(suite: &mut Suite) {
    for [first, second] in suite
        .hashes
        .pairs_with_popular()
        .into_iter()
        .chain(suite.hashes.thue_morse(suite.longest()))
    {
        suite.add(&[&first, &second]);
    }
    for [text, pattern] in matches_beside_odd_hashes(suite.hashes) {
        suite.add(&[&text, &pattern]);
    }
}

/// True matches that a rolling hash may lose: after a collision, and at or after a hash of 0.
pub(crate) fn matches_beside_odd_hashes(hashes: &Hashes) -> Vec<[String; 2]> {
    let after = |[first, second]: [String; 2]| [first + &second, second];
    let mut searches = Vec::from_iter(hashes.pairs(26).into_iter().map(after));
    for piece in hashes.zeros() {
        searches.extend([
            [format!("z{piece}"), piece.clone()],
            [format!("{piece}z"), format!("{}z", &piece[1..])],
            [piece.clone(), rotated(&piece, 1)],
            [rotated(&piece, 1), piece],
        ]);
    }
    searches
}

/// Haystacks of a prefix of the needle, at most one character, and a suffix. A wrong table makes a
/// search jump from that prefix to the wrong place, which the suffix turns into a wrong answer.
pub(crate) fn spliced(
    binary: usize,
    ternary: usize,
    random: usize,
    add: &mut dyn FnMut(&str, &str),
) {
    for (needle, alphabet) in shapes(binary, ternary) {
        for end in 1..needle.len() {
            // With the needle's own next character, it would be a longer prefix with none.
            for letter in at_most_one(alphabet).filter(|&letter| letter != &needle[end..=end]) {
                for start in 0..needle.len() {
                    let haystack = [&needle[..end], letter, &needle[start..]].concat();
                    add(&haystack, &needle);
                    // For the shorter needles, also see whether the search recovers.
                    if needle.len() + alphabet.len() <= binary {
                        add(&(haystack + &needle), &needle);
                    }
                }
            }
        }
    }
    let mut rng = Rng::default();
    for len in (0..random).map(|round| 8 + round % 40) {
        let needle = rng.self_similar(len);
        let mut haystack = String::from_iter((0..3).map(|_| &needle[..rng.below(len)]));
        haystack += &needle[rng.below(len) * rng.below(2)..];
        add(&haystack, &needle);
    }
}

pub(crate) fn add_spliced(suite: &mut Suite, binary: usize, ternary: usize) {
    suite.group = BORDERS;
    spliced(binary, ternary, 3000, &mut |haystack, needle| {
        suite.add(&[haystack, needle])
    });
    let mut rng = Rng::default();
    for len in [2, 3, 5, 8] {
        // Ten thousand windows each, to trip a hash with a small modulus.
        for _ in 0..5 {
            suite.add(&[
                &rng.string(25, suite.longest()),
                &(rng.string(26, len) + "z"),
            ]);
        }
    }
}
