//! The catalogue of known mistakes, as wrong solutions that can be run.
//!
//! Mistakes in KMP's two loops are here. Those in one problem's own rule are in its file.

mod kmp;
#[cfg(test)]
mod tests;

use kmp::Slip::*;
pub use kmp::{Kmp, Slip};

use crate::answer::Answer;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mistake {
    /// Completes "This behaves like".
    pub name: &'static str,
    /// Follows the name, where the same slip can be made in several places.
    pub place: &'static str,
    /// Two sentences.
    pub advice: &'static str,
}

/// Gives `None` where the real thing would crash, or never end.
type Solve = fn(Kmp, &[&[u8]]) -> Option<Answer>;

pub struct WrongSolution {
    pub mistake: Mistake,
    kmp: Kmp,
    solve: Solve,
}

impl WrongSolution {
    /// A mistake outside the two loops. `solve` is given a KMP that works.
    pub fn new(name: &'static str, advice: &'static str, solve: Solve) -> Self {
        Self {
            mistake: Mistake {
                name,
                place: "",
                advice,
            },
            kmp: Kmp::default(),
            solve,
        }
    }

    /// In either loop.
    pub fn has(&self, slip: Slip) -> bool {
        [self.kmp.table, self.kmp.search].contains(&Some(slip))
    }

    pub fn answer(&self, strings: &[&str]) -> Option<Answer> {
        let bytes = [strings[0].as_bytes(), strings[strings.len() - 1].as_bytes()];
        (self.solve)(self.kmp, &bytes)
    }
}

const SLIPS: [(Slip, &str, &str); 8] = [
    (
        IfForWhile,
        "`if` where `while` is needed",
        "After one fallback, the shorter border can fail on the same letter. \
         Keep falling back until the letter matches or nothing is matched.",
    ),
    (
        ToZero,
        "going to 0 on a mismatch and dropping the letter",
        "A border of what was matched may still continue with this letter. \
         Fall back to `table[j - 1]`, and compare the same letter again.",
    ),
    (
        ToZeroAndRetry,
        "going to 0 on a mismatch and retrying only that letter",
        "A match may begin among the letters that were already matched. \
         Fall back to `table[j - 1]`, which keeps them, instead of to 0.",
    ),
    (
        NoRetry,
        "moving to the next letter after a fallback",
        "The letter that failed has not been compared with the shorter border yet. \
         Stay on it until it matches or nothing is matched.",
    ),
    (
        OneShorter,
        "`j -= 1` for `j = table[j - 1]`",
        "One letter fewer is not known to match; only a border is. \
         The table holds the next length that is.",
    ),
    (
        WrongEntry,
        "falling back to `table[j]` for `table[j - 1]`",
        "With j letters matched, the last of them has index j - 1, and its entry holds their border. \
         `table[j]` is right only with the shifted table.",
    ),
    (
        IfAndNoWrite,
        "`if` where `while` is needed, and writing an entry only on a match,",
        "The running length then stays above 0 while the entry is 0, and spoils later entries. \
         Fall back in a loop, and write every entry.",
    ),
    (
        NoOverlap,
        "not letting prefix and suffix overlap",
        "They may overlap: the longest border of `aaa` is `aa`. \
         Only the whole string is ruled out.",
    ),
];

fn slips_in(
    place: &'static str,
    kmp: fn(Slip) -> Kmp,
    solve: Solve,
) -> impl Iterator<Item = WrongSolution> {
    SLIPS
        .into_iter()
        .map(move |(slip, name, advice)| WrongSolution {
            mistake: Mistake {
                name,
                place,
                advice,
            },
            kmp: kmp(slip),
            solve,
        })
}

/// A right solution, on each wrong table in turn.
pub fn in_the_table(solve: Solve) -> Vec<WrongSolution> {
    slips_in(
        " in building the table",
        |slip| Kmp {
            table: Some(slip),
            search: None,
        },
        solve,
    )
    .collect()
}

/// A right solution, with each slip in its table, in its search, and in both.
pub fn in_either_loop(solve: Solve) -> Vec<WrongSolution> {
    let searches = slips_in(
        " in the search",
        |slip| Kmp {
            table: None,
            search: Some(slip),
        },
        solve,
    );
    let both = slips_in(
        " in both loops",
        |slip| Kmp {
            table: Some(slip),
            search: Some(slip),
        },
        solve,
    );
    let can_be_in_a_search =
        |wrong: &WrongSolution| !matches!(wrong.kmp.search, Some(IfAndNoWrite | NoOverlap));
    in_the_table(solve)
        .into_iter()
        .chain(searches.chain(both).filter(can_be_in_a_search))
        .collect()
}
