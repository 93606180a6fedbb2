//! The pictures of the later problems. Every mark and number in them is computed.

use kmp_problems::matching::matched_lengths;
use prefix_table::borders;

use crate::drawing::{BORDER, DIFFERS, Drawing, SAME};
use crate::figures::{both_ends, longest, marked, occurrences, save};

#[test]
fn of_periods() {
    let (block, false_period) = ("ababab", 4);
    let mut drawing = Drawing::new(12, 0);
    drawing
        .row(0, block.repeat(2).chars(), &[])
        .brackets(both_ends(2 * block.len(), block.len()))
        .ring(block, false_period);
    save("ring", &drawing);

    let (str1, str2) = ("ABABAB", "ABAB");
    let joined = [str1, str2].concat();
    let period = joined.len() - longest(&joined);
    let blocks = (0..joined.len())
        .step_by(period)
        .map(|start| start..start + period);
    let mut drawing = Drawing::new(joined.len(), 0);
    drawing
        .row(
            0,
            joined.chars(),
            &[(0..str1.len(), SAME), (str1.len()..joined.len(), BORDER)],
        )
        .brackets(blocks)
        .brackets([0..str1.len(), str1.len()..joined.len()]);
    save("blocks", &drawing);
}

#[test]
fn of_searches_that_go_on() {
    let (sequence, word) = ("ababaaba", "aba");
    let found = occurrences(sequence.as_bytes(), word.as_bytes());
    let mut drawing = Drawing::new(sequence.len(), 0);
    drawing
        .ruler(sequence.len())
        .row(0, sequence.chars(), &[])
        .gap(8);
    for copy in &found {
        let is_in_a_run = found
            .iter()
            .any(|other| other.start == copy.end || other.end == copy.start);
        let class = if is_in_a_run { SAME } else { "" };
        drawing.row(copy.start, word.chars(), &[(0..word.len(), class)]);
    }
    save("runs", &drawing);

    let (part, mut drawing) = ("abc", Drawing::new(4, 68));
    let mut kept = String::new();
    for character in "aabcbc".chars() {
        kept.push(character);
        if kept.ends_with(part) {
            let start = kept.len() - part.len();
            let lengths = matched_lengths(kept.as_bytes(), part.as_bytes());
            drawing
                .label("kept")
                .row(0, kept.chars(), &[(start..kept.len(), SAME)])
                .label("matched")
                .row(0, lengths, &[(0..1, BORDER)])
                .gap(12);
            kept.truncate(start);
        }
    }
    save("stack", &drawing);

    // Each node's column, and the values on the way to it.
    let paths: [(usize, &[i32]); 5] = [
        (3, &[2]),
        (2, &[2, 2]),
        (0, &[2, 2, 3]),
        (4, &[2, 2, 2]),
        (5, &[2, 2, 2, 1]),
    ];
    let list = [2, 2, 1];
    let matched = paths.map(|(_, path)| matched_lengths(path, &list)[path.len() - 1]);
    let node = |((column, path), matched): (&(usize, &[i32]), usize)| {
        let depth = path.len() - 1;
        let parent = paths.iter().position(|(_, other)| **other == path[..depth]);
        let class = if matched == list.len() { SAME } else { "" };
        (path[depth], *column, depth, parent.unwrap_or(0), class)
    };
    let nodes: Vec<_> = paths.iter().zip(matched).map(node).collect();
    save(
        "descent",
        Drawing::new(7, 0)
            .beside_the_nodes(&nodes, &matched)
            .tree(&nodes),
    );
}

#[test]
fn of_the_problems_in_disguise() {
    let nums = [1, 4, 4, 1, 3, 5, 5, 3];
    let steps = matching_subarrays_3036::kmp::steps(&nums);
    let found = occurrences(&steps, &[1, 0, -1]);
    save(
        "steps",
        Drawing::new(8, 48)
            .label("nums")
            .row(0, nums, &[])
            .label("steps")
            .row(0, &steps, &marked(found.clone()))
            .brackets(found),
    );

    let s = "abxcxxabxxab";
    let near = beautiful_indices_3008::kmp::starts_near(s.as_bytes(), b"ab", b"c", 3);
    let of_a = occurrences(s.as_bytes(), b"ab").into_iter().map(|span| {
        (
            span.clone(),
            if near.contains(&span.start) {
                SAME
            } else {
                DIFFERS
            },
        )
    });
    let marks = Vec::from_iter(of_a.chain(marked(occurrences(s.as_bytes(), b"c"))));
    save(
        "near",
        Drawing::new(12, 0).ruler(12).row(0, s.chars(), &marks),
    );

    let (s, mut drawing) = ("abacaba", Drawing::new(7, 0));
    drawing.ruler(7);
    for border in borders(s.as_bytes()) {
        drawing
            .row(0, s.chars(), &marked(both_ends(7, border)))
            .brackets(both_ends(7, border));
    }
    save("chain", &drawing);

    let node = |val, left, right| {
        Some(std::rc::Rc::new(
            subtree_572::TreeNode { val, left, right }.into(),
        ))
    };
    let part = node(4, node(1, None, None), node(2, None, None));
    let [text, pattern] = [node(3, part.clone(), node(5, None, None)), part]
        .map(|tree| subtree_572::kmp::preorder(&tree));
    let written = text
        .iter()
        .map(|entry| entry.map_or("#".into(), |value| value.to_string()));
    let nodes = [
        (3, 6, 0, 0, ""),
        (4, 4, 1, 0, BORDER),
        (5, 8, 1, 0, ""),
        (1, 3, 2, 1, BORDER),
        (2, 5, 2, 1, BORDER),
    ];
    save(
        "tree",
        Drawing::new(11, 0)
            .tree(&nodes)
            .row(0, written, &marked(occurrences(&text, &pattern))),
    );

    let (next, mut drawing) = (
        good_strings_1397::kmp::automaton(b"aab"),
        Drawing::new(3, 32),
    );
    drawing.ruler(3);
    for (letter, name) in ('a'..='c').enumerate() {
        let onward = (0..3)
            .filter(|&state| next[state][letter] == state + 1)
            .map(|state| (state..state + 1, SAME));
        drawing.label(name).row(
            0,
            next.iter().map(|row| row[letter]),
            &Vec::from_iter(onward),
        );
    }
    save("automaton", &drawing);
}
