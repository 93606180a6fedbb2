//! The test cases of 1910, and its worst cases for time.

use kmp_values::Value;

use crate::cases::strings::*;
use crate::cases::*;

pub(super) const CASES: CasePlan = CasePlan {
    add_collisions: pairs::add_collisions,
    deepest_fallback: 300,
    timed_size: 1000,
    ..CasePlan::new(add, add_length, || pairs::families(2), worst)
};

fn add(suite: &mut Suite) {
    pairs::add_short(suite, [9, 3], [5, 3]);
    pairs::add_spliced(suite, 7, 4);
    pairs::add_common(suite);
    suite.group = BORDERS;
    // The part inside itself, so that each removal joins the two halves of another.
    for (part, _) in shapes(7, 4) {
        for cut in 1..part.len() {
            for depth in [2, 3] {
                let s = nested(&part, cut, depth);
                suite.add(&[&changed(&s, s.len() - 1), &part]);
                suite.add(&[&format!("{}{s}{}", &part[..cut], &part[1..]), &part]);
                suite.add(&[&s, &part]);
            }
        }
    }
    let mut rng = Rng::default();
    for len in (0..2000).map(|round| 2 + round % 9) {
        let (part, mut s) = (rng.self_similar(len), rng.string(2, len));
        for _ in 0..2 + rng.below(5) {
            s.insert_str(rng.below(s.len() + 1), &part);
        }
        suite.add(&[&s, &part]);
    }
    suite.group = REPEATS;
    for count in (1..=100).chain(edge_lengths(suite.longest() / 2)) {
        add_removals(suite, count);
    }
}

/// `depth` copies of `part`, each put into the last at `cut`.
fn nested(part: &str, cut: usize, depth: usize) -> String {
    part[..cut].repeat(depth) + &part[cut..].repeat(depth)
}

fn add_length(suite: &mut Suite, len: usize) {
    pairs::add_length(suite, len);
    add_removals(suite, len);
    // The match that must be resumed has this length.
    let part = spike(len + 1, len);
    suite.add(&[&nested(&part, len, 2), &part]);
}

fn add_removals(suite: &mut Suite, count: usize) {
    suite.add(&[&nested("ab", 1, count), "ab"]);
    suite.add(&[&"abc".repeat(count), "ab"]);
    suite.add(&[&run(count), "a"]);
}

fn worst(n: usize) -> Vec<Vec<Value>> {
    let m = n / 2;
    texts([
        [run(n), spike(m, m - 1)],
        [run(n), spike(m, m / 2)],
        [run(n), spike(m, 0)],
        [nested("ab", 1, m), "ab".into()],
        ["b".repeat(m) + &run(m), "a".into()],
    ])
}
