//! Undoes, all at once, the known mistakes that can be seen in the code. With several of them, undoing
//! one may pass no more cases, so a search by cases alone loses its way.

use kmp_messages::{Message, id};

use super::mutant::Mutant;
use crate::analyze::features::Features;
use crate::compile::builder::Builder;

/// How often a file shows a mistake, and the kind of mutation that undoes it.
type Sign = (fn(&Features) -> usize, Message);

/// A fallback at the same index is right with a shifted table, so it comes last.
const SIGNS: [Sign; 3] = [
    (
        |features| features.fallbacks_under_if(),
        id::bug_if_for_a_loop,
    ),
    (
        |features| features.shares_matched_length().into(),
        id::bug_missing_reset,
    ),
    (
        |features| features.fallbacks_at_same_index(),
        id::bug_one_too_many,
    ),
];

/// With all of them undone, then with all but the last, and so on. They are only guesses.
pub(super) fn undone(builder: &Builder, source: &str) -> Vec<Mutant> {
    let mut chain = Vec::<Mutant>::new();
    for (count, bug) in SIGNS {
        let signs = |text: &str| count(&Features::of(&builder.language.parse(text)));
        let text = chain
            .last()
            .map_or(source.into(), |mutant| mutant.apply(source));
        let before = signs(&text);
        if before == 0 {
            continue;
        }
        let candidates = Mutant::first_order(builder, &text)
            .into_iter()
            .filter(|mutant| mutant.bug() == bug);
        let counted = candidates.map(|mutant| (signs(&mutant.apply(&text)), mutant));
        if let Some((_, next)) = counted
            .filter(|&(after, _)| after < before)
            .min_by_key(|&(after, _)| after)
        {
            chain.push(
                chain
                    .last()
                    .map_or(next.clone(), |earlier| earlier.followed_by(&next)),
            );
        }
    }
    chain.reverse();
    chain
}
