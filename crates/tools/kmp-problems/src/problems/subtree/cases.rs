//! The test cases of 572, and its worst cases for time.

use kmp_messages::id;
use kmp_values::{Tree, Value};

use crate::cases::strings::*;
use crate::cases::trees::*;
use crate::cases::words::searches;
use crate::cases::*;

pub(super) const CASES: CasePlan = CasePlan {
    add_collisions,
    deepest_fallback: 450,
    add_numbers,
    timed_size: 2000,
    ..CasePlan::new(add, add_length, families, worst)
};

fn add_chains(suite: &mut Suite, root: &str, sub_root: &str) {
    for side in [LEFT, RIGHT] {
        suite.add_values(&[chain(root, side), chain(sub_root, side)]);
    }
}

fn add_every_pair(suite: &mut Suite, sizes: [usize; 2], values: &[i32]) {
    let [roots, sub_roots] = sizes.map(|most| {
        Vec::from_iter(
            (1..=most)
                .flat_map(|size| every_tree(size, values))
                .map(|nodes| tree(&nodes)),
        )
    });
    for root in &roots {
        sub_roots
            .iter()
            .for_each(|sub_root| suite.add_values(&[root.clone(), sub_root.clone()]));
    }
}

/// Two trees of one shape, equal but for two values that read or add up alike. Every cheap first
/// check passes on some of them: the same root, size, height and sum.
fn add_look_alikes(suite: &mut Suite) {
    const LOOK_ALIKES: [[[i32; 2]; 2]; 5] = [
        [[1, 11], [11, 1]],
        [[1, 23], [12, 3]],
        [[23, 1], [3, 12]],
        [[1, -1], [-1, 1]],
        [[2, 2], [1, 3]],
    ];
    const LARGEST: usize = 5;
    for shape in (2..=LARGEST).flat_map(|size| every_tree(size, &[1])) {
        let places =
            (0..shape.len()).flat_map(|first| (0..first).map(move |second| [first, second]));
        for (places, values) in places.flat_map(|places| LOOK_ALIKES.map(|values| (places, values)))
        {
            suite.add_values(&values.map(|values| {
                let mut nodes = shape.clone();
                (0..2).for_each(|side| nodes[places[side]].value = values[side]);
                tree(&nodes)
            }));
        }
    }
}

/// A key may be a node's value and a number for each subtree, such as its size. With no separator,
/// 1 and 12 then read as 11 and 2.
fn add_counts_that_read_alike(suite: &mut Suite) {
    for (first, second) in [(0, 1), (0, 2), (1, 2)] {
        // A subtree's number may count from -1, 0 or 1.
        for offset in 0..3 {
            suite.add_values(&[[1, 12], [11, 2]].map(|numbers: [usize; 2]| {
                let mut key = [1; 3];
                (key[first], key[second]) = (numbers[0], numbers[1]);
                fork(
                    key[0] as i32,
                    [key[1], key[2]].map(|number| number + offset - 1),
                )
            }));
        }
    }
}

