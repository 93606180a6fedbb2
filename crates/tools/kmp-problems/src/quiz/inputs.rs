//! Makes up inputs on which only someone who follows the fallbacks scores well. Each is drawn at
//! random until it is one, so the same seed gives the same input.

use std::iter;

use fastrand::Rng;
use kmp_values::Value;
use prefix_table::prefix_table;

/// The problem whose input [`new_search`] makes.
pub const QUIZ_PROBLEM: u32 = 28;

/// With more letters, few strings have borders.
const LETTERS: &str = "abc";
const PATTERN_LENGTH: usize = 9;
const NEEDLE_LENGTH: usize = 5;
/// It fits a phone.
const HAYSTACK_LENGTH: usize = 12;
/// How many fallbacks must end above 0.
const MIN_KEPT_BORDERS: usize = 2;

/// The matched length before a character, and after it.
type Turn = [usize; 2];

pub fn new_pattern(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    loop {
        let pattern = word(&mut rng, PATTERN_LENGTH);
        if is_worth_asking(&turns(&prefix_table(pattern.as_bytes()))) {
            return pattern;
        }
    }
}

/// A haystack, and a needle that first occurs at its end.
pub fn new_search(seed: u64) -> Vec<Value> {
    let mut rng = Rng::with_seed(seed);
    loop {
        let needle = word(&mut rng, NEEDLE_LENGTH);
        let haystack = word(&mut rng, HAYSTACK_LENGTH - NEEDLE_LENGTH) + &needle;
        // From the separator on, this table holds the matched lengths of the search.
        let joined = prefix_table(format!("{needle}#{haystack}").as_bytes());
        let (table, search) = joined.split_at(NEEDLE_LENGTH);
        let is_first = !search[..HAYSTACK_LENGTH].contains(&NEEDLE_LENGTH);
        let (table, search) = (turns(table), turns(search));
        if is_first && is_worth_asking(&search) && resists_guessing(&[table, search].concat()) {
            return vec![haystack.as_str().into(), needle.as_str().into()];
        }
    }
}

fn word(rng: &mut Rng, length: usize) -> String {
    iter::repeat_with(|| char::from(LETTERS.as_bytes()[rng.usize(..LETTERS.len())]))
        .take(length)
        .collect()
}

fn turns(lengths: &[usize]) -> Vec<Turn> {
    lengths.windows(2).map(|pair| [pair[0], pair[1]]).collect()
}

fn is_worth_asking(turns: &[Turn]) -> bool {
    let kept_borders = count(turns, |[before, after]| (1..=before).contains(&after));
    // Going back to 0 and trying the character again would give at most 1.
    let needs_the_table = count(turns, |[before, after]| (2..=before).contains(&after)) > 0;
    let loses_all = count(turns, |[before, after]| before > 0 && after == 0) > 0;
    kept_borders >= MIN_KEPT_BORDERS && needs_the_table && loses_all && resists_guessing(turns)
}

/// Whether always answering 0, and always adding one, are each right at most half of the time.
fn resists_guessing(turns: &[Turn]) -> bool {
    let zeros = count(turns, |[_, after]| after == 0);
    let rises = count(turns, |[before, after]| after == before + 1);
    zeros.max(rises) <= turns.len() / 2
}

fn count(turns: &[Turn], holds: fn(Turn) -> bool) -> usize {
    turns.iter().filter(|&&turn| holds(turn)).count()
}
