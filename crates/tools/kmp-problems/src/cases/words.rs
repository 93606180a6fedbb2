//! The strings, of any length, from which every problem builds its families of inputs.

use super::strings::*;

/// Every block of up to this many characters is repeated, over two letters and over three.
const LONGEST_BINARY_BLOCK: usize = 5;
const LONGEST_TERNARY_BLOCK: usize = 4;
/// Blocks up to this length also come with each defect.
const LONGEST_FLAWED_BLOCK: usize = 3;
/// A capital stands for a run of its letter, and a small letter for itself. The last has the sum and
/// the centre of gravity of a plain run.
const RUNS: [&str; 11] = [
    "AB", "BA", "AcB", "BccA", "ABA", "AbcA", "AAB", "ABB", "ABAB", "ABC", "BcaacBB",
];
/// Room for a defect, or for every run.
pub(crate) const MIN_LENGTH: usize = 10;
const SHORT_PATTERNS: [&str; 3] = ["a", "b", "ab"];

/// One way to make a string.
#[derive(Clone)]
pub(crate) struct Word {
    body: Body,
    defect: Option<(Defect, Place)>,
}

#[derive(Clone)]
enum Body {
    /// Whatever length is asked for.
    Fixed(&'static str),
    /// A whole number of times, so that every length behaves alike.
    Repeated(String),
    /// As in [`RUNS`].
    Runs(&'static str),
    Other(fn(usize) -> String),
}

#[derive(Clone, Copy)]
enum Defect {
    /// `a` becomes `b`, and any other letter `a`.
    Changed,
    ThirdLetter,
    /// Two neighbours change places, so that counts and sums give nothing away.
    Swapped,
    /// A character goes to the end, so that the period resumes out of step.
    Moved,
}

#[derive(Clone, Copy)]
enum Place {
    Start,
    Middle,
    /// At both, so that no half of the string is without one.
    Thirds,
    End,
}

impl Word {
    /// Of `len` characters, or a few less. `len` is at least [`MIN_LENGTH`].
    pub(crate) fn at(&self, len: usize) -> String {
        let mut word = match &self.body {
            Body::Fixed(word) => word.to_string(),
            Body::Repeated(block) => block.repeat(len / block.len()),
            Body::Runs(plan) => runs(plan, len),
            Body::Other(make) => make(len),
        };
        if let Some((defect, place)) = self.defect {
            for at in place.indices(word.len()) {
                word = defect.apply(&word, at);
            }
        }
        word
    }

    /// Whether it repeats at most two characters. These are for problems whose inputs cost more.
    pub(crate) fn is_simple(&self) -> bool {
        matches!(&self.body, Body::Repeated(block) if block.len() <= 2)
    }

    pub(crate) fn is_made_of_runs(&self) -> bool {
        matches!(self.body, Body::Runs(_))
    }

    fn flawless(body: Body) -> Self {
        Self { body, defect: None }
    }

    fn with(&self, defect: Defect, place: Place) -> Self {
        Self {
            body: self.body.clone(),
            defect: Some((defect, place)),
        }
    }
}

impl Place {
    const ALL: [Self; 4] = [Self::Start, Self::Middle, Self::Thirds, Self::End];

    fn indices(self, len: usize) -> Vec<usize> {
        match self {
            Self::Start => vec![0],
            Self::Middle => vec![len / 2],
            Self::Thirds => vec![len / 3, 2 * len / 3],
            Self::End => vec![len - 1],
        }
    }
}

impl Defect {
    fn apply(self, word: &str, at: usize) -> String {
        let (before, letter, after) = (&word[..at], &word[at..=at], &word[at + 1..]);
        match self {
            Self::Changed => changed(word, at),
            Self::ThirdLetter => [before, "c", after].concat(),
            Self::Swapped => [before, &after[..1], letter, &after[1..]].concat(),
            Self::Moved => [before, after, letter].concat(),
        }
    }
}

pub(crate) fn words() -> Vec<Word> {
    let mut words = Vec::new();
    for block in blocks() {
        let len = block.len();
        let word = Word::flawless(Body::Repeated(block));
        words.push(word.clone());
        if len <= LONGEST_FLAWED_BLOCK {
            words.extend(Place::ALL.map(|place| word.with(Defect::Changed, place)));
        }
        if word.is_simple() {
            words.extend(Place::ALL.map(|place| word.with(Defect::ThirdLetter, place)));
        }
        if (2..=LONGEST_FLAWED_BLOCK).contains(&len) {
            let out_of_step = [Defect::Swapped, Defect::Moved];
            words.extend(out_of_step.map(|defect| word.with(defect, Place::Middle)));
        }
    }
    words.extend(RUNS.map(|plan| Word::flawless(Body::Runs(plan))));
    let random = |len| Rng::default().string(2, len);
    for make in [fibonacci, thue_morse, ruler, stairs, square, random] {
        let word = Word::flawless(Body::Other(make));
        words.extend([word.with(Defect::Changed, Place::End), word]);
    }
    words
}

/// A text, and a pattern to look for in it.
pub(crate) fn searches() -> Vec<[Word; 2]> {
    let mut searches = Vec::new();
    for word in words() {
        let flawless = Word::flawless(word.body.clone());
        searches.push([flawless.clone(), word.clone()]);
        if word.defect.is_some() {
            searches.push([word, flawless]);
        } else if word.is_simple() || word.is_made_of_runs() {
            let short = SHORT_PATTERNS.map(|pattern| Word::flawless(Body::Fixed(pattern)));
            searches.extend(short.map(|pattern| [word.clone(), pattern]));
        }
    }
    searches
}

/// Each that is not itself a repetition, up to a renaming; and `b`, since order may matter.
fn blocks() -> Vec<String> {
    let shapes = shapes(LONGEST_BINARY_BLOCK, LONGEST_TERNARY_BLOCK).into_iter();
    let once = shapes.filter(|(block, alphabet)| *alphabet == "ab" || block.contains('c'));
    let is_primitive = |block: &String| !block.repeat(2)[1..2 * block.len() - 1].contains(block);
    let primitive = once.map(|(block, _)| block).filter(is_primitive);
    primitive.chain(["b".into()]).collect()
}

fn runs(plan: &str, len: usize) -> String {
    let singles = plan.matches(char::is_lowercase).count();
    let each = (len - singles) / (plan.len() - singles);
    let spell = |letter: char| {
        let copies = if letter.is_lowercase() { 1 } else { each };
        letter.to_ascii_lowercase().to_string().repeat(copies)
    };
    plan.chars().map(spell).collect()
}

fn letter(index: u32) -> char {
    char::from(b'a' + index as u8)
}

/// `abbabaab…`
fn thue_morse(len: usize) -> String {
    (0..len).map(|at| letter(at.count_ones() % 2)).collect()
}

/// `abacabad…`
fn ruler(len: usize) -> String {
    (1..=len).map(|at| letter(at.trailing_zeros())).collect()
}

/// `abaabaaab…`
fn stairs(len: usize) -> String {
    let steps = (1..).flat_map(|height| std::iter::repeat_n('a', height).chain(['b']));
    steps.take(len).collect()
}

/// As many copies of `aa…ab` as that has characters.
fn square(len: usize) -> String {
    cycled(&spike(len.isqrt(), len.isqrt() - 1), len)
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case::a_short_block_repeated("aabaabaabaab")]
    #[case::a_defect_at_the_start("baaaaaaaaaaa")]
    #[case::a_defect_in_the_middle("aaaaaacaaaaa")]
    #[case::a_defect_at_the_end("abababababaa")]
    #[case::neighbours_swapped("abababbaabab")]
    #[case::runs("bbbbbccaaaaa")]
    #[case::fibonacci("abaababaabaa")]
    #[case::thue_morse("abbabaabbaab")]
    fn the_words_include(#[case] expected: &str) {
        assert!(words().iter().any(|word| word.at(12) == expected));
    }
}
