//! Why an answer to 1367 is wrong.

use std::cmp::Reverse;

use kmp_messages::message;
use kmp_values::Value;

use super::paths::{to_the_leaves, values};
use crate::matching::match_lengths;
use crate::why::{Sequence, Why, path_in_words, path_to};

pub(super) fn why(input: &[Value], _expected: &Value, _actual: &Value) -> Why {
    let (list, tree) = (input[0].list(), input[1].tree());
    let best_start = |path: Vec<usize>| {
        let lengths = match_lengths(&values(tree, &path), list)
            .into_iter()
            .enumerate();
        let (start, matched) = lengths.min_by_key(|&(_, matched)| Reverse(matched))?;
        Some((path, start, matched))
    };
    let starts = to_the_leaves(tree).filter_map(best_start);
    let best = starts.min_by_key(|&(.., matched)| Reverse(matched));
    let (path, start, matched) = best.expect("a tree within the limits has a node");

    let place = |depth: usize| path_in_words("root", &path_to(tree, path[depth]));
    let along = Sequence::numbers(message!(lane_path), &values(tree, &path));
    let head = Sequence::numbers("head", list);
    let furthest = head.under(&along, start);
    let sentence = match matched {
        0 => message!(why_1367_no_value, value = list[0]),
        _ if list.len() == 1 => message!(why_1367_node, place = place(start)),
        _ if furthest.is_a_match() => message!(
            why_1367_path,
            from = place(start),
            to = place(furthest.end() - 1)
        ),
        _ => message!(
            why_1367_no_path,
            from = place(start),
            to = place(furthest.end() - 1),
            value = list[matched]
        ),
    };
    Why::new(furthest.picture(), sentence)
}
