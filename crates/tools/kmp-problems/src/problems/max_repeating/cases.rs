//! The test cases of 1668, and its worst cases for time.

use kmp_values::Value;

use crate::cases::strings::*;
use crate::cases::*;

pub(super) const CASES: CasePlan = CasePlan {
    add_collisions: pairs::add_collisions,
    deepest_fallback: 20,
    ..CasePlan::new(add, add_length, || pairs::families(2), worst)
};

fn add(suite: &mut Suite) {
    pairs::add_short(suite, [9, 3], [5, 2]);
    pairs::add_spliced(suite, 7, 4);
    pairs::add_common(suite);
    suite.group = BORDERS;
    // Two runs with a piece of the word between them, so that the second may begin inside the first.
    for (word, _) in shapes(7, 4) {
        let pieces = (1..word.len()).flat_map(|cut| [&word[..cut], &word[cut..]]);
        for piece in pieces.chain(["c"]) {
            for [before, after] in [[1, 1], [1, 2], [2, 1], [2, 3], [3, 2]] {
                suite.add(&[&(word.repeat(before) + piece + &word.repeat(after)), &word]);
            }
        }
    }
    suite.group = REPEATS;
    (1..=suite.longest()).for_each(|len| add_runs(suite, len));
}

fn add_length(suite: &mut Suite, len: usize) {
    pairs::add_length(suite, len);
    add_runs(suite, len);
}

fn add_runs(suite: &mut Suite, len: usize) {
    for word in ["a", "aa", "ab", "aba"] {
        suite.add(&[&cycled(word, len), word]);
        suite.add(&[&word.repeat(len), word]);
    }
}

fn worst(n: usize) -> Vec<Vec<Value>> {
    texts([
        [run(n), spike(n / 2, n / 2 - 1)],
        [run(n), run(n / 2)],
        [run(n), "a".into()],
        [cycled("ab", n), "ab".into()],
    ])
}
