//! What a known mistake is, and those that can be made in any KMP.

use super::feature::Feature::{self, *};
use kmp_values::Value;

use super::kmp::Bug::{self, *};
use super::kmp::Kmp;
use crate::hashes::Claims;

/// How one problem's wrong solutions are recognised.
pub(crate) struct Mistakes {
    pub known: fn() -> Vec<WrongSolution>,
    pub claims: Claims,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mistake {
    /// Completes "This behaves like".
    pub name: &'static str,
    pub place: Place,
    /// Two sentences.
    pub advice: &'static str,
    /// Whether the method itself is wrong, so that no small change can fix it.
    pub is_a_wrong_idea: bool,
}

/// Which of KMP's loops a mistake is in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Place {
    /// It can be made in only one place, or is in neither loop.
    Anywhere,
    Table,
    Search,
    Both,
}

impl Place {
    /// Follows the mistake's name.
    pub fn in_words(self) -> &'static str {
        match self {
            Self::Anywhere => "",
            Self::Table => " in building the table",
            Self::Search => " in the search",
            Self::Both => " in both loops",
        }
    }
}

/// Gives `None` where the real thing would crash, or never end.
type Solve = fn(Kmp, &[Value]) -> Option<Value>;

#[derive(Clone)]
pub struct WrongSolution {
    pub mistake: Mistake,
    /// What the code must show, where another mistake could give the same answers.
    pub features: Vec<Feature>,
    pub(crate) kmp: Kmp,
    solve: Solve,
}

impl WrongSolution {
    /// A mistake outside the two loops, in each of the forms in which people write it. Each is
    /// given a KMP that works.
    pub(crate) fn forms(
        name: &'static str,
        advice: &'static str,
        features: &'static [Feature],
        forms: &[Solve],
    ) -> Vec<Self> {
        let mistake = Mistake {
            name,
            place: Place::Anywhere,
            advice,
            is_a_wrong_idea: false,
        };
        forms
            .iter()
            .map(|&solve| Self {
                mistake,
                features: features.to_vec(),
                kmp: Kmp::default(),
                solve,
            })
            .collect()
    }

    /// As [`Self::forms`], for a method that cannot work.
    pub(crate) fn idea(
        name: &'static str,
        advice: &'static str,
        features: &'static [Feature],
        forms: &[Solve],
    ) -> Vec<Self> {
        let mut all = Self::forms(name, advice, features, forms);
        all.iter_mut()
            .for_each(|wrong| wrong.mistake.is_a_wrong_idea = true);
        all
    }

    pub(crate) fn requiring(mut self, feature: Feature) -> Self {
        self.features.push(feature);
        self
    }

    /// In either loop.
    pub(crate) fn has(&self, bug: Bug) -> bool {
        [self.kmp.table, self.kmp.search].contains(&Some(bug))
    }

    pub fn answer(&self, input: &[Value]) -> Option<Value> {
        (self.solve)(self.kmp, input)
    }
}

const BUGS: [(Bug, &str, &str); 11] = [
    (
        AtMost(1),
        "`if` where `while` is needed",
        "After one fallback, the shorter border can fail on the same character. \
         Keep falling back until the character matches or nothing is matched.",
    ),
    (
        ToZero,
        "going to 0 on a mismatch and dropping the character",
        "A border of what was matched may still continue with this character. \
         Fall back to `table[j - 1]`, and compare the same character again.",
    ),
    (
        ToZeroAndRetry,
        "going to 0 on a mismatch and retrying only that character",
        "A match may begin among the characters that were already matched. \
         Fall back to `table[j - 1]`, which keeps them, instead of to 0.",
    ),
    (
        NoRetry,
        "moving to the next character after a fallback",
        "The character that failed has not been compared with the shorter border yet. \
         Stay on it until it matches or nothing is matched.",
    ),
    (
        OneShorter,
        "`j -= 1` instead of `j = table[j - 1]`",
        "One character fewer is not known to match; only a border is. \
         The table holds the next length that is.",
    ),
    (
        WrongEntry,
        "falling back to `table[j]` instead of `table[j - 1]`",
        "With j characters matched, the last of them has index j - 1, and its entry holds their border. \
         `table[j]` is right only with the shifted table.",
    ),
    (
        IfAndNoWrite(false),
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
    (
        FromZero,
        "starting the table's loop at 0",
        "The first character then matches itself, and every prefix becomes its own border. \
         Entry 0 is always 0, so start at 1.",
    ),
    (
        NoReset,
        "not setting the matched length back to 0 before the search",
        "It still holds the needle's last border, so characters that were never read count as matched. \
         Start the search with `j = 0`.",
    ),
    (
        RestartAfterMatch,
        "going to 0 after a whole match",
        "The next match may begin inside this one, as `aa` does in `aaa`. \
         Fall back to `table[j - 1]`, as after a mismatch.",
    ),
];

/// What code must show before it is said to have a bug.
fn features(bug: Bug) -> &'static [Feature] {
    match bug {
        AtMost(_) | NoRetry | IfAndNoWrite(_) => &[FallbackUnderIf],
        ToZero | ToZeroAndRetry | RestartAfterMatch => &[ResetInLoop],
        OneShorter => &[StepBack],
        WrongEntry => &[FallbackAtSameIndex],
        NoOverlap => &[Any(&["/", "//", "*", ">>"])],
        FromZero => &[Table, CountsFromZero],
        NoReset => &[Table, SharesItsLength],
    }
}

fn bugs_in(place: Place, kmp: fn(Bug) -> Kmp, solve: Solve) -> impl Iterator<Item = WrongSolution> {
    let forms = BUGS.into_iter().flat_map(|(bug, name, advice)| {
        let twin = (bug == IfAndNoWrite(false)).then_some(IfAndNoWrite(true));
        [bug]
            .into_iter()
            .chain(twin)
            .map(move |bug| (bug, name, advice))
    });
    let wrong = move |(bug, name, advice)| {
        let has_one_place = matches!(bug, FromZero | NoReset | RestartAfterMatch);
        let mistake = Mistake {
            name,
            is_a_wrong_idea: false,
            place: if has_one_place {
                Place::Anywhere
            } else {
                place
            },
            advice,
        };
        WrongSolution {
            mistake,
            features: features(bug).to_vec(),
            kmp: kmp(bug),
            solve,
        }
    };
    let is_possible = |WrongSolution { kmp, .. }: &WrongSolution| {
        !matches!(kmp.table, Some(NoReset | RestartAfterMatch))
            && !matches!(kmp.search, Some(IfAndNoWrite(_) | NoOverlap | FromZero))
    };
    forms.map(wrong).filter(is_possible)
}

/// A right solution, on each wrong table in turn.
pub(crate) fn in_the_table(solve: Solve) -> Vec<WrongSolution> {
    bugs_in(
        Place::Table,
        |bug| Kmp {
            table: Some(bug),
            search: None,
        },
        solve,
    )
    .collect()
}

/// A right solution, with each bug in its table, in its search, and in both.
pub(crate) fn in_either_loop(solve: Solve, finds_all: bool) -> Vec<WrongSolution> {
    let searches = bugs_in(
        Place::Search,
        |bug| Kmp {
            table: None,
            search: Some(bug),
        },
        solve,
    );
    let both = bugs_in(
        Place::Both,
        |bug| Kmp {
            table: Some(bug),
            search: Some(bug),
        },
        solve,
    );
    let all = in_the_table(solve).into_iter().chain(searches).chain(both);
    all.filter(|wrong| finds_all || !wrong.has(RestartAfterMatch))
        .collect()
}
