//! Why an answer is wrong, from the input and the two answers alone. This is what the problems'
//! own `why.rs` files share.

mod alignment;
mod paths;
mod picture;
mod rows;

use std::fmt::{self, Display};

use kmp_messages::{id, message};
use kmp_values::text;

pub(crate) use alignment::{Alignment, Sequence};
pub(crate) use paths::{SIDES, path_in_words, path_to};
pub use picture::{Cell, DrawnRow, Picture, RowKind};
pub(crate) use rows::{Row, draw};

/// A longer list is cut short.
const MAX_LISTED: usize = 6;

/// A reason that can be checked by eye.
#[derive(Debug)]
pub struct Why {
    pub picture: Picture,
    pub sentence: String,
}

impl Why {
    pub(crate) fn new(picture: impl Into<Picture>, sentence: impl Into<String>) -> Self {
        Self {
            picture: picture.into(),
            sentence: sentence.into(),
        }
    }
}

impl Display for Why {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.picture.is_empty() {
            true => out.write_str(&self.sentence),
            false => write!(out, "{}\n{}", self.picture, self.sentence),
        }
    }
}

/// Such as `0, 2 and 4`.
pub(crate) fn listed(items: &[impl Display]) -> String {
    if items.len() <= MAX_LISTED {
        return text::list(items, id::list_and);
    }
    let shown = &items[..MAX_LISTED - 1];
    message!(
        and_more,
        shown = text::join(shown, &message!(list_separator)),
        more = items.len() - shown.len()
    )
}

/// One sentence still, with the clause before its full stop.
pub(crate) fn with_clause(mut sentence: String, clause: Option<String>) -> String {
    if let Some(clause) = clause {
        let full_stop = sentence.pop();
        sentence += &(message!(clause_separator) + &clause);
        sentence.extend(full_stop);
    }
    sentence
}
