//! Weaknesses that LeetCode accepts, and an interviewer may not.

use std::time::Duration;

use anyhow::Result;

use super::cases::Case;
use super::compact;
use super::examine::try_cases;
use super::report::Note;
use super::runner::{Fault, Limits, Subject};
use crate::problems::Problem;

const BUDGET: Duration = Duration::from_secs(3);
const TIME_FOR_EMPTY_INPUT: Duration = Duration::from_millis(200);

/// Whether a build without overflow checks might pass: it neither crashes on overflow, nor spends
/// time on checking, which only a long input could show.
pub fn may_be_the_checks(fault: &Fault, case: &Case) -> bool {
    matches!(fault, Fault::Crash { .. })
        || (matches!(fault, Fault::OutOfTime(_)) && case.input.len() > 1000)
}

/// For a crash that goes away when the overflow checks do.
pub fn overflow(problem: &Problem, case: &Case, fault: &Fault) -> Option<Note> {
    let Fault::Crash { message, line } = fault else {
        return None;
    };
    let text = format!(
        "A debug build panics{} on {}: {message}. LeetCode builds without overflow checks, so it \
         passes there. Add before you subtract, or use wrapping_* where you mean it.",
        at_line(*line),
        compact::input(problem, &case.strings()),
    );
    Some(Note {
        kind: "overflow",
        text,
    })
}

pub fn empty_input(problem: &Problem, subject: &dyn Subject) -> Result<Option<Note>> {
    let inputs: &[&str] = if problem.params.len() == 1 {
        &[""]
    } else {
        &["a ", " a", " "]
    };
    let cases = Vec::from_iter(
        inputs
            .iter()
            .map(|&input| Case::new(problem, input.into(), "empty input")),
    );
    let ending = try_cases(subject, &cases, Limits::quiet(TIME_FOR_EMPTY_INPUT, BUDGET))?;
    let Some((index, fault)) = ending.at.zip(ending.fault) else {
        return Ok(None);
    };
    let does = match fault {
        Fault::Wrong(answer) => format!("gives {}", compact::answer(&answer)),
        Fault::Crash { message, line } => format!("crashes{} ({message})", at_line(line)),
        _ => "does not finish".into(),
    };
    let text = format!(
        "On {} it {does}, where ours gives {}. Today's limits exclude empty input, but \
         interviewers ask about it.",
        compact::input(problem, &cases[index].strings()),
        cases[index].expected,
    );
    Ok(Some(Note {
        kind: "empty-input",
        text,
    }))
}

fn at_line(line: Option<usize>) -> String {
    line.map_or(String::new(), |line| format!(" at line {line}"))
}
