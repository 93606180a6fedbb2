//! The test cases of 1392, and its worst cases for time.

use crate::cases::{CasePlan, Suite, singles};

pub(super) const CASES: CasePlan = CasePlan {
    add_collisions: singles::add_collisions,
    deepest_fallback: 45_000,
    timed_size: 100_000,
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
}
