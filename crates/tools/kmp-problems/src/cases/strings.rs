//! Kinds of strings to build cases from.

use std::collections::BTreeSet;

/// Every string over `alphabet`, up to `longest` characters, the empty one too.
pub fn all(alphabet: &str, longest: usize) -> Vec<String> {
    let mut strings = vec![String::new()];
    let mut next = 0;
    while strings[next].len() < longest {
        let longer = Vec::from_iter(
            alphabet
                .chars()
                .map(|letter| format!("{}{letter}", strings[next])),
        );
        strings.extend(longer);
        next += 1;
    }
    strings
}

/// Each non-empty string over `ab` and over `abc`, up to a renaming of characters, with its
/// alphabet.
pub fn shapes(binary: usize, ternary: usize) -> Vec<(String, &'static str)> {
    let mut shapes = Vec::new();
    for (alphabet, longest) in [("ab", binary), ("abc", ternary)] {
        let is_first_naming =
            |word: &String| word.starts_with('a') && !word.trim_start_matches('a').starts_with('c');
        let words = all(alphabet, longest).into_iter().filter(is_first_naming);
        shapes.extend(words.map(|word| (word, alphabet)));
    }
    shapes
}

/// Nothing, then each character.
pub fn at_most_one(alphabet: &str) -> impl Iterator<Item = &str> {
    [""].into_iter()
        .chain((0..alphabet.len()).map(|at| &alphabet[at..=at]))
}

/// `block` over and over, cut to `len`.
pub fn cycled(block: &str, len: usize) -> String {
    let mut string = block.repeat(len.div_ceil(block.len()));
    string.truncate(len);
    string
}

pub fn run(len: usize) -> String {
    "a".repeat(len)
}

/// `len` characters `a`, but for a `b` at `at`.
pub fn spike(len: usize, at: usize) -> String {
    changed(&run(len), at)
}

/// With another character at `at`: `b` for `a`, and `a` for the rest.
pub fn changed(string: &str, at: usize) -> String {
    let letter = if string[at..].starts_with('a') {
        "b"
    } else {
        "a"
    };
    [&string[..at], letter, &string[at + 1..]].concat()
}

pub fn reversed(string: &str) -> String {
    string.chars().rev().collect()
}

pub fn rotated(string: &str, by: usize) -> String {
    [&string[by..], &string[..by]].concat()
}

/// A string over `ab`, spelt with two other characters.
pub fn respelt(string: &str, [first, second]: [char; 2]) -> String {
    string
        .chars()
        .map(|letter| if letter == 'a' { first } else { second })
        .collect()
}

pub fn letter_pairs() -> impl Iterator<Item = [char; 2]> {
    ('a'..='z').flat_map(|first| ('a'..='z').map(move |second| [first, second]))
}

/// Each character with the next, and `z` with `a`.
pub fn neighbours() -> impl Iterator<Item = [char; 2]> {
    ('a'..='z')
        .zip(('b'..='z').chain(['a']))
        .map(<[char; 2]>::from)
}

/// The word with the longest chains of fallbacks for its length.
pub fn fibonacci(len: usize) -> String {
    let (mut word, mut previous) = (String::from("ab"), 1);
    while word.len() < len {
        let current = word.len();
        word.extend_from_within(..previous);
        previous = current;
    }
    word[..len].into()
}

/// The lengths, up to `room`, of the Fibonacci prefixes after which a third letter calls for most
/// fallbacks, even in a `nextval` table. Each has the earlier ones as its borders.
pub fn fibonacci_depths(room: usize) -> impl Iterator<Item = usize> {
    let numbers = std::iter::successors(Some((2, 3)), |&(lesser, greater)| {
        Some((greater, lesser + greater))
    });
    let lengths = numbers.map(|(number, _)| number - 2);
    lengths.take_while(move |&len| len <= room)
}

/// Both sides of each power of two and of ten, and of the limit itself.
pub fn edge_lengths(limit: usize) -> BTreeSet<usize> {
    let powers = (1..20)
        .map(|exponent| 1 << exponent)
        .chain([100, 1000, 10_000]);
    let edges = powers.chain([limit]).flat_map(|edge| edge - 1..=edge + 1);
    edges.filter(|len| (1..=limit).contains(len)).collect()
}

/// Fewer such lengths, for the problems with the largest inputs.
pub(crate) const FEW_EDGE_LENGTHS: [usize; 8] = [127, 128, 255, 256, 257, 1000, 32_768, 65_537];

/// Seeded, so that the cases are the same on every run.
pub struct Rng(fastrand::Rng);

impl Default for Rng {
    fn default() -> Self {
        Self(fastrand::Rng::with_seed(0))
    }
}

impl Rng {
    /// As a `u32`, so that a 32-bit machine draws the same numbers.
    pub fn below(&mut self, bound: usize) -> usize {
        self.0.u32(..bound as u32) as usize
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// Over the first `letters` of the alphabet.
    pub fn string(&mut self, letters: usize, len: usize) -> String {
        (0..len)
            .map(|_| char::from(b'a' + self.below(letters) as u8))
            .collect()
    }

    /// Grown by appending its own prefixes, so that it has borders within borders.
    pub fn self_similar(&mut self, len: usize) -> String {
        let letters = 2 + self.below(3);
        let mut string = self.string(letters, 2);
        while string.len() < len {
            let (copied, added) = (self.below(string.len()) + 1, self.below(2));
            string.extend_from_within(..copied);
            string += &self.string(letters, added);
        }
        string[..len].into()
    }
}

/// How many copies a chain of borders has: few enough to read, and then as many as fit in `room`.
pub fn depths(room: usize) -> impl Iterator<Item = usize> {
    [4, 6, 12, 40, 300, 3000, room]
        .into_iter()
        .filter(move |&depth| (2..=room).contains(&depth))
}

/// A needle, and haystacks in which one character calls for about `depth` fallbacks, in the search
/// or in the table. Stopping short of them gives a false match in some, and misses a match in
/// others.
pub fn deep_searches(depth: usize) -> Vec<[String; 2]> {
    let (full, less, pairs) = (run(depth), run(depth - 1), "ab".repeat(depth / 2));
    vec![
        [format!("{less}b{less}"), full.clone()],
        [format!("{full}b{less}b{less}c"), format!("{full}b{less}c")],
        [format!("{full}baab{less}c"), format!("{full}bc")],
        [format!("{full}b{less}"), format!("{full}b")],
        [format!("{full}baaaab"), format!("{full}bb")],
        [format!("{pairs}aa{}c", &pairs[1..]), format!("{pairs}c")],
        [
            format!("{pairs}a{pairs}a{pairs}c"),
            format!("{pairs}a{pairs}c"),
        ],
    ]
}

/// `abab…` with two neighbours exchanged near `at`. Its counts and its sum give nothing away.
pub fn swapped_pairs(len: usize, at: usize) -> String {
    changed(&changed(&cycled("ab", len), at), at + 1)
}
