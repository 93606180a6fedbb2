//! The failing case, and what happened on it.

use std::path::Path;

use kmp_judge::{Failure, MEMORY_LIMIT_MIB, TimeoutCause, Verdict, languages};
use kmp_values::{Value, compact, text};

use super::explanation;
use super::fields::{field, head, prose};
use super::judged::Judged;

const MOST_MESSAGE_LINES: usize = 5;
const MOST_PRINTED_LINES: usize = 20;

pub(super) fn describe(failure: &Failure, judged: &Judged) -> String {
    let signature = &judged.problem.signature;
    let case = failure
        .case
        .as_ref()
        .map(|case| (case, case.input(signature)));
    let mut fields = String::new();
    if let Some((case, input)) = &case {
        fields += &field("Input", &compact::input(signature, input));
        fields += &field("Expected", &compact::value(&case.expected));
    }
    if let Verdict::WrongAnswer(actual) = &failure.verdict {
        fields += &field("Actual", &compact::value(actual));
    }
    match &failure.why {
        Some(why) if why.picture.is_empty() => fields += &prose("Why", &why.sentence),
        Some(why) => fields += &(field("Why", &why.picture) + &prose("", &why.sentence)),
        None => fields.extend(details(failure, judged).map(|details| prose("Details", &details))),
    }
    if !failure.printed.trim().is_empty() {
        fields += &field("Printed", &head(&failure.printed, MOST_PRINTED_LINES));
    }
    if failure.passes_alone {
        let why = "It gets this case right when it is the only one. Does it keep something between calls, \
                   or read memory that it never set?";
        fields += &prose("Note", why);
    }
    fields.extend(
        failure
            .diagnosis
            .iter()
            .map(|diagnosis| prose("Diagnosis", &diagnosis.text)),
    );
    fields += &explanation::describe(judged);
    if let Some((case, input)) = &case {
        fields += &field("Test group", case.group);
        let word = |value: &Value| match value {
            Value::Text(letters) => text::shell_word(letters),
            other => text::shell_word(&other.to_string()),
        };
        fields += &match kmp_trace::check_length(input) {
            Ok(()) => field(
                "Watch it",
                &format!(
                    "kmp trace {} {}{}",
                    judged.problem.number,
                    text::join(input.iter().map(word), " "),
                    code_flags(judged)
                ),
            ),
            Err(_) => prose(
                "Watch it",
                &format!(
                    "kmp trace stops at {} {}s. --json gives this input in full.",
                    kmp_trace::MAX_LENGTH,
                    signature.unit()
                ),
            ),
        };
    }
    fields
}

/// A file that came on standard input cannot be named again.
fn code_flags(judged: &Judged) -> String {
    let language = match languages::of_file(Path::new(judged.name)) {
        _ if judged.name == "-" => return String::new(),
        Ok(Some(language)) if language.name == judged.language.name => String::new(),
        _ => format!(" --lang {}", judged.language.extensions[0]),
    };
    format!(" --code {}{language}", text::shell_word(judged.name))
}

/// What a crash said, or which limit was passed.
pub(super) fn details(failure: &Failure, judged: &Judged) -> Option<String> {
    let right_so_far = match failure.passed {
        0 => String::new(),
        passed => format!(" It was right on all the smaller cases ({passed})."),
    };
    let when = if failure.case.is_some() {
        "on this case"
    } else {
        "while it was being loaded"
    };
    let place = |line: Option<usize>| {
        line.map_or(String::new(), |line| format!("\n{}", judged.quote(line)))
    };
    Some(match (&failure.verdict, failure.timeout_cause) {
        (Verdict::RuntimeError { message, line }, _) => {
            head(message, MOST_MESSAGE_LINES) + &place(*line)
        }
        (Verdict::Accepted | Verdict::WrongAnswer(_) | Verdict::CompileError { .. }, _) => {
            return None;
        }
        (Verdict::TimeLimit(limit), Some(TimeoutCause::Endless(line))) => format!(
            "It never ends, by the look of it: this case is tiny, and it was still running after {limit:?}.{right_so_far}{}{}",
            if line.is_some() {
                " It is stuck in this loop:"
            } else {
                ""
            },
            place(line)
        ),
        (Verdict::TimeLimit(limit), Some(TimeoutCause::TooSlow)) => format!(
            "It is right so far, but too slow: it ran for more than {limit:?} {when}.{right_so_far}"
        ),
        (Verdict::TimeLimit(limit), None) => {
            format!("It ran for more than {limit:?} {when}.{right_so_far}")
        }
        (Verdict::TotalTimeLimit(budget), _) => format!(
            "It is right so far, but too slow: the cases together took more than {budget:?}, the limit for a whole run.{right_so_far}"
        ),
        (Verdict::MemoryLimit, _) => {
            format!("It used more than {MEMORY_LIMIT_MIB} MiB {when}.{right_so_far}")
        }
    })
}
