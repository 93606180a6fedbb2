//! Weaknesses that LeetCode accepts, and an interviewer may not.

use std::time::Duration;

use anyhow::Result;
use kmp_values::{Signature, Value, compact};

use crate::note::{Note, NoteKind};
use crate::run::executor::Executor;
use crate::run::limits::Limits;
use crate::run::verdict::Verdict;
use kmp_problems::{Case, Problem};

const BUDGET: Duration = Duration::from_secs(3);
const TIME_FOR_EMPTY_INPUT: Duration = Duration::from_millis(200);

/// For a crash that goes away when the overflow checks do.
pub(crate) fn overflow(signature: &Signature, case: &Case, verdict: &Verdict) -> Option<Note> {
    let Verdict::RuntimeError { message, line } = verdict else {
        return None;
    };
    let text = format!(
        "A debug build panics{} on {}: {message}. LeetCode builds without overflow checks, so it \
         passes there. Add before you subtract, or use wrapping_* where you mean it.",
        at_line(*line),
        compact::input(signature, &case.input(signature)),
    );
    Some(Note {
        kind: NoteKind::Overflow,
        text,
    })
}

pub(crate) fn empty_input(problem: &Problem, executor: &dyn Executor) -> Result<Option<Note>> {
    let signature = &problem.signature;
    if !signature.takes_only_strings() {
        return Ok(None);
    }
    let count = signature.parameters.len();
    // Each bit of `emptied` picks a string, the last first.
    let input = |emptied: usize| {
        Vec::from_iter(
            (0..count)
                .rev()
                .map(|bit| Value::from(if emptied >> bit & 1 == 1 { "" } else { "a" })),
        )
    };
    let cases =
        Vec::from_iter((1..1 << count).map(|emptied| problem.case(&input(emptied), "empty input")));
    let result = executor.run_cases(&cases, Limits::new(TIME_FOR_EMPTY_INPUT, BUDGET))?;
    let Some(index) = result.failed_at() else {
        return Ok(None);
    };
    let does = match result.verdict {
        Verdict::WrongAnswer(answer) => format!("gives {}", compact::value(&answer)),
        Verdict::RuntimeError { message, line } => format!("crashes{} ({message})", at_line(line)),
        _ => "does not finish".into(),
    };
    let text = format!(
        "On {} it {does}, where ours gives {}. Today's limits exclude empty input, but \
         interviewers ask about it.",
        compact::input(signature, &cases[index].input(signature)),
        cases[index].expected,
    );
    Ok(Some(Note {
        kind: NoteKind::EmptyInput,
        text,
    }))
}

fn at_line(line: Option<usize>) -> String {
    line.map_or(String::new(), |line| format!(" at line {line}"))
}
