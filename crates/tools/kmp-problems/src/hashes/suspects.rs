//! The hashes that a file may be using, and pieces that collide under them.

use std::collections::BTreeSet;

use super::hash::{Hash, Shape, WRAPS, spelt};
use super::{lattice, popular};

const MAX_BASES: usize = 6;
const MAX_MODULI: usize = 4;
/// A smaller modulus fails on the ordinary cases, and a constant this large is seldom a base.
const LARGE: u128 = 10_000;
/// Short cases collide under a modulus this small with no help.
const SMALL: u128 = 100;
/// Of the bases and the moduli, this many are tried in pairs.
const MAX_PAIRED_BASES: usize = 3;
const MAX_PAIRED_MODULI: usize = 2;

/// A solution may compare this many characters at each end, and the middle one, before it trusts a hit.
const CHECKED_AT_AN_END: usize = 2;
const MIDDLE_LETTER: u8 = b'm';
/// The numbers that stand for `a`, beside 0, with which `aaa` has the hash 0 already.
const CODES_OF_A: [u8; 2] = [1, b'a'];

/// What a file's text tells of its hashes.
pub struct HashClues {
    /// The constants that could be a base.
    pub factors: BTreeSet<u128>,
    /// The constants that could be a modulus.
    pub divisors: BTreeSet<u128>,
    pub uses_random_numbers: bool,
}

#[derive(Default)]
pub struct Hashes {
    singles: Vec<Hash>,
    doubles: Vec<[Hash; 2]>,
    /// No fixed case can be held against a base that is chosen at random.
    is_random: bool,
    /// Whether no other hash is to be fooled.
    is_exact: bool,
}

impl Hashes {
    pub fn suspected(clues: HashClues) -> Self {
        let mut bases = Vec::from_iter(clues.factors);
        bases.sort_by_key(|&base| (base < 26, base));
        bases.truncate(MAX_BASES);
        let moduli = Vec::from_iter(clues.divisors.into_iter().rev().take(MAX_MODULI));
        let all = |bases: &[u128], moduli: &[u128]| {
            let hashes = moduli
                .iter()
                .flat_map(|&modulus| bases.iter().map(move |&base| Hash { base, modulus }));
            Vec::from_iter(hashes.filter(|hash| hash.base % hash.modulus > 1))
        };
        let singles = all(&bases, &[&moduli[..], &WRAPS].concat());

        let mut large = Vec::from_iter(
            moduli
                .iter()
                .copied()
                .filter(|&modulus| modulus > LARGE)
                .take(MAX_PAIRED_MODULI),
        );
        bases.retain(|base| !large.contains(base));
        bases.truncate(MAX_PAIRED_BASES);
        large.extend((large.len() < 2).then_some(WRAPS[1]));
        let likeliest = all(&bases, &large);
        let doubles = likeliest
            .iter()
            .enumerate()
            .flat_map(|(at, &first)| likeliest[..at].iter().map(move |&second| [first, second]));
        Self {
            singles,
            doubles: doubles.collect(),
            is_random: clues.uses_random_numbers,
            is_exact: false,
        }
    }

    pub(crate) fn exactly(hashes: &[Hash]) -> Self {
        let (singles, doubles) = match *hashes {
            [first, second] => (Vec::new(), vec![[first, second]]),
            _ => (hashes.to_vec(), Vec::new()),
        };
        Self {
            singles,
            doubles,
            is_random: false,
            is_exact: true,
        }
    }

    /// Each hash alone, with the largest modulus first, and then each two together.
    pub fn candidates(&self) -> Vec<Vec<Hash>> {
        let mut singles = self.singles.clone();
        singles.sort_by_key(|hash| std::cmp::Reverse(hash.modulus));
        let doubles = singles.iter().enumerate().flat_map(|(at, &first)| {
            singles[at + 1..]
                .iter()
                .map(move |&second| vec![first, second])
        });
        singles
            .iter()
            .map(|&hash| vec![hash])
            .chain(doubles)
            .collect()
    }

    /// Pairs that collide under every hash that wraps round.
    pub(crate) fn thue_morse(&self, longest: usize) -> Vec<[String; 2]> {
        popular::thue_morse(longest)
            .filter(|_| !self.is_exact)
            .collect()
    }

    fn differences(&self, shape: Shape, spread: i64) -> Vec<Vec<i64>> {
        let singles = self
            .singles
            .iter()
            .filter(|hash| self.is_exact || hash.modulus > SMALL)
            .map(std::slice::from_ref);
        let sets = singles.chain(self.doubles.iter().map(|double| &double[..]));
        sets.filter_map(|hashes| lattice::collide(hashes, shape, spread))
            .collect()
    }

    /// Over the first `characters` of the alphabet, whichever end the hash starts from.
    pub fn pairs(&self, letters: i64) -> Vec<[String; 2]> {
        let mut differences = self.differences(Shape::TwoPieces, letters - 1);
        let ends = [0; CHECKED_AT_AN_END];
        let padded =
            |inner: &Vec<i64>| [&ends, &vec![0; inner.len() + 1][..], inner, &ends].concat();
        differences.extend(Vec::from_iter(differences.iter().map(padded)));
        if letters < 26 {
            // These hold however two characters become numbers.
            differences.extend(
                self.singles
                    .iter()
                    .filter_map(|&hash| lattice::collide_in_two_letters(hash, 1 << 13)),
            );
        }
        both_ways(differences)
    }

    /// Pieces whose hash is 0, which careless arithmetic leaves as the modulus itself.
    pub(crate) fn zeros(&self) -> Vec<String> {
        let is_reduced_by_hand =
            |hash: &&Hash| !self.is_exact && hash.modulus > LARGE && !WRAPS.contains(&hash.modulus);
        let (spread, mut pieces) = (MIDDLE_LETTER - b'a', Vec::new());
        for &hash in self.singles.iter().filter(is_reduced_by_hand) {
            let weightless =
                |code: u8| lattice::weigh_nothing(hash, (code + spread).into(), spread.into());
            for differences in CODES_OF_A.into_iter().filter_map(weightless) {
                let letter = |&by: &i64| char::from(MIDDLE_LETTER.wrapping_add_signed(by as i8));
                let letters = differences.iter().map(letter);
                pieces.extend([letters.clone().collect(), letters.rev().collect()]);
            }
        }
        pieces
    }

    /// The file's own pairs, and those for the hashes that most people choose.
    pub fn pairs_with_popular(&self) -> Vec<[String; 2]> {
        [self.pairs(26), both_ways(self.popular(Shape::TwoPieces))].concat()
    }

    /// Strings that are no palindromes, but hash as their reverses do.
    pub fn false_palindromes(&self) -> Vec<String> {
        let differences = [
            self.differences(Shape::Mirror, 25),
            self.popular(Shape::Mirror),
        ]
        .concat();
        let join = |[front, back]: [String; 2]| front.chars().chain(back.chars().rev()).collect();
        differences
            .iter()
            .map(|differences| join(spelt(differences)))
            .collect()
    }

    fn popular(&self, shape: Shape) -> Vec<Vec<i64>> {
        if self.is_random || self.is_exact {
            Vec::new()
        } else {
            popular::differences(shape)
        }
    }
}

fn both_ways(differences: Vec<Vec<i64>>) -> Vec<[String; 2]> {
    let pairs = differences.iter().map(|differences| spelt(differences));
    pairs
        .flat_map(|pair| {
            [
                pair.each_ref().map(|string| string.chars().rev().collect()),
                pair,
            ]
        })
        .collect()
}
