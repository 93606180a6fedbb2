//! The pictures of the algorithm and its first uses. Every mark and number in them is computed.

use std::ops::Range;

use kmp_trace::Convention;
use prefix_table::{borders, prefix_table};
use test_support::{assert_current, root};

use crate::drawing::{BORDER, DIFFERS, Drawing, SAME};

pub(crate) type Marks = Vec<(Range<usize>, &'static str)>;

pub(crate) fn save(name: &str, drawing: &Drawing) {
    assert_current(
        &root().join(format!("docs/figures/{name}.svg")),
        &drawing.svg(),
    );
}

fn table(s: &str) -> Vec<usize> {
    prefix_table(s.as_bytes())
}

pub(crate) fn longest(s: &str) -> usize {
    table(s)[s.len() - 1]
}

fn agreement(first: &str, second: &str) -> usize {
    first
        .bytes()
        .zip(second.bytes())
        .take_while(|(a, b)| a == b)
        .count()
}

/// The needle's characters that match from `shift` on, and the first that does not.
fn compared(text: &str, needle: &str, shift: usize) -> Marks {
    let same = agreement(&text[shift..], needle);
    vec![
        (0..same, SAME),
        (same..(same + 1).min(text.len() - shift), DIFFERS),
    ]
}

pub(crate) fn both_ends(length: usize, border: usize) -> [Range<usize>; 2] {
    [0..border, length - border..length]
}

pub(crate) fn marked(spans: impl IntoIterator<Item = Range<usize>>) -> Marks {
    spans.into_iter().map(|span| (span, BORDER)).collect()
}

pub(crate) fn occurrences<T: PartialEq>(text: &[T], needle: &[T]) -> Vec<Range<usize>> {
    (0..text.len())
        .filter(|&start| text[start..].starts_with(needle))
        .map(|start| start..start + needle.len())
        .collect()
}

#[test]
fn of_the_search() {
    let (haystack, needle) = ("aabaabaafa", "aabaaf");
    let matched = &needle[..agreement(haystack, needle)];
    let (length, border) = (matched.len(), longest(matched));

    let mut drawing = Drawing::new(10, 0);
    drawing.ruler(10).row(0, haystack.chars(), &[]).gap(8);
    for shift in 0..=haystack.find(needle).unwrap() {
        drawing.row(shift, needle.chars(), &compared(haystack, needle, shift));
    }
    save("brute-force", &drawing);

    let ends = both_ends(length, border);
    save(
        "border",
        Drawing::new(5, 0)
            .row(0, matched.chars(), &marked(ends.clone()))
            .brackets(ends.clone()),
    );

    let mut drawing = Drawing::new(6, 32);
    drawing.row(0, matched.chars(), &[]).gap(8);
    for shift in 1..=length - border {
        let sign = if needle.starts_with(&matched[shift..]) {
            "="
        } else {
            "≠"
        };
        drawing
            .label(format!("+{shift}"))
            .row(
                shift,
                needle[..length - shift].chars(),
                &compared(matched, needle, shift),
            )
            .beside(length, sign);
    }
    save("shifts", &drawing);

    let before = [compared(haystack, needle, 0), marked([ends[1].clone()])].concat();
    let kept = [(0..border, BORDER), (border..border + 1, SAME)];
    let mut drawing = Drawing::new(10, 68);
    drawing
        .ruler(10)
        .label("haystack")
        .row(0, haystack.chars(), &before)
        .label("needle")
        .row(
            0,
            needle.chars(),
            &[before.clone(), marked([ends[0].clone()])].concat(),
        )
        .brackets(ends.clone())
        .gap(10);
    drawing
        .ruler(10)
        .label("haystack")
        .row(
            0,
            haystack.chars(),
            &[(ends[1].clone(), BORDER), (length..length + 1, SAME)],
        )
        .label("needle")
        .row(length - border, needle.chars(), &kept);
    save("jump", &drawing);
}

#[test]
fn of_the_table() {
    let mut drawing = Drawing::new(7, 28);
    for (end, border) in table("aabaaf").into_iter().enumerate() {
        drawing
            .label(end)
            .row(
                0,
                "aabaaf"[..=end].chars(),
                &marked(both_ends(end + 1, border)),
            )
            .beside(6, border);
    }
    save("table", &drawing);

    let (s, mut drawing) = ("aabaaab", Drawing::new(7, 0));
    for prefix in [&s[..6], s] {
        let old = both_ends(6, longest(&s[..6]));
        let grown = both_ends(prefix.len(), longest(prefix));
        let marks = [grown.clone().map(|span| (span, SAME)).into(), marked(old)].concat();
        drawing.row(0, prefix.chars(), &marks).brackets(grown);
    }
    save("growing", &drawing);

    let mut drawing = Drawing::new(6, 82);
    drawing.ruler(6);
    for border in borders(&s.as_bytes()[..5]) {
        let class = if s.as_bytes()[border] == s.as_bytes()[5] {
            SAME
        } else {
            DIFFERS
        };
        let marks = [
            marked(both_ends(5, border)),
            vec![(border..border + 1, class), (5..6, class)],
        ]
        .concat();
        drawing
            .label(format!("border={border}"))
            .row(0, s[..6].chars(), &marks)
            .brackets(both_ends(5, border));
    }
    save("fallback", &drawing);

    let s = "abacabadabacaba";
    let (outer, inner) = (longest(s), longest(&s[..longest(s)]));
    let copies = both_ends(s.len(), outer);
    let within = copies
        .clone()
        .map(|copy| {
            both_ends(outer, inner).map(|span| copy.start + span.start..copy.start + span.end)
        })
        .concat();
    let mut drawing = Drawing::new(s.len(), 0);
    for spans in [copies.to_vec(), within, both_ends(s.len(), inner).to_vec()] {
        drawing
            .row(0, s.chars(), &marked(spans.clone()))
            .brackets(spans);
    }
    save("nested", &drawing);

    let mut drawing = Drawing::new(7, 82);
    drawing.row(0, "aabaaf".chars(), &[]).gap(6);
    for convention in &Convention::all()[..3] {
        let whole = 4 + usize::from(convention.is_shifted());
        drawing.label(convention.name()).row(
            0,
            convention.table(b"aabaaf"),
            &[(whole..whole + 1, BORDER)],
        );
    }
    save("conventions", &drawing);
}

#[test]
fn of_its_other_uses() {
    let s = "aabcaabd";
    let z = Vec::from_iter((1..s.len()).map(|start| agreement(s, &s[start..])));
    let copies = [0..z[3], 4..4 + z[3]];
    save(
        "z",
        Drawing::new(8, 28)
            .ruler(8)
            .row(0, s.chars(), &marked(copies.clone()))
            .brackets(copies)
            .label("z")
            .row(1, &z, &[(3..4, BORDER)]),
    );

    let joined = table("aba#ababa");
    let hits = marked(occurrences(&joined, &[3]));
    save(
        "joined",
        Drawing::new(9, 48)
            .row(0, "aba#ababa".chars(), &[])
            .label("table")
            .row(0, &joined, &hits),
    );

    let (s, border) = ("ababab", longest("ababab"));
    let [front, back] = both_ends(6, border);
    save(
        "happy",
        Drawing::new(6, 48)
            .label("table")
            .row(0, table(s), &[(5..6, BORDER)])
            .row(0, s.chars(), &[])
            .brackets([front])
            .brackets([back]),
    );

    let s = "abcabcabcabc";
    let (border, period) = (longest(s), s.len() - longest(s));
    save(
        "period",
        Drawing::new(15, 0)
            .row(0, s.chars(), &[(period..s.len(), BORDER)])
            .row(period, s.chars(), &[(0..border, BORDER)])
            .brackets([0..period, period..s.len()]),
    );

    for (name, block, copies, needle) in [
        ("rotation", "abcde", 2, "cdeab"),
        ("copies", "abcd", 3, "cdabcdab"),
    ] {
        let text = block.repeat(copies);
        let found = occurrences(text.as_bytes(), needle.as_bytes()).remove(0);
        let blocks = (0..copies).map(|copy| copy * block.len()..(copy + 1) * block.len());
        save(
            name,
            Drawing::new(text.len(), 0)
                .row(0, text.chars(), &[(found.clone(), SAME)])
                .brackets(blocks)
                .row(found.start, needle.chars(), &[(0..needle.len(), SAME)]),
        );
    }

    let kept = longest("aaba#abaa");
    save(
        "palindrome",
        Drawing::new(6, 68)
            .label("reverse")
            .row(0, "abaa".chars(), &[(4 - kept..4, BORDER)])
            .label("s")
            .row(4 - kept, "aaba".chars(), &[(0..kept, BORDER)]),
    );
}
