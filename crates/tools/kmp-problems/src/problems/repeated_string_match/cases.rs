//! The test cases of 686, and its worst cases for time.

use kmp_values::Value;

use crate::cases::strings::*;
use crate::cases::*;

pub(super) const CASES: CasePlan = CasePlan {
    add_collisions: pairs::add_collisions,
    deepest_fallback: 3000,
    ..CasePlan::new(add, add_length, || pairs::families(1), worst)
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
    (1..=600).for_each(|count| add_copies(suite, count));
    suite.group = LENGTHS;
    edge_lengths(suite.longest() - 2)
        .into_iter()
        .for_each(|len| add_overhang(suite, len));
    edge_lengths(suite.longest())
        .into_iter()
        .for_each(|count| add_copies(suite, count));
}

fn add_length(suite: &mut Suite, len: usize) {
    pairs::add_length(suite, len);
    add_overhang(suite, len);
    add_copies(suite, len);
}

/// `b` juts out on both sides of one copy of `a`, so the copies are as long as they can be beside it.
fn add_overhang(suite: &mut Suite, len: usize) {
    let a = spike(len, len - 1);
    suite.add(&[&a, &format!("b{a}{}", &a[..1])]);
}

fn add_copies(suite: &mut Suite, count: usize) {
    suite.add(&["a", &run(count)]);
    suite.add(&["ab", &cycled("ba", count)]);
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
