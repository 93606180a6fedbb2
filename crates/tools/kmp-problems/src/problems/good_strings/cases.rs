//! The test cases of 1397, and its worst cases for time.

use kmp_messages::id;
use kmp_values::Value;

use super::MODULUS;
use crate::cases::strings::*;
use crate::cases::*;

pub(super) const CASES: CasePlan = CasePlan {
    relation: Some((id::bounds_in_order, |input| {
        input[1] <= input[2]
            && [1, 2]
                .iter()
                .all(|&index| input[0] == input[index].size().into())
    })),
    refit: |input| input[0] = input[1].size().into(),
    time_limit_multiplier: 4,
    deepest_fallback: 20,
    timed_size: 500,
    ..CasePlan::new(add, add_length, families, worst)
};

/// The fewest letters at which there are several times as many strings as the modulus.
const LETTERS_PAST_THE_MODULUS: u32 = 7;
/// Around the bits of an `int`, and at the limit.
const EVIL_LENGTHS: [usize; 4] = [31, 32, 33, 50];

fn input(s1: &str, s2: &str, evil: &str) -> Vec<Value> {
    vec![s1.len().into(), s1.into(), s2.into(), evil.into()]
}

/// Every string of this length counts, so that every entry of the automaton does.
fn add_whole_range(suite: &mut Suite, n: usize, evil: &str) {
    suite.add_values(&input(&run(n), &"z".repeat(n), evil));
}

fn add(suite: &mut Suite) {
    suite.group = SHORT;
    let bounds = [all("abz", 2), all("ab", 3)].concat();
    for (s1, s2) in bounds
        .iter()
        .flat_map(|s1| bounds.iter().map(move |s2| (s1, s2)))
    {
        ["a", "b", "z", "aa", "ab", "ba", "aab"]
            .iter()
            .for_each(|evil| suite.add_values(&input(s1, s2, evil)));
    }
    suite.group = BORDERS;
    for (evil, _) in shapes(7, 4) {
        add_whole_range(suite, 2 * evil.len(), &evil);
    }
    // With one string in the range, this is a plain search.
    pairs::spliced(5, 3, 0, &mut |s, evil| suite.add_values(&input(s, s, evil)));
    let mut rng = Rng::default();
    for round in 0..150 {
        let (letters, n) = ([2, 3, 26][round % 3], 3 + round % 9);
        let mut bounds = [rng.string(letters, n), rng.string(letters, n)];
        bounds.sort();
        suite.add_values(&input(
            &bounds[0],
            &bounds[1],
            &rng.string(letters, 1 + round % 4),
        ));
    }
    suite.group = ALPHABET;
    for letters in neighbours() {
        add_whole_range(suite, 3, &respelt("ab", letters));
        suite.add_values(&input(
            "aa",
            &respelt("ab", letters),
            &respelt("b", letters),
        ));
    }

    suite.group = id::group_modulus;
    add_modulus_edges(suite);

    suite.group = CHAINS;
    for depth in depths(49) {
        add_whole_range(suite, depth + 8, &spike(depth + 1, depth));
        deep_searches(depth.min(24))
            .iter()
            .for_each(|[s, evil]| suite.add_values(&input(s, s, evil)));
    }
    suite.group = LENGTHS;
    add_whole_range(suite, 60, &run(50));
    for (n, evil) in [
        (49, fibonacci(50)),
        (64, fibonacci(21)),
        (257, "abab".into()),
        (500, rng.self_similar(50)),
    ] {
        suite.add_values(&input(
            &format!("b{}", rng.string(26, n - 1)),
            &format!("y{}", rng.string(26, n - 1)),
            &evil,
        ));
    }
}

/// Ranges in which the answer, or the count before either end, is next to a multiple of the modulus.
fn add_modulus_edges(suite: &mut Suite) {
    // Without one letter, the good strings are the numerals in base 25.
    for (evil, zero) in [("z", b'a'), ("a", b'b')] {
        let numeral = |rank: i64| {
            let digit = |place| char::from(zero + (rank / 25_i64.pow(place) % 25) as u8);
            String::from_iter((0..LETTERS_PAST_THE_MODULUS).rev().map(digit))
        };
        let around = |edge: i64| edge - 1..=edge + 1;
        for first in [0, 1].into_iter().chain(around(MODULUS)) {
            for count in [1, 2]
                .into_iter()
                .chain(around(MODULUS))
                .chain([3 * MODULUS])
            {
                suite.add_values(&input(&numeral(first), &numeral(first + count - 1), evil));
            }
        }
    }
}

fn add_length(suite: &mut Suite, len: usize) {
    add_whole_range(suite, len, "b");
    // A long `evil` is slow, so few get one. The range holds two strings, of which the second has it.
    if EVIL_LENGTHS.contains(&len) {
        let second = spike(len, len - 1);
        suite.add_values(&input(&run(len), &second, &second));
    }
}

/// The work is the same for every pair of bounds, so two families are enough.
fn families() -> Vec<Family> {
    vec![
        Family::new(|n| input(&fibonacci(n), &cycled("yz", n), "aba")),
        Family::new(|n| input(&run(n), &spike(n, n / 2), "aa")),
    ]
}

/// With a long evil, short strings would not reach every state, and time would seem to grow faster.
fn worst(n: usize) -> Vec<Vec<Value>> {
    vec![input(&run(n), &"z".repeat(n), "aabaa")]
}
