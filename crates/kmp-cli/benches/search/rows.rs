//! The inputs: a haystack of n bytes and a needle, with m = n / 10.

use kmp_problems::strings::{Rng, changed, cycled, fibonacci, run, spike};

pub(crate) const EARLY_MATCH: &str = "match at 44";

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Ordinary,
    Repetitive,
    /// Near-matches that are close together, which `tuned` finds hardest.
    Awkward,
}

pub(crate) struct Row {
    pub kind: Kind,
    pub name: &'static str,
    pub make: fn(usize) -> (String, String),
}

const fn row(kind: Kind, name: &'static str, make: fn(usize) -> (String, String)) -> Row {
    Row { kind, name, make }
}

pub(crate) const ROWS: [Row; 15] = [
    row(Kind::Ordinary, "prose", |n| {
        (prose(n), "a stitch in time saves nine".into())
    }),
    row(Kind::Ordinary, "random a-z", |n| random(26, n, 16)),
    row(Kind::Ordinary, "random acgt", |n| {
        let (haystack, needle) = random(4, n, 32);
        [haystack, needle]
            .map(|bases| bases.replace('b', "g").replace('d', "t"))
            .into()
    }),
    row(Kind::Ordinary, "random ab", |n| random(2, n, 64)),
    row(Kind::Repetitive, "b at the end", |n| {
        (run(n), run(n / 10) + "b")
    }),
    row(Kind::Repetitive, "b in the middle", |n| {
        (run(n), run(n / 20) + "b" + &run(n / 20))
    }),
    row(Kind::Repetitive, "broken ab", |n| {
        (
            cycled("ab", n),
            "ab".repeat(n / 30) + "bb" + &"ab".repeat(n / 60),
        )
    }),
    row(Kind::Repetitive, "short runs", |n| {
        ((run(n / 10 - 1) + "b").repeat(10), run(n / 10))
    }),
    row(Kind::Repetitive, "Fibonacci", |n| {
        (fibonacci(n), fibonacci(n / 10) + "bbb")
    }),
    row(Kind::Awkward, "near-matches of 14", |n| {
        near_matches("abcdefghijklmn", n)
    }),
    row(Kind::Awkward, "near-matches of 22", |n| {
        near_matches(&fibonacci(22), n)
    }),
    row(Kind::Awkward, "runs of 17", |n| {
        (cycled(&(run(17) + "b"), n), run(18))
    }),
    row(Kind::Awkward, "runs of 99", |n| {
        (cycled(&(run(99) + "b"), n), run(100))
    }),
    row(Kind::Awkward, "one b in 33", |n| {
        (cycled(&changed(&spike(33, 32), 28), n), spike(33, 32))
    }),
    row(Kind::Awkward, EARLY_MATCH, |n| {
        (run(58) + "b" + &run(n - 59), run(14) + "b")
    }),
];

fn random(letters: usize, n: usize, m: usize) -> (String, String) {
    let mut rng = Rng::default();
    (rng.string(letters, n), rng.string(letters, m))
}

/// Copies of the needle, each with one wrong character, in nine places by turns.
fn near_matches(needle: &str, n: usize) -> (String, String) {
    let copies = (0..9).map(|turn| changed(needle, needle.len() - 1 - turn * 4 % 9));
    (cycled(&String::from_iter(copies), n), needle.into())
}

/// Lines of this project's notes in a seeded order, so that nothing repeats with a short period.
fn prose(n: usize) -> String {
    let notes = ["algorithm", "interview", "conventions"]
        .map(|page| test_support::read(&test_support::root().join(format!("docs/{page}.md"))));
    let is_prose =
        |line: &&str| line.len() > 60 && line.is_ascii() && line.starts_with(char::is_alphabetic);
    let lines = Vec::from_iter(notes.iter().flat_map(|page| page.lines()).filter(is_prose));
    let (mut rng, mut text) = (Rng::default(), String::new());
    while text.len() < n {
        text = text + rng.pick(&lines) + " ";
    }
    text[..n].into()
}
