//! The test cases of 1367, and its worst cases for time.

use kmp_messages::id;
use kmp_values::{Node, Tree, Value};

use crate::cases::strings::*;
use crate::cases::trees::*;
use crate::cases::words::searches;
use crate::cases::*;

pub(super) const CASES: CasePlan = CasePlan {
    add_collisions,
    add_numbers,
    deepest_fallback: 40,
    timed_size: 2500,
    ..CasePlan::new(add, add_length, families, worst)
};

const LONGEST_LIST: usize = 100;
/// At their limits, the tree has this many nodes for each of the list's.
const NODES_FOR_EACH: usize = 25;

/// The list of these letters, and the tree. The values begin at 1, where the shared trees' begin at 0.
fn input(list: &str, tree: &Value) -> Vec<Value> {
    let head = list.bytes().map(|letter| i32::from(letter - b'a') + 1);
    let raised = |node: &Node| Node {
        value: node.value + 1,
        ..*node
    };
    let nodes: Vec<Node> = tree.tree().nodes().iter().map(raised).collect();
    vec![
        Value::List(head.collect()),
        Value::Tree(Tree::under(0, &nodes)),
    ]
}

/// A chain of the letters, in which every node also has the leaf `c` on this side.
fn comb(letters: &str, side: usize) -> Value {
    let mut nodes = chain(letters, 1 - side).tree().nodes().to_vec();
    for at in 0..letters.len() {
        nodes[at].children[side] = Some(nodes.len());
        nodes.push(Node {
            value: (b'c' - b'a').into(),
            children: [None; 2],
        });
    }
    Value::Tree(Tree::under(0, &nodes))
}

fn add_chains(suite: &mut Suite, path: &str, list: &str) {
    for side in [LEFT, RIGHT] {
        suite.add_values(&input(list, &chain(path, side)));
    }
}

fn add_every_pair(suite: &mut Suite, [longest, largest]: [usize; 2], values: [i32; 2]) {
    let trees = (1..=largest).flat_map(|size| every_tree(size, &values));
    let lists = all("ab", longest);
    for root in trees.map(|nodes| tree(&nodes)) {
        for list in &lists {
            let head = list
                .bytes()
                .map(|letter| values[usize::from(letter - b'a')]);
            suite.add_values(&[Value::List(head.collect()), root.clone()]);
        }
    }
}

fn add(suite: &mut Suite) {
    suite.group = id::group_lists_and_trees;
    add_every_pair(suite, [4, 4], [1, 2]);
    suite.group = NUMBERS;
    // Written with no separator, one number ends or begins another.
    for values in [[2, 12], [1, 12], [1, 11], [10, 100], [99, 100]] {
        add_every_pair(suite, [3, 3], values);
    }

    suite.group = BORDERS;
    let mut turn = 0;
    pairs::spliced(7, 4, 200, &mut |path, list| {
        turn += 1;
        suite.add_values(&input(list, &chain(path, turn % 2)));
    });
    let mut rng = Rng::default();
    for size in (0..3000).map(|round| 5 + round % 25).chain([1000, 2500]) {
        let (letters, len) = (2 + rng.below(2), 2 + rng.below(5));
        let root = tree(&random(&mut rng, size, letters));
        suite.add_values(&input(&rng.string(letters, len), &root));
    }

    suite.group = CHAINS;
    for [path, list] in depths(LONGEST_LIST - 2)
        .chain([20, 48])
        .flat_map(deep_searches)
    {
        add_chains(suite, &path, &list);
    }
    suite.group = LENGTHS;
    for len in edge_lengths(suite.longest()) {
        add_length(suite, len);
    }
}

fn add_length(suite: &mut Suite, len: usize) {
    // The match lies at this depth.
    add_chains(suite, &spike(len, len - 1), "ab");
    if len <= LONGEST_LIST {
        for [path, list] in pairs::near_misses(len)
            .iter()
            .filter(|[path, _]| !path.is_empty())
        {
            suite.add_values(&input(list, &chain(path, len % 2)));
        }
        for side in [LEFT, RIGHT] {
            suite.add_values(&input(&(run(len - 1) + "c"), &comb(&run(len), side)));
        }
    }
}

fn add_numbers(suite: &mut Suite, numbers: &[i32]) {
    for &number in numbers {
        add_every_pair(suite, [2, 2], [number - 1, number]);
        add_every_pair(suite, [2, 2], [number, number + 1]);
    }
}

fn add_collisions(suite: &mut Suite) {
    let hashes = suite.hashes;
    for [path, list] in hashes
        .pairs_with_popular()
        .into_iter()
        .chain(hashes.thue_morse(LONGEST_LIST))
    {
        add_chains(suite, &path, &list);
    }
}

/// The list grows with the tree, or no method could be told from a linear one.
fn list_length(n: usize) -> usize {
    (n / NODES_FOR_EACH).clamp(2, LONGEST_LIST)
}

fn families() -> Vec<Family> {
    let shapes: [fn(&str) -> Value; 3] = [
        |letters| chain(letters, LEFT),
        |letters| comb(&letters[..letters.len() / 2], LEFT),
        complete,
    ];
    let mut families = Vec::new();
    for search in searches().into_iter().filter(|[path, _]| path.is_simple()) {
        families.extend(shapes.map(|shape| {
            let [path, list] = search.clone();
            Family::new(move |n| {
                // A word has a least length. Its end is kept, where most defects are.
                let word = list.at(list_length(n).max(words::MIN_LENGTH));
                input(
                    &word[word.len().saturating_sub(list_length(n))..],
                    &shape(&path.at(n)),
                )
            })
        }));
    }
    families
}

fn worst(n: usize) -> Vec<Vec<Value>> {
    let list = spike(list_length(n), list_length(n) - 1);
    let trees = [
        chain(&run(n), LEFT),
        chain(&run(n), RIGHT),
        comb(&run(n / 2), LEFT),
        complete(&run(n)),
    ];
    trees.iter().map(|tree| input(&list, tree)).collect()
}
