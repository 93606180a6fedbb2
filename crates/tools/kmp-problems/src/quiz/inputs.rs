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
type Change = [usize; 2];

pub fn new_pattern(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    loop {
        let pattern = word(&mut rng, PATTERN_LENGTH);
        if is_worth_asking(&changes(&prefix_table(pattern.as_bytes()))) {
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
        let (table, search) = (changes(table), changes(search));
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

fn changes(lengths: &[usize]) -> Vec<Change> {
    lengths.windows(2).map(|pair| [pair[0], pair[1]]).collect()
}

fn is_worth_asking(changes: &[Change]) -> bool {
    let kept_borders = count(changes, |[before, after]| (1..=before).contains(&after));
    // Going back to 0 and trying the character again would give at most 1.
    let needs_the_table = count(changes, |[before, after]| (2..=before).contains(&after)) > 0;
    let loses_all = count(changes, |[before, after]| before > 0 && after == 0) > 0;
    kept_borders >= MIN_KEPT_BORDERS && needs_the_table && loses_all && resists_guessing(changes)
}

/// Whether always answering 0, and always adding one, are each right at most half of the time.
fn resists_guessing(changes: &[Change]) -> bool {
    let zeros = count(changes, |[_, after]| after == 0);
    let rises = count(changes, |[before, after]| after == before + 1);
    zeros.max(rises) <= changes.len() / 2
}

fn count(changes: &[Change], holds: fn(Change) -> bool) -> usize {
    changes.iter().filter(|&&change| holds(change)).count()
}
