//! The test cases of 1071, and its worst cases for time.

use kmp_values::Value;

use crate::cases::strings::*;
use crate::cases::*;

pub(super) const CASES: CasePlan = CasePlan {
    add_collisions: pairs::add_collisions,
    refit: in_capitals,
    deepest_fallback: 100,
    timed_size: 1000,
    ..CasePlan::new(add, add_length, families, worst)
};

/// How many copies of a block each string is. Some have a common divisor, and some have none.
const COPIES: [[usize; 2]; 7] = [[1, 1], [2, 1], [1, 2], [2, 2], [3, 2], [2, 4], [4, 6]];

fn in_capitals(input: &mut [Value]) {
    for value in input {
        *value = value.text().to_ascii_uppercase().into();
    }
}

fn add(suite: &mut Suite) {
    pairs::add_short(suite, [6, 6], [4, 4]);
    pairs::add_common(suite);
    suite.group = BORDERS;
    let mut rng = Rng::default();
    let longer = (10..60).map(|len| rng.self_similar(len));
    for block in shapes(7, 4)
        .into_iter()
        .map(|(block, _)| block)
        .chain(longer)
    {
        for copies in COPIES {
            add_with_near_misses(suite, copies.map(|count| block.repeat(count)));
        }
    }
    suite.group = REPEATS;
    for first in 1..=36 {
        for second in 1..=36 {
            suite.add(&[&run(first), &run(second)]);
            suite.add(&[&"ab".repeat(first), &"ab".repeat(second)]);
        }
    }
    suite.group = CHAINS;
    for depth in depths(suite.longest() / 2 - 1) {
        for block in [spike(depth + 1, depth), spike(2 * depth, depth)] {
            add_with_near_misses(suite, [block.clone(), block]);
        }
    }
    suite.group = LENGTHS;
    let longest = suite.longest();
    let tenths = (1..10).map(|tenth| tenth * longest / 10);
    for len in tenths.chain(edge_lengths(longest)) {
        add_length(suite, len);
    }
}

/// The pair, and the pair with one character changed, at either end of a string or in its middle.
fn add_with_near_misses(suite: &mut Suite, [str1, str2]: [String; 2]) {
    let spoilt = |s: &str| [0, s.len() / 2, s.len() - 1].map(|at| changed(s, at));
    suite.add(&[&str1, &str2]);
    spoilt(&str1)
        .iter()
        .for_each(|str1| suite.add(&[str1, &str2]));
    spoilt(&str2)
        .iter()
        .for_each(|str2| suite.add(&[&str1, str2]));
}

fn add_length(suite: &mut Suite, len: usize) {
    let block = Rng::default().string(26, len);
    add_with_near_misses(suite, [block.clone(), block.clone()]);
    suite.add(&[&block.repeat(2), &block]);
    suite.add(&[&block.repeat(2), &block.repeat(3)]);
    // With its last copy cut off, the two ways to join them agree for as long as they can.
    let block = spike(len, len - 1);
    for cut_off in [len + 1, 2 * len - 1, suite.longest()].map(|total| cycled(&block, total)) {
        suite.add(&[&cut_off, &block]);
        suite.add(&[&block, &cut_off]);
    }
    for other in [1, len - 1, len / 2, suite.longest()] {
        suite.add(&[&run(len), &run(other)]);
        suite.add(&[&run(other), &run(len)]);
    }
}

fn families() -> Vec<Family> {
    let respelt = |family: Family| {
        Family::new(move |n| {
            let mut input = family.at(n);
            in_capitals(&mut input);
            input
        })
    };
    pairs::families(1).into_iter().map(respelt).collect()
}

fn worst(n: usize) -> Vec<Vec<Value>> {
    let mut inputs = texts([
        [run(n), spike(n, n - 1)],
        [spike(n, n - 1), run(n)],
        [run(n), run(n - 1)],
        [run(n), "a".into()],
    ]);
    inputs.iter_mut().for_each(|input| in_capitals(input));
    inputs
}
