//! The test cases of 214, and its worst cases for time.

use kmp_values::Value;

use crate::cases::strings::*;
use crate::cases::*;

pub(super) const CASES: CasePlan = CasePlan {
    add_collisions,
    deepest_fallback: 5000,
    timed_size: 50_000,
    ..CasePlan::new(add, add_length, singles::families, worst)
};

fn add(suite: &mut Suite) {
    singles::add_common(suite);
    suite.group = BORDERS;
    for (half, alphabet) in shapes(8, 5) {
        for palindrome in [0, 1].map(|skip| half.clone() + &reversed(&half)[skip..]) {
            // The tail's reverse is a false start at the palindrome.
            for start in 0..palindrome.len() {
                at_most_one(alphabet).for_each(|letter| {
                    suite.add(&[&[&palindrome, letter, &palindrome[start..]].concat()])
                });
            }
        }
    }
    // A palindrome but for its middle: some wrong tables show on nothing under 22 characters.
    for (half, _) in shapes(13, 7) {
        for middle in ["ab", "ba"] {
            suite.add(&[&[&half, middle, &reversed(&half)].concat()]);
        }
    }
    let mut rng = Rng::default();
    for len in (0..2000).map(|round| 8 + round % 60) {
        let s = rng.self_similar(len);
        suite.add(&[&[s.as_str(), &reversed(&s), &reversed(&s[..rng.below(len)])].concat()]);
    }

    suite.group = LENGTHS;
    edge_lengths(suite.longest() / 2 - 1)
        .into_iter()
        .for_each(|len| add_palindromes(suite, len));

    suite.group = CHAINS;
    // KMP heals from most wrong lengths here, so few shapes show a chain that is cut short.
    for depth in depths(suite.longest() / 9 - 1) {
        let (aba, aab) = ("aba".repeat(depth), "aab".repeat(depth));
        for s in [
            format!("{aba}b{aba}ba{}", &aba[3..]),
            format!("{aab}a{aab}"),
            format!("{aab}aa{aab}a{aab}"),
        ] {
            suite.add(&[&s]);
        }
    }

    // These show a search that stops after `depth / 2` to `depth` fallbacks, and no other.
    let steps = std::iter::successors(Some(3), |depth| Some(depth + depth / 4 + 1));
    let deepest = suite.longest() / 6 - 1;
    for depth in steps.take_while(|&depth| depth < deepest).chain([deepest]) {
        let abb = "abb".repeat(depth);
        suite.add(&[&format!("{abb}ab{}a", &abb[3..])]);
    }
}

fn add_length(suite: &mut Suite, len: usize) {
    singles::add_length(suite, len);
    add_palindromes(suite, len);
}

/// One whose half has this length, and a near miss.
fn add_palindromes(suite: &mut Suite, len: usize) {
    let half = Rng::default().string(26, len);
    suite.add(&[&format!("{half}{}z", reversed(&half))]);
    suite.add(&[&format!("{0}bc{0}", run(len))]);
}

fn add_collisions(suite: &mut Suite) {
    let wrapping = suite
        .hashes
        .thue_morse(suite.longest())
        .into_iter()
        .map(|[s, _]| s);
    for s in suite.hashes.false_palindromes().into_iter().chain(wrapping) {
        suite.add(&[&s]);
    }
}

fn worst(n: usize) -> Vec<Vec<Value>> {
    let two_in_the_middle = format!("{0}bc{0}", run(n / 2 - 1));
    // A popular recursion takes only two characters off this at each level.
    let peeled_by_twos = format!("a{}", cycled("ab", (n - 1) / 2 * 2));
    texts([
        [two_in_the_middle],
        [spike(n, n / 3)],
        [spike(n, 0)],
        [peeled_by_twos],
    ])
}
