//! What the kinds of cause report.

use kmp_code::Node;
use serde::Serialize;

use crate::record::sample::Run;

/// Its fields, and the names of its kinds, are promised to scripts.
#[derive(Clone, Serialize)]
pub struct Cause {
    pub kind: CauseKind,
    pub line: usize,
    pub text: String,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum CauseKind {
    /// The matched length is wrong after some character.
    Invariant,
    /// An entry of the table is wrong, and the right table cures the failure.
    Table,
    /// A helper returns a wrong result, or a tree is serialised ambiguously.
    Call,
    /// A list that is worked out from the input is wrong.
    Value,
    /// The candidate that gives the answer is never tried.
    Untried,
    /// It is tried, and a condition turns it down.
    Rejected,
    /// An element that the answer depends on is never read.
    Unread,
    /// An index is out of range.
    Bounds,
    /// A loop comes back to a state that it was in.
    EndlessLoop,
    /// A line runs too often.
    HotLine,
    /// Something is kept from one case to the next.
    State,
}

pub(crate) struct Finding<'a> {
    pub(crate) run: &'a Run<'a>,
    /// When it went wrong.
    pub(crate) moment: usize,
    pub(crate) cause: Cause,
}

#[derive(Default)]
pub(crate) struct Findings<'a> {
    pub(crate) wrong: Vec<Finding<'a>>,
    /// Code that is right in every run, each with a sentence that says so.
    pub(crate) right: Vec<(Node<'a>, String)>,
}

impl<'a> Findings<'a> {
    pub(super) fn blame(
        &mut self,
        run: &'a Run<'a>,
        moment: usize,
        kind: CauseKind,
        line: usize,
        text: String,
    ) {
        self.wrong.push(Finding {
            run,
            moment,
            cause: Cause { kind, line, text },
        });
    }

    pub(super) fn mark_correct(&mut self, code: Node<'a>, sentence: String) {
        self.right.push((code, sentence));
    }

    pub(super) fn is_correct(&self, code: Node) -> bool {
        self.right.iter().any(|(right, _)| right.contains(code))
    }
}
