//! The test cases of 686, and its worst cases for time.

use kmp_values::Value;

use crate::cases::strings::*;
use crate::cases::*;

pub(super) const CASES: CasePlan = CasePlan {
    add_collisions: pairs::add_collisions,
    deepest_fallback: 3000,
    ..CasePlan::new(add, worst, 10_000)
};

fn add(suite: &mut Suite) {
    pairs::add_short(suite, [5, 8], [3, 5]);
    pairs::add_spliced(suite, 8, 5);
    pairs::add_common(suite);
    suite.group = BORDERS;
    for (a, _) in shapes(7, 4) {
        for (start, len) in
            (0..a.len()).flat_map(|start| (1..=2 * a.len() + 2).map(move |len| (start, len)))
        {
            let b = cycled(&rotated(&a, start), len);
            for b in [changed(&b, 0), changed(&b, len - 1), b] {
                suite.add(&[&a, &b]);
            }
        }
    }
    suite.group = REPEATS;
    for len in (1..=600).chain(edge_lengths(suite.longest())) {
        suite.add(&["a", &run(len)]);
        suite.add(&["ab", &cycled("ba", len)]);
    }
}

fn worst(n: usize) -> Vec<Vec<Value>> {
    texts([
        [run(n), spike(n, n - 1)],
        [run(n), spike(n, n / 2)],
        [spike(n, n - 1), run(n)],
        ["a".into(), spike(n, n - 1)],
        ["a".into(), run(n)],
        [run(n), spike(n, 0)],
        [cycled("ab", n), swapped_pairs(n, n / 2)],
    ])
}
