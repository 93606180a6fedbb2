//! Names a hash, where one explains every wrong answer.

use anyhow::Result;
use kmp_judge::{Case, Evidence, Verdict};
use kmp_values::{Signature, Value, compact};

use super::hash::Hash;
use super::in_code::Hashes;

const LONGEST_SHOWN: usize = 48;
/// For the pieces of one case together.
const MOST_SYMBOLS: usize = 1 << 22;
const MOST_SURVEYED: usize = 300;

/// Two pieces that a solution must have taken for equal.
pub struct Claim {
    pieces: [Vec<i32>; 2],
    are_letters: bool,
}

/// For an input and a wrong answer to it, the claims of which any one would explain that answer.
pub type Claims = for<'a> fn(&'a [Value], &'a Value) -> Box<dyn Iterator<Item = Claim> + 'a>;

impl Claim {
    pub fn letters(first: &[u8], second: &[u8]) -> Self {
        Self {
            pieces: [first, second].map(|piece| piece.iter().copied().map(i32::from).collect()),
            are_letters: true,
        }
    }

    pub fn numbers(first: &[i32], second: &[i32]) -> Self {
        Self {
            pieces: [first.into(), second.into()],
            are_letters: false,
        }
    }

    fn describe(&self) -> String {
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
                format!("{} and {}", compact::value(&first), compact::value(&second))
            }
            (length, true) => format!("two pieces of {length} letters"),
            (length, false) => format!("two runs of {length} numbers"),
        }
    }
}

pub fn blame(signature: &Signature, claims: Claims, evidence: &Evidence) -> Result<Option<String>> {
    let (hashes, Verdict::Wrong(actual)) = (Hashes::in_code(evidence.code), evidence.fault) else {
        return Ok(None);
    };
    let explain = |hash: Hash, case: &Case, actual: &Value| {
        let (input, mut symbols) = (case.input(signature), 0);
        let claims = (actual.kind() == Some(signature.returns)).then(|| claims(&input, actual))?;
        let mut affordable = claims.take_while(|claim| {
            symbols += claim.pieces[0].len();
            symbols <= MOST_SYMBOLS
        });
        affordable.find(
            |Claim {
                 pieces: [first, second],
                 ..
             }| {
                first.len() == second.len() && first != second && hash.confuses(first, second)
            },
        )
    };
    let failed = &evidence.cases[evidence.failed];
    let mut suspects = hashes
        .singles
        .iter()
        .filter_map(|&hash| Some((hash, explain(hash, failed, actual)?)))
        .peekable();
    if suspects.peek().is_none() {
        return Ok(None);
    }
    // Short pieces collide by chance under some hash or other, so one case is not enough.
    let others = (evidence.sample_failures)()?;
    let spread = || others.iter().step_by(others.len() / MOST_SURVEYED + 1);
    let culprit = suspects
        .find(|&(hash, _)| spread().all(|(case, actual)| explain(hash, case, actual).is_some()));
    Ok(culprit.map(|(hash, claim)| {
        format!(
            "This trusts a hash: {} differ, but have the same hash ({hash}), and it takes them for equal. \
             When two hashes are equal, compare the pieces themselves before you trust the hit; or use KMP, \
             which cannot collide. LeetCode's own tests may let this through, since they are not made for your constants.",
            claim.describe()
        )
    }))
}
