//! What the judge and a driver say to each other.
//!
//! A driver is the code that calls the solution. It reads the lines of [`INPUTS`], and appends to
//! [`REPLIES`]. Files leave the solution's standard streams its own. Its last three arguments are
//! a [`Mode`] and two numbers that only a batch uses. The form of an input is told at
//! [`kmp_problems::Case`].
//!
//! # Modes `quiet` and `loud`
//!
//! Each [`Reply`] is a line, written at once, so that the input at fault is always known. A quiet
//! driver makes printing cost as little as it can. A loud one prints without buffering.
//!
//! # Mode `batch`
//!
//! The program holds many mutants, and the two numbers are the first to run and the one to stop
//! before. Each line of the input is `<steps allowed>\t<JSON answer>\t<input>`. An empty answer
//! matches any. A step is one turn of a loop. The driver writes:
//!
//! - `>` as it begins a mutant, which runs until its first failure;
//! - `<steps taken>.` for each right answer;
//! - `?<first>,<last>` when the steps run out: the range of the lines that took the last thousand;
//! - `!` at the end.
//!
//! It may die at any point, and is then started again at the next mutant.
//!
//! # Probes
//!
//! An instrumented solution runs as a batch of one. Its probes add lines to the same replies:
//! `@<site>`, which counts as a step, or `@<site> <JSON value>`. A list may be cut short. Besides
//! JSON's own values there are `{"tree": <pre-order, with nulls>}`, `{"size": <length>}`,
//! `{"index": <index>, "entry": <value>}` for an entry behind a pointer, and `{}` for anything else.
//!
//! Each line of [`PATCHES`] is `<site> <first index> <entry> <entry> …`. When the site of the next
//! line is reached, those entries are written into its table.

use std::time::Duration;

use kmp_values::Value;

use super::verdict::Verdict;

pub(super) const INPUTS: &str = "inputs.kmp";
pub(super) const REPLIES: &str = "replies.kmp";
pub(super) const PATCHES: &str = "patches.kmp";
/// A line of up to this many bytes is not timed: reading the clock would cost more than the call.
pub(crate) const LONGEST_UNTIMED: usize = 200;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mode {
    Quiet,
    Loud,
    Batch,
}

impl Mode {
    pub(super) fn argument(self) -> &'static str {
        match self {
            Self::Quiet => "quiet",
            Self::Loud => "loud",
            Self::Batch => "batch",
        }
    }
}

pub(super) enum Reply {
    /// `ready`: the file is loaded.
    Ready,
    /// `<nanoseconds> <JSON answer>`. The time is the processor's, for the call alone.
    Answer(Value, Duration),
    /// `unfit <line> <JSON message>` if the file cannot be used, `crash <line> <JSON message>`, or
    /// `memory`. Line 0 is none. Before `ready`, the line is that of the top-level statement.
    Failed(Verdict),
    /// `lacks <JSON message>`: the machine cannot run the file.
    Lacks(String),
}

impl Reply {
    pub(super) fn parse(reply: &str) -> Self {
        let text = |json: &str| serde_json::from_str(json).unwrap_or_else(|_| json.to_string());
        let (word, rest) = reply.split_once(' ').unwrap_or((reply, ""));
        let located = || {
            let (line, json) = rest.split_once(' ').unwrap_or_default();
            (text(json), line.parse().ok().filter(|&line| line > 0))
        };
        match word {
            "ready" => Self::Ready,
            "lacks" => Self::Lacks(text(rest)),
            "memory" => Self::Failed(Verdict::MemoryLimit),
            "unfit" => {
                let (message, line) = located();
                Self::Failed(Verdict::CompileError { message, line })
            }
            "crash" => {
                let (message, line) = located();
                Self::Failed(Verdict::RuntimeError { message, line })
            }
            nanoseconds => Self::Answer(
                Value::from_json(rest),
                Duration::from_nanos(nanoseconds.parse().unwrap_or(0)),
            ),
        }
    }
}