fn add(suite: &mut Suite) {
    suite.group = id::group_small_trees;
    add_every_pair(suite, [3, 3], &[0, 1]);
    add_every_pair(suite, [4, 2], &[1, 2]);
    add_every_pair(suite, [6, 4], &[1]);
    suite.group = NUMBERS;
    // One number ends or begins another, or is what a missing child might be written as.
    for values in [
        [2, 12],
        [1, 12],
        [1, 11],
        [1, -1],
        [0, -1],
        [0, 256],
        [35, 36],
        [10_000, -10_000],
        [1000, 9999],
    ] {
        add_every_pair(suite, [3, 2], &values);
    }
    add_every_pair(suite, [2, 2], &[1, 2, 3, 12, 23]);
    add_look_alikes(suite);
    add_counts_that_read_alike(suite);

    suite.group = BORDERS;
    // A subtree of a chain is a suffix, so these end with the needle, or with a false copy of it.
    let mut turn = 0;
    pairs::spliced(7, 4, 200, &mut |root, sub_root| {
        turn += 1;
        suite.add_values(&[chain(root, turn % 2), chain(sub_root, turn % 2)]);
        suite.add_values(&[
            chain(&reversed(root), LEFT),
            chain(&reversed(sub_root), LEFT),
        ]);
    });
    let mut rng = Rng::default();
    for size in (0..1000).map(|round| 5 + round % 25).chain([1000, 2000]) {
        let values = 1 + rng.below(3);
        let nodes = random(&mut rng, size, values);
        let (top, other) = (rng.below(size), rng.below(size));
        let mut spoilt = nodes.clone();
        match rng.below(3) {
            0 => spoilt[top.saturating_sub(other % 3)].value += 1,
            1 => spoilt[top].children.reverse(),
            _ => spoilt[top].children[other % 2] = None,
        }
        for source in [&nodes, &spoilt] {
            suite.add_values(&[tree(&nodes), Value::Tree(Tree::under(top, source))]);
        }
    }

    suite.group = CHAINS;
    for [root, sub_root] in depths(suite.longest() / 4 - 1).flat_map(deep_searches) {
        add_chains(suite, &root, &sub_root);
    }
    suite.group = LENGTHS;
    for len in edge_lengths(1000) {
        add_length(suite, len);
    }
    add_widest(suite);
}

/// The trees that are longest when written out, which differ only in their last node.
fn add_widest(suite: &mut Suite) {
    const WIDEST: i32 = -10_000;
    for side in [LEFT, RIGHT] {
        let ending_in = |len: usize, last: i32| {
            path((1..=len).map(|depth| (if depth == len { last } else { WIDEST }, side)))
        };
        let (root, half) = (ending_in(suite.longest(), 7), suite.longest() / 2);
        for (len, last) in [(1, 7), (half, 7), (half, 8)] {
            suite.add_values(&[root.clone(), ending_in(len, last)]);
        }
    }
}

fn add_length(suite: &mut Suite, len: usize) {
    add_chains(suite, &spike(2 * len, 2 * len - 1), &spike(len, len - 1));
    add_chains(suite, &spike(len, len / 2), &run(len));
    if len <= pairs::CHEAP_LENGTH {
        // A node's number in level order overflows at this depth, or loses its last bits.
        for straight in [run(len + 1), "b".repeat(len + 1)] {
            for at in [0, len - 1] {
                suite.add_values(&[turns(&straight), turns(&changed(&straight, at))]);
            }
        }
    }
}

/// Any of them may be what a missing child is written as, and two may be one for each side.
fn add_numbers(suite: &mut Suite, numbers: &[i32]) {
    let neighbours = numbers
        .iter()
        .flat_map(|&number| [[number - 1, number], [number, number + 1]]);
    let successive = numbers.windows(2).map(|pair| [pair[0], pair[1]]);
    for values in neighbours.chain(successive) {
        add_every_pair(suite, [2, 2], &values);
        add_every_pair(suite, [3, 1], &values);
    }
}

fn families() -> Vec<Family> {
    let shapes: [fn(&str) -> Value; 3] = [|letters| chain(letters, LEFT), turns, complete];
    let mut families = Vec::new();
    for search in searches().into_iter().filter(|[root, _]| root.is_simple()) {
        families.extend(shapes.map(|shape| {
            let [root, sub_root] = search.clone();
            Family::new(move |n| vec![shape(&root.at(n)), shape(&sub_root.at(n / 2))])
        }));
    }
    families
}

fn add_collisions(suite: &mut Suite) {
    for [root, sub_root] in suite
        .hashes
        .pairs(26)
        .into_iter()
        .chain(suite.hashes.thue_morse(512))
    {
        add_chains(suite, &root, &sub_root);
    }
}

fn worst(n: usize) -> Vec<Vec<Value>> {
    let sub_root = spike(n / 2, n / 2 - 1);
    [LEFT, RIGHT]
        .map(|side| vec![chain(&run(n), side), chain(&sub_root, side)])
        .into()
}
