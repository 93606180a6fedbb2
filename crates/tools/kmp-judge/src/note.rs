//! Something worth knowing, which does not change the verdict. Any stage may add one.

use serde::Serialize;

/// This is also its JSON, which is promised.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Note {
    pub kind: NoteKind,
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum NoteKind {
    Overflow,
    EmptyInput,
    /// LeetCode needs the file in another form, or without some of its lines.
    #[serde(rename = "wrapping")]
    Preprocessing,
    #[serde(rename = "python-2")]
    Python2,
    NarrowLong,
    OldTools,
    StringIndex,
    /// It gets the failing case right when that is the only one.
    PassesAlone,
    /// Of a case that the learner only tries out. No verdict on a solution has it.
    OutsideLimits,
}

impl Note {
    pub fn new(kind: NoteKind, text: impl Into<String>) -> Self {
        Self {
            kind,
            text: text.into(),
        }
    }
}
