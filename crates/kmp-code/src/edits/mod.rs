//! The small changes that might mend a slip. They are general rules, and know no solution's text.
//!
//! Each file beside this one adds one family of them to a `Draft`.

mod draft;
mod guards;
mod lines;
mod missing;
mod names;
mod numbers;
mod order;
mod rewrites;

use std::collections::HashSet;
use std::hash::{BuildHasher, RandomState};

use draft::Draft;
pub use draft::Edit;

use crate::code::Code;

/// A solution that is longer than this has too many edits to try.
pub const MOST_TOKENS: usize = 3000;

/// The edits of the method with one of these `names` and of all that it uses, likeliest first.
pub fn all(code: &Code, names: &[&str]) -> Vec<Edit> {
    let mut draft = Draft::new(code, names);
    if draft.tokens().len() > MOST_TOKENS {
        return Vec::new();
    }
    let families = [
        rewrites::add,
        numbers::add,
        names::add,
        order::add,
        missing::add,
        guards::add,
    ];
    families.iter().for_each(|add| add(&mut draft));

    let mut edits = draft.edits;
    edits.sort_by_key(|edit| (edit.cost, edit.growth()));
    let hasher = RandomState::new();
    let mut seen = HashSet::from([hasher.hash_one(code.source)]);
    edits.retain(|edit| seen.insert(hasher.hash_one(edit.apply(code.source))));
    edits
}
