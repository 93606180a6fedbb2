//! One small change to a solution.

use kmp_messages::Message;

use crate::syntax::Node;
use crate::transform::{self, TextEdit};

/// How often people make the bug that a mutation would fix. Mutants are tried in this order, so of
/// several that pass, the learner sees the likeliest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Priority {
    /// What every tutorial warns of: `if` for `while`, and a `- 1` too many.
    Classic,
    /// One too many or too few, in a bound, an index or a first value.
    VeryCommon,
    /// The wrong one of a few plausible names or operators, or a usual line left out.
    Common,
    /// Plausible, but with many spellings to try.
    Occasional,
    /// A change that nothing nearby suggests.
    Rare,
    /// Tried only because it is cheap to make.
    VeryRare,
}

impl Priority {
    /// One step less likely.
    pub(super) fn lower(self) -> Self {
        match self {
            Self::Classic => Self::VeryCommon,
            Self::VeryCommon => Self::Common,
            Self::Common => Self::Occasional,
            Self::Occasional => Self::Rare,
            Self::Rare | Self::VeryRare => Self::VeryRare,
        }
    }

    pub(super) fn much_lower(self) -> Self {
        self.lower().lower()
    }

    pub(super) fn lower_unless(self, is_likely: bool) -> Self {
        if is_likely { self } else { self.lower() }
    }
}

#[derive(Clone, Debug)]
pub struct Mutation {
    pub(super) edits: Vec<TextEdit>,
    /// Where a teacher would point, counted from 1. The same bug may be on two lines.
    pub lines: Vec<usize>,
    /// What was wrong, in words that follow "The bug:".
    pub bug: Message,
    pub priority: Priority,
}

impl Mutation {
    pub(super) fn new(priority: Priority, bug: Message, line: usize, edits: Vec<TextEdit>) -> Self {
        Self {
            edits,
            lines: vec![line],
            bug,
            priority,
        }
    }

    pub fn replacing(
        priority: Priority,
        bug: Message,
        node: Node,
        text: impl Into<String>,
    ) -> Self {
        Self::new(
            priority,
            bug,
            node.line(),
            vec![TextEdit::replace(node, text)],
        )
    }

    pub(super) fn appending(
        priority: Priority,
        bug: Message,
        node: Node,
        text: impl Into<String>,
    ) -> Self {
        Self::new(
            priority,
            bug,
            node.line(),
            vec![TextEdit::insert(node.end(), text)],
        )
    }

    pub fn apply(&self, source: &str) -> String {
        transform::apply(source, &self.edits)
    }

    /// How many bytes it adds, which is negative if it takes some away.
    pub(super) fn size(&self) -> isize {
        let growth = |edit: &TextEdit| edit.text.len() as isize - edit.bytes.len() as isize;
        self.edits.iter().map(growth).sum()
    }
}
