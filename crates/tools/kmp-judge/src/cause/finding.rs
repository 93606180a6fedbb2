//! What a detector finds.

use crate::record::sample::Run;

/// Where a run goes wrong.
pub(crate) struct Blame {
    pub(crate) moment: usize,
    pub(crate) line: usize,
    pub(crate) text: String,
}

pub(crate) struct Finding<'a> {
    pub(crate) kind: &'static str,
    pub(crate) run: &'a Run<'a>,
    pub(crate) blame: Blame,
}
