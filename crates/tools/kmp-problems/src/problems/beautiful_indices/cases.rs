//! The test cases of 3008, and its worst cases for time.

use kmp_messages::id;
use kmp_values::Value;

use crate::cases::strings::*;
use crate::cases::words::{Word, searches, words};
use crate::cases::*;

pub(super) const CASES: CasePlan = CasePlan {
    worst_at_the_limit: 2,
    relation: Some((id::k_within_s, |input| {
        input[3].integer() as usize <= input[0].size()
    })),
    refit: |input| input[3] = input[3].clone().min(input[0].size().into()),
    time_limit_multiplier: 3,
    add_collisions,
    deepest_fallback: 9000,
    timed_size: 40_000,
    ..CasePlan::new(add, add_length, families, worst)
};

fn input(s: &str, a: &str, b: &str, k: usize) -> Vec<Value> {
    vec![s.into(), a.into(), b.into(), k.into()]
}

/// The needle as `a`, and then as `b`, where a lost or false start shows in the starts near it.
fn add_search(suite: &mut Suite, s: &str, needle: &str) {
    suite.add_values(&input(s, needle, &needle[..1], s.len()));
    suite.add_values(&input(s, &needle[..1], needle, 1));
}

fn add(suite: &mut Suite) {
    suite.group = SHORT;
    let needles = all("ab", 2);
    for s in all("ab", 5).into_iter().chain(all("abc", 4)) {
        for (a, b) in needles
            .iter()
            .flat_map(|a| needles.iter().map(move |b| (a, b)))
        {
            (1..=3).for_each(|k| suite.add_values(&input(&s, a, b, k)));
        }
    }
    suite.group = BORDERS;
    pairs::spliced(7, 4, 300, &mut |s, needle| add_search(suite, s, needle));
    for (block, _) in shapes(5, 4) {
        (block.len()..=2 * block.len() + 1)
            .for_each(|len| add_search(suite, &block.repeat(4), &cycled(&block, len)));
    }
    let mut rng = Rng::default();
    for round in 0..2000 {
        let (s, a, b) = (
            rng.string(2 + round % 4, 6 + round % 30),
            rng.string(2, 1 + round % 3),
            rng.string(3, 1 + round / 3 % 3),
        );
        suite.add_values(&input(&s, &a, &b, 1 + rng.below(8)));
    }
    suite.group = ALPHABET;
    for letters in letter_pairs() {
        suite.add_values(&input(
            &respelt("aba", letters),
            &respelt("a", letters),
            &respelt("ba", letters),
            1,
        ));
    }

    suite.group = CHAINS;
    for [s, needle] in depths(10_000).flat_map(deep_searches) {
        add_search(suite, &s, &needle);
    }
    suite.group = LENGTHS;
    for len in FEW_EDGE_LENGTHS {
        add_length(suite, len);
    }
    suite.add_values(&input("a", &run(suite.longest()), "a", 1));
}

fn add_length(suite: &mut Suite, len: usize) {
    add_search(suite, &run(len + 3), &run(len + 1));
    for k in [len, len + 1] {
        suite.add_values(&input(&format!("b{0}c{0}b", run(len)), "b", "c", k));
    }
    // So many starts are near that a narrow count of them comes round to 0.
    suite.add_values(&input(&spike(len, 0), "b", "a", len));
    if len <= pairs::CHEAP_LENGTH {
        for [s, needle] in pairs::near_misses(len) {
            add_search(suite, &s, &needle);
        }
    }
}

/// Each search, for both strings at once. Then many starts of each to pair off: none near, some, or all.
fn families() -> Vec<Family> {
    let search = |[s, needle]: [Word; 2]| {
        Family::new(move |n| input(&s.at(n), &needle.at(n / 2), &needle.at(n / 2), 1))
    };
    let mut families = Vec::from_iter(searches().into_iter().map(search));
    let ks: [fn(usize) -> usize; 3] = [|_| 1, |n| n / 4, |n| n / 2];
    for s in words().into_iter().filter(Word::is_made_of_runs) {
        for ([a, b], k) in [["a", "b"], ["b", "a"]]
            .into_iter()
            .flat_map(|letters| ks.map(|k| (letters, k)))
        {
            let s = s.clone();
            families.push(Family::new(move |n| input(&s.at(n), a, b, k(n))));
        }
    }
    families
}

fn add_collisions(suite: &mut Suite) {
    for [s, needle] in suite
        .hashes
        .pairs(26)
        .into_iter()
        .chain(suite.hashes.thue_morse(1 << 12))
    {
        suite.add_values(&input(&s, &needle, &s, 1));
        suite.add_values(&input(&s, &s, &needle, 1));
    }
    for [s, needle] in pairs::matches_beside_odd_hashes(suite.hashes) {
        add_search(suite, &s, &needle);
    }
}

fn worst(n: usize) -> Vec<Vec<Value>> {
    let halves = run(n / 2) + &"b".repeat(n - n / 2);
    vec![
        input(&run(n), &run(n / 2), &spike(n / 2, n / 2 - 1), n),
        // Many starts of each, and none near, or all near but none soon.
        input(&halves, "b", "a", 1),
        input(&halves, "a", "b", n / 4),
        input(&run(n), "a", "a", n),
        input(&run(n), "a", "a", 1),
        // Long matches that overlap, though not at every start.
        input(&cycled("aab", n), &cycled("aab", n / 2), "c", 1),
        input(&run(n), &spike(n / 2, n / 4), &spike(n / 2, 0), 1),
    ]
}
