//! What each variable and helper is for. A role is guessed from the code, and kept only if the runs
//! that pass agree with it.

mod agreement;
pub(super) mod candidate;
mod correct;
pub(crate) mod cursor;
pub(super) mod helper;
pub(super) mod list;
pub(super) mod matched_length;
pub(crate) mod scan;
pub(super) mod serializer;
pub(super) mod table;
pub(super) mod table_form;

use candidate::Guess;
use correct::Correct;
use cursor::Cursor;
use helper::Helper;
use kmp_code::Node;
use list::List;
use matched_length::SuspectCursor;
use serializer::Serializer;
use table::SuspectTable;

use crate::record::sample::Sample;

#[derive(Default)]
pub(crate) struct Roles<'a> {
    /// Each variable that behaves as KMP's matched length.
    pub(crate) cursors: Vec<Cursor<'a>>,
    /// The code that is right in every run. The next four hold only what is not.
    pub(super) correct: Correct<'a>,
    pub(super) tables: Vec<SuspectTable<'a>>,
    pub(super) suspect_cursors: Vec<SuspectCursor<'a>>,
    pub(super) helpers: Vec<Helper<'a>>,
    pub(super) candidates: Vec<Guess<'a>>,
    pub(super) lists: Vec<List<'a>>,
    pub(super) serializers: Vec<Serializer<'a>>,
    /// The helper that tells whether two trees are equal.
    pub(super) tree_comparer: Option<Node<'a>>,
}

impl<'a> Roles<'a> {
    /// Code that is found correct in one role is not tried in a later one.
    pub(super) fn infer(sample: &'a Sample<'a>) -> Self {
        let (mut correct, cursors) = (Correct::default(), matched_length::cursors(sample));
        Self {
            tables: table::suspects(sample, &mut correct),
            suspect_cursors: matched_length::suspects(sample, &cursors, &mut correct),
            helpers: helper::suspects(sample, &mut correct),
            candidates: candidate::guesses(sample, &cursors, &correct),
            lists: list::suspects(sample),
            serializers: serializer::all(sample),
            tree_comparer: helper::tree_comparer(sample),
            cursors,
            correct,
        }
    }
}
