//! The test cases of 28, and its worst cases for time.

use kmp_values::Value;

use crate::cases::strings::*;
use crate::cases::*;

pub(super) const CASES: CasePlan = CasePlan {
    add_collisions: pairs::add_collisions,
    deepest_fallback: 3000,
    ..CasePlan::new(add, pairs::add_length, || pairs::families(2), worst)
};

fn add(suite: &mut Suite) {
    pairs::add_short(suite, [8, 4], [5, 3]);
    pairs::add_spliced(suite, 9, 6);
    pairs::add_common(suite);
}

fn worst(n: usize) -> Vec<Vec<Value>> {
    let m = n / 2;
    texts([
        [run(n), spike(m, m - 1)],
        [run(n), spike(m, m / 2)],
        [run(n), spike(m, 0)],
        [run(n), spike(m, 1)],
        [cycled("ab", n), changed(&cycled("ab", m), m - 2)],
        [cycled("ab", n), swapped_pairs(m, m / 2)],
        [cycled(&spike(m / 2, m / 2 - 1), n), run(m / 2)],
    ])
}
