//! Why an answer to 572 is wrong.

use std::cmp::Reverse;

use kmp_messages::message;
use kmp_values::{Tree, Value, text};
use unicode_width::UnicodeWidthStr;

use super::comparison::{first_difference, node_in_words};
use crate::why::{SIDES, Why, path_in_words, path_to};

/// A larger tree is drawn from near the place of interest, and cut short.
const MAX_LINES: usize = 12;
const COLUMN_GAP: usize = 4;

pub(super) fn why(input: &[Value], _expected: &Value, _actual: &Value) -> Why {
    let trees @ [root, sub_root] = [input[0].tree(), input[1].tree()];
    let differences =
        (0..root.nodes().len()).map(|top| (top, first_difference(trees, [Some(top), Some(0)])));
    let closest = differences.min_by_key(|(_, difference)| {
        difference
            .as_ref()
            .map(|difference| Reverse(difference.agreed))
    });
    let (top, difference) = closest.expect("a tree within the limits has a node");
    let at = path_to(root, top);
    let place = path_in_words("root", &at);
    let (path, sentence) = match difference {
        None => (Vec::new(), message!(why_572_equal, place)),
        Some(difference) if difference.path.is_empty() => (
            Vec::new(),
            message!(why_572_no_value, value = sub_root.nodes()[0].value),
        ),
        Some(difference) => {
            let sentence = message!(
                why_572_differs,
                place,
                own = node_in_words(root, difference.nodes[0]),
                path = path_in_words("subRoot", &difference.path),
                wanted =
                    difference.nodes[1].map_or(message!(node_is_missing), |node| node_in_words(
                        sub_root,
                        Some(node)
                    ))
            );
            (difference.path, sentence)
        }
    };
    let left = outline("root", root, &[at, path.clone()].concat());
    Why::new(
        side_by_side(&left, &outline("subRoot", sub_root, &path)),
        sentence,
    )
}

/// A line for each node, with an arrow at the end of `marked`, even where no node is.
fn outline(name: &str, tree: &Tree, marked: &[usize]) -> Vec<String> {
    let hidden = if tree.nodes().len() < MAX_LINES {
        0
    } else {
        marked.len().saturating_sub(1)
    };
    let top = marked[..hidden]
        .iter()
        .try_fold(0, |node, &side| tree.nodes()[node].children[side]);
    let (mut waiting, mut lines) = (vec![(top, marked[..hidden].to_vec())], Vec::new());
    while let Some((node, path)) = waiting.pop() {
        let depth = path.len() - hidden;
        let is_on_the_way = marked.starts_with(&path);
        if node.is_none() && !is_on_the_way {
            continue;
        }
        let label = match depth {
            0 => path_in_words(name, &path),
            _ => "  ".repeat(depth) + SIDES[path[path.len() - 1]],
        };
        let is_cut = lines.len() + 1 >= MAX_LINES;
        let children = node.map_or([None; 2], |node| tree.nodes()[node].children);
        let more = if is_cut && children != [None; 2] {
            " …"
        } else {
            ""
        };
        let arrow = if path == marked { " <-" } else { "" };
        if !is_cut || is_on_the_way {
            lines.push(format!(
                "{label}: {}{more}{arrow}",
                node_in_words(tree, node)
            ));
            waiting.extend([1, 0].map(|side| (children[side], [&path[..], &[side]].concat())));
        } else if lines.last().is_some_and(|last| last != "…") {
            lines.push("…".into());
        }
    }
    lines
}

fn side_by_side(left: &[String], right: &[String]) -> String {
    let width = left.iter().map(|line| line.width()).max().unwrap_or(0) + COLUMN_GAP;
    let line = |index: usize| {
        let [left, right] = [left, right].map(|lines| lines.get(index).map_or("", String::as_str));
        (text::align_left(left, width) + right)
            .trim_end()
            .to_string()
    };
    text::join((0..left.len().max(right.len())).map(line), "\n")
}
