//! The two pieces that a wrong answer shows a solution to have taken for equal.

use kmp_messages::message;
use kmp_values::{Value, compact};

use super::hash::Hash;

const LONGEST_SHOWN: usize = 48;
/// For the pieces of one case together.
const MAX_SYMBOLS: usize = 1 << 22;

/// Two pieces that a solution must have taken for equal.
pub struct Claim {
    pieces: [Vec<i32>; 2],
    are_letters: bool,
}

/// For an input and a wrong answer to it, the claims of which any one would explain that answer.
pub(crate) type Claims = for<'a> fn(&'a [Value], &'a Value) -> Box<dyn Iterator<Item = Claim> + 'a>;

impl Claim {
    pub(crate) fn characters(first: &[u8], second: &[u8]) -> Self {
        Self {
            pieces: [first, second].map(|piece| piece.iter().copied().map(i32::from).collect()),
            are_letters: true,
        }
    }

    /// That the pattern occurs at some start in the text.
    pub(crate) fn windows<'a>(
        text: &'a [u8],
        pattern: &'a [u8],
    ) -> impl Iterator<Item = Self> + 'a {
        let windows = text.windows(pattern.len());
        windows.map(move |window| Self::characters(window, pattern))
    }

    pub(crate) fn numbers(first: &[i32], second: &[i32]) -> Self {
        Self {
            pieces: [first.into(), second.into()],
            are_letters: false,
        }
    }

    pub fn describe(&self) -> String {
        let [first, second] = self.pieces.each_ref().map(|piece| match self.are_letters {
            true => Value::Text(
                piece
                    .iter()
                    .map(|&letter| char::from(letter as u8))
                    .collect(),
            ),
            false => Value::List(piece.clone()),
        });
        match (first.size(), self.are_letters) {
            (..=LONGEST_SHOWN, _) => {
                message!(
                    two_values,
                    first = compact::value(&first),
                    second = compact::value(&second)
                )
            }
            (length, true) => message!(two_substrings, length),
            (length, false) => message!(two_subarrays, length),
        }
    }
}

/// The first of the claims whose pieces differ, but collide under all these hashes.
pub(crate) fn first_collision(
    claims: impl Iterator<Item = Claim>,
    hashes: &[Hash],
) -> Option<Claim> {
    let mut symbols = 0;
    let mut affordable = claims.take_while(|claim| {
        symbols += claim.pieces[0].len();
        symbols <= MAX_SYMBOLS
    });
    affordable.find(
        |Claim {
             pieces: [first, second],
             ..
         }| {
            first.len() == second.len()
                && first != second
                && hashes.iter().all(|hash| hash.confuses(first, second))
        },
    )
}
