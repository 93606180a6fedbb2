//! The test cases of 459, and its worst cases for time.

use crate::cases::strings::*;
use crate::cases::*;

pub(super) const CASES: CasePlan = CasePlan {
    add_collisions: singles::add_collisions,
    deepest_fallback: 4500,
    ..CasePlan::new(
        add,
        singles::add_length,
        singles::families,
        singles::worst_periodic,
    )
};

fn add(suite: &mut Suite) {
    singles::add_common(suite);
    singles::add_periodic(suite);
    suite.group = REPEATS;
    // Prime counts up to the limit, and the length with the most divisors.
    for s in [
        cycled("abc", 3 * 997),
        cycled("ab", 2 * 4999),
        run(9973),
        spike(9240, 9239),
    ] {
        suite.add(&[&s]);
    }
}
