//! Random inputs that share no code with the judge's cases.

use fastrand::Rng;
use kmp_messages::id;
use kmp_problems::{Case, Problem};
use kmp_values::{Node, Parameter, Tree, Type, Value};

/// How many inputs there are of up to each size, or of up to the problem's limit.
const COUNTS: [(usize, usize); 4] = [(5000, 24), (15_000, 120), (2000, 4000), (8, 1_000_000)];
/// An input of 1397 takes as long as this many of the others.
const COST_OF_1397: usize = 40;

pub(crate) fn cases(problem: &Problem) -> Vec<Case> {
    let (mut seeds, mut cases) = (0.., Vec::new());
    for (count, size) in COUNTS {
        let size = size.min(problem.signature.longest());
        let of_any_size = |seed| case(problem, seed, Rng::with_seed(!seed).usize(2..=size));
        cases.extend(
            seeds
                .by_ref()
                .filter_map(of_any_size)
                .take(affordable(problem, count)),
        );
    }
    cases
}

fn affordable(problem: &Problem, count: usize) -> usize {
    count.div_ceil(if problem.number == 1397 {
        COST_OF_1397
    } else {
        1
    })
}

/// `None` if it is outside the limits.
fn case(problem: &Problem, seed: u64, size: usize) -> Option<Case> {
    let mut rng = Rng::with_seed(seed);
    let alphabet = Vec::from_iter((0..rng.usize(2..=3)).map(|_| rng.u8(b'a'..=b'z')));
    let text = text(&mut rng, &alphabet, size);
    let mut input: Vec<Value> = Vec::new();
    for parameter in problem.signature.parameters {
        let earlier = input
            .iter()
            .find(|value| value.kind() == Some(parameter.kind));
        let letters = match earlier {
            Some(_) => related(&mut rng, &alphabet, &text),
            None => text.clone(),
        };
        input.push(value(&mut rng.fork(), parameter, letters, earlier)?);
    }
    problem.refit(&mut input);
    problem
        .allows(&input)
        .then(|| problem.case(&input, id::group_own_cases))
}

fn share(rng: &mut Rng, of: usize) -> usize {
    (rng.f64() * of as f64) as usize
}

/// A few short blocks, some once and some many times. Then it may be doubled or mirrored, and spoilt.
fn text(rng: &mut Rng, alphabet: &[u8], size: usize) -> Vec<u8> {
    let (blocks, copies) = (rng.usize(1..=4), [1, 1, 2, 3][rng.usize(..4)]);
    let mut text = Vec::new();
    for _ in 0..blocks {
        let block =
            Vec::from_iter((0..rng.usize(1..=5)).map(|_| alphabet[rng.usize(..alphabet.len())]));
        let len = if rng.usize(..3) == 0 {
            block.len()
        } else {
            size.div_ceil(blocks * copies)
        };
        text.extend(block.iter().cycle().take(len));
    }
    if rng.usize(..4) == 0 {
        text.extend(text.clone().iter().rev());
    }
    text = text.repeat(copies);
    text.truncate(size);
    spoilt(rng, alphabet, text)
}

/// With up to two characters changed, often at an end.
fn spoilt(rng: &mut Rng, alphabet: &[u8], mut text: Vec<u8>) -> Vec<u8> {
    for _ in 0..rng.usize(..=2) {
        let at = [0, share(rng, text.len()), text.len() - 1][rng.usize(..3)];
        text[at] = alphabet[rng.usize(..alphabet.len())];
    }
    text
}

/// A piece of the text, which may run round its end.
fn related(rng: &mut Rng, alphabet: &[u8], text: &[u8]) -> Vec<u8> {
    let n = text.len();
    let start = [0, share(rng, n)][rng.usize(..2)];
    let lengths = [
        rng.usize(1..=6),
        1 + share(rng, n - start),
        n,
        1 + share(rng, 3 * n),
    ];
    let piece = text
        .iter()
        .cycle()
        .skip(start)
        .take(lengths[rng.usize(..lengths.len())]);
    spoilt(rng, alphabet, piece.copied().collect())
}

/// `earlier` is the input's first value of this type, unless this is it.
fn value(
    rng: &mut Rng,
    parameter: &Parameter,
    letters: Vec<u8>,
    earlier: Option<&Value>,
) -> Option<Value> {
    let steps = letters.iter().map(|&letter| i32::from(letter % 3) - 1);
    Some(match (parameter.kind, earlier) {
        (Type::Text, _) => Value::Text(String::from_utf8(letters).ok()?),
        (Type::LinkedList, _) => {
            let len = rng.usize(1..=letters.len().min(*parameter.sizes.end()));
            let start = share(rng, letters.len() - len);
            let piece = spoilt(rng, &letters, letters[start..start + len].to_vec());
            Value::List(piece.into_iter().map(place_in_the_alphabet).collect())
        }
        (Type::List, Some(_)) => Value::List(steps.collect()),
        (Type::List, None) => {
            let (mut number, stride) = (*parameter.numbers.end() / 2, rng.i32(1..=400));
            let walk = [0].into_iter().chain(steps).map(|step| {
                number += step * stride;
                number
            });
            Value::List(walk.collect())
        }
        (Type::Tree, Some(root)) => Value::Tree(nearly_a_subtree(rng, root.tree())),
        (Type::Tree, None) => Value::Tree(tree(rng, &letters, *parameter.numbers.start() < 0)),
        _ => [rng.usize(1..=4), 1 + share(rng, letters.len())][rng.usize(..2)].into(),
    })
}

fn place_in_the_alphabet(letter: u8) -> i32 {
    i32::from(letter - b'a') + 1
}

/// Each node hangs from the last, or now and then from an earlier one.
fn tree(rng: &mut Rng, letters: &[u8], is_signed: bool) -> Tree {
    let (scale, bushiness, leaning) = (
        [1, -1, 11, 700][rng.usize(..4)],
        rng.f64().powi(3),
        rng.f64(),
    );
    let (mut nodes, mut gaps) = (Vec::<Node>::new(), Vec::<(usize, usize)>::new());
    for (index, &letter) in letters.iter().enumerate() {
        if let Some(last) = gaps.len().checked_sub(1) {
            let chosen = if rng.f64() < bushiness {
                rng.usize(..=last)
            } else {
                last
            };
            let (parent, side) = gaps.swap_remove(chosen);
            nodes[parent].children[side] = Some(index);
        }
        nodes.push(Node {
            value: if is_signed {
                (i32::from(letter) - i32::from(b'm')) * scale
            } else {
                place_in_the_alphabet(letter)
            },
            children: [None; 2],
        });
        let side = usize::from(rng.f64() < 2.0 * leaning - 0.5);
        gaps.extend([(index, 1 - side), (index, side)]);
    }
    Tree::under(0, &nodes)
}

fn nearly_a_subtree(rng: &mut Rng, root: &Tree) -> Tree {
    let mut nodes = Tree::under(share(rng, root.nodes().len()), root.nodes())
        .nodes()
        .to_vec();
    let at = share(rng, nodes.len());
    match rng.usize(..4) {
        0 => nodes[at].value += 1,
        1 => nodes[at].children.reverse(),
        2 => nodes[at].children[rng.usize(..2)] = None,
        _ => {}
    }
    Tree::under(0, &nodes)
}
