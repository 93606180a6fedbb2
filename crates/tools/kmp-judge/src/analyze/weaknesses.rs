//! Weaknesses that LeetCode accepts, and an interviewer may not.

use anyhow::Result;
use kmp_messages::{id, message, sentences};
use kmp_problems::{Case, Problem};
use kmp_values::{Signature, Value, compact};

use crate::budgets::{EXPERIMENT, PATIENT_SHORT_CASE};
use crate::host::Program;
use crate::note::{Note, NoteKind};
use crate::run::limits::Limits;
use crate::verdict::Verdict;

/// For a crash that goes away when the overflow checks do.
pub(crate) fn overflow(signature: &Signature, case: &Case, verdict: &Verdict) -> Option<Note> {
    let Verdict::RuntimeError { message, line } = verdict else {
        return None;
    };
    let input = compact::input(signature, &case.input(signature));
    let panics = match line {
        Some(line) => message!(debug_build_panics_at, line, input, error = message),
        None => message!(debug_build_panics, input, error = message),
    };
    let text = sentences([panics, message!(overflow_advice)]);
    Some(Note {
        kind: NoteKind::Overflow,
        text,
    })
}

pub(crate) async fn empty_input(problem: &Problem, program: &dyn Program) -> Result<Option<Note>> {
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
    let inputs = (1..1 << count).map(input);
    let cases: Vec<_> = inputs
        .filter(|input| problem.can_run(input))
        .map(|input| problem.case(&input, id::group_examples))
        .collect();
    let result = program
        .run_cases(&cases, Limits::new(PATIENT_SHORT_CASE, EXPERIMENT))
        .await?;
    let Some(index) = result.failed_at() else {
        return Ok(None);
    };
    let (input, expected) = (
        compact::input(signature, &cases[index].input(signature)),
        &cases[index].expected,
    );
    let does = match result.verdict {
        Verdict::WrongAnswer(answer) => message!(
            empty_input_differs,
            input,
            actual = compact::value(&answer),
            expected
        ),
        Verdict::RuntimeError {
            message,
            line: Some(line),
        } => message!(
            empty_input_crashes_at,
            input,
            line,
            error = message,
            expected
        ),
        Verdict::RuntimeError { message, .. } => {
            message!(empty_input_crashes, input, error = message, expected)
        }
        _ => message!(empty_input_never_ends, input, expected),
    };
    let text = sentences([does, message!(empty_input_advice)]);
    Ok(Some(Note {
        kind: NoteKind::EmptyInput,
        text,
    }))
}
