//! The test cases of 796, and its worst cases for time.

use kmp_values::Value;

use crate::cases::strings::*;
use crate::cases::*;

pub(super) const CASES: CasePlan = CasePlan {
    add_collisions: pairs::add_collisions,
    deepest_fallback: 40,
    ..CasePlan::new(add, pairs::add_length, || pairs::families(1), worst)
};

fn add(suite: &mut Suite) {
    pairs::add_short(suite, [7, 7], [4, 4]);
    pairs::add_common(suite);
    suite.group = BORDERS;
    let mut rng = Rng::default();
    let longer = (12..=suite.longest()).map(|len| rng.self_similar(len));
    for goal in shapes(10, 7)
        .into_iter()
        .map(|(goal, _)| goal)
        .chain(longer)
    {
        for by in 0..goal.len() {
            let s = rotated(&goal, by);
            suite.add(&[&s, &goal]);
            // Near misses: every one for a short goal, and one a rotation for a long one.
            for at in (0..s.len()).filter(|&at| s.len() <= 9 || at == by * 7 % s.len()) {
                suite.add(&[&changed(&s, at), &goal]);
            }
        }
    }
    suite.group = CHAINS;
    // A search or a table that stops falling back too soon takes a `b` for an `a`.
    for depth in depths(suite.longest() / 2 - 1) {
        let len = 2 * depth + 1;
        for goal in [run(len), spike(len, depth)] {
            for s in (0..len).map(|by| rotated(&changed(&goal, len - 1), by)) {
                suite.add(&[&s, &goal]);
                suite.add(&[&goal, &s]);
            }
        }
    }
}

fn worst(n: usize) -> Vec<Vec<Value>> {
    texts([
        [run(n), spike(n, n - 1)],
        [run(n), spike(n, n / 2)],
        [spike(n, n - 1), spike(n, n / 2)],
        [spike(n, n - 1), run(n)],
        [cycled("ab", n), swapped_pairs(n, n / 2)],
        [spike(n, n - 1), spike(n, 0)],
        [spike(n, 0), changed(&spike(n, n - 1), n / 2)],
    ])
}
