//! The values, letters and lengths that a solution's own text suggests trying.

use std::collections::BTreeSet;

use kmp_values::Signature;

use super::strings::reversed;
use crate::hashes::Hashes;

/// With their neighbours and their negatives. Python hashes -1 as -2; Java and Python compare boxed
/// numbers by identity past 127 and 256; the rest overflow a `short`, a `char` and a `float`.
const CONFUSED: [i64; 6] = [2, 128, 256, 1 << 15, 1 << 16, 1 << 24];
/// Every length up to this is tried, since something may be packed into 31, 53 or 64 bits.
const PAST_A_MACHINE_WORD: usize = 66;
/// What a solution builds, such as `s + "#" + s`, is up to this many times as long as an input.
const MAX_COPIES: usize = 3;
/// The lengths that come from a file add up to at most this many times the problem's limit.
const LENGTH_BUDGET: usize = 4;
/// A file may hold a table of thousands of numbers, and tests of its own.
const MAX_NUMBERS: usize = 24;
const MAX_WORDS: usize = 8;
const LONGEST_WORD: usize = 12;

/// What a solution's text tells of its weak points.
#[derive(Default)]
pub struct Clues {
    pub hashes: Hashes,
    /// Its constants, without their signs.
    pub numbers: BTreeSet<i64>,
    /// Its strings and characters, without their quotes.
    pub strings: BTreeSet<String>,
}

impl Clues {
    /// In order, with both signs. Their neighbours are worth trying too.
    pub(crate) fn values(&self) -> Vec<i32> {
        let mut numbers = self.numbers.clone();
        for string in &self.strings {
            let digits = string.trim_matches(|symbol: char| !symbol.is_ascii_digit());
            numbers.extend(digits.parse::<i64>());
            if let &[code] = string.as_bytes() {
                numbers.extend([code, code.abs_diff(b'0')].map(i64::from));
            }
        }
        let all = numbers.into_iter().take(MAX_NUMBERS).chain(CONFUSED);
        let signed = all.flat_map(|number| [number, -number]);
        // Each neighbour must fit too.
        let fitting = signed.filter(|number| number.abs() < i32::MAX.into());
        Vec::from_iter(BTreeSet::from_iter(fitting.map(|number| number as i32)))
    }

    /// The strings that an input could hold, forwards and backwards, in small letters.
    pub(crate) fn words(&self, signature: &Signature) -> BTreeSet<String> {
        let could_occur = |string: &&String| {
            (1..=LONGEST_WORD).contains(&string.len())
                && string.bytes().all(|letter| signature.has_letter(letter))
        };
        let words = self.strings.iter().filter(could_occur).take(MAX_WORDS);
        words
            .map(|word| word.to_ascii_lowercase())
            .flat_map(|word| [reversed(&word), word])
            .collect()
    }

    /// Those at which an input, or a few copies of one, would just reach or pass a constant.
    pub(crate) fn lengths(&self, longest: usize) -> BTreeSet<usize> {
        let constants = self.numbers.iter();
        let constants =
            Vec::from_iter(constants.filter_map(|&number| usize::try_from(number).ok()));
        let mut lengths = BTreeSet::from_iter(1..=PAST_A_MACHINE_WORD);
        let mut budget = LENGTH_BUDGET * longest;
        // The likeliest first, for when the budget runs out.
        for offset in [1, 0, -1] {
            for copies in 1..=MAX_COPIES {
                for &constant in &constants {
                    let len = (constant / copies).saturating_add_signed(offset);
                    if (1..=longest.min(budget)).contains(&len) && lengths.insert(len) {
                        budget -= len;
                    }
                }
            }
        }
        lengths
    }
}

#[cfg(test)]
mod tests {
    use pretty_assertions::assert_eq;

    use super::*;

    fn clues(numbers: impl IntoIterator<Item = i64>, strings: &[&str]) -> Clues {
        Clues {
            numbers: numbers.into_iter().collect(),
            strings: strings.iter().map(|string| string.to_string()).collect(),
            ..Clues::default()
        }
    }

    #[test]
    fn a_constant_gives_the_lengths_around_it_its_half_and_its_third() {
        let lengths = clues([900], &[]).lengths(10_000);
        assert_eq!(
            Vec::from_iter(lengths.range(PAST_A_MACHINE_WORD + 1..).copied()),
            [299, 300, 301, 449, 450, 451, 899, 900, 901]
        );
    }

    #[test]
    fn a_table_of_constants_does_not_multiply_the_cases() {
        let clues = clues(1000..9000, &[]);
        let lengths = clues.lengths(10_000);
        assert!(lengths.range(PAST_A_MACHINE_WORD + 1..).sum::<usize>() <= 40_000);
        assert_eq!(clues.values().len(), 2 * (MAX_NUMBERS + CONFUSED.len()));
    }

    #[test]
    fn a_marker_is_a_value_however_it_is_written() {
        let values = clues([777, i64::MAX], &["#", ",-999"]).values();
        let expected = [-777, 35, -13, -999];
        assert_eq!(expected.map(|value| values.contains(&value)), [true; 4]);
    }

    #[rstest::rstest]
    #[case::small_letters("28", ["pes", "sep"])]
    #[case::capitals("1071", ["dne", "end"])]
    fn only_the_problems_letters_make_a_word(#[case] problem: &str, #[case] expected: [&str; 2]) {
        let signature = &crate::find(problem).unwrap().signature;
        let words = clues([], &["sep", "#", "", "Sep", "END"]).words(signature);
        assert_eq!(Vec::from_iter(words), expected);
    }
}
