//! The failing case, and what happened on it.

use std::path::Path;
use std::time::Duration;

use kmp_judge::{Failure, MEMORY_LIMIT_MIB, TimeoutCause, Verdict, languages};
use kmp_messages::{id, message, sentences};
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
        fields += &field(id::field_input, &compact::input(signature, input));
        fields += &field(id::field_expected, &compact::value(&case.expected));
    }
    if let Verdict::WrongAnswer(actual) = &failure.verdict {
        fields += &field(id::field_actual, &compact::value(actual));
    }
    match &failure.why {
        Some(why) if why.picture.is_empty() => fields += &prose(id::field_why, &why.sentence),
        Some(why) => fields += &(field(id::field_why, &why.picture) + &prose("", &why.sentence)),
        None => fields
            .extend(details(failure, judged).map(|details| prose(id::field_details, &details))),
    }
    if !failure.printed.trim().is_empty() {
        fields += &field(
            id::field_printed,
            &head(&failure.printed, MOST_PRINTED_LINES),
        );
    }
    if failure.passes_alone {
        let why = &message!(passes_alone);
        fields += &prose(id::field_note, why);
    }
    fields.extend(
        failure
            .diagnosis
            .iter()
            .map(|diagnosis| prose(id::field_diagnosis, &diagnosis.text)),
    );
    fields += &explanation::describe(judged);
    if let Some((case, input)) = &case {
        fields += &field(id::field_test_group, &case.group.to_string());
        let word = |value: &Value| match value {
            Value::Text(characters) => text::shell_word(characters),
            other => text::shell_word(&other.to_string()),
        };
        fields += &match kmp_trace::check_length(input) {
            Ok(()) => field(
                id::field_watch_it,
                &format!(
                    "kmp trace {} {}{}",
                    judged.problem.number,
                    text::join(input.iter().map(word), " "),
                    code_flags(judged)
                ),
            ),
            Err(_) => prose(
                id::field_watch_it,
                &message!(
                    too_long_to_trace,
                    most = kmp_trace::MAX_LENGTH,
                    unit = signature.unit()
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
    let place = |line: Option<usize>| {
        line.map_or(String::new(), |line| format!("\n{}", judged.quote(line)))
    };
    let shown = |limit: &Duration| format!("{limit:?}");
    let (mut stuck_at, is_loaded) = (None, failure.case.is_some());
    let limit_met = match (&failure.verdict, failure.timeout_cause) {
        (Verdict::RuntimeError { message, line }, _) => {
            return Some(head(message, MOST_MESSAGE_LINES) + &place(*line));
        }
        (Verdict::Accepted | Verdict::WrongAnswer(_) | Verdict::CompileError { .. }, _) => {
            return None;
        }
        (Verdict::TimeLimit(limit), Some(TimeoutCause::Endless(line))) => {
            stuck_at = line;
            message!(never_ends, limit = shown(limit))
        }
        (Verdict::TimeLimit(limit), Some(TimeoutCause::TooSlow)) => {
            message!(too_slow, limit = shown(limit))
        }
        (Verdict::TimeLimit(limit), None) if is_loaded => {
            message!(out_of_time, limit = shown(limit))
        }
        (Verdict::TimeLimit(limit), None) => message!(out_of_time_loading, limit = shown(limit)),
        (Verdict::TotalTimeLimit(limit), _) => message!(too_slow_in_all, limit = shown(limit)),
        (Verdict::MemoryLimit, _) if is_loaded => message!(out_of_memory, limit = MEMORY_LIMIT_MIB),
        (Verdict::MemoryLimit, _) => message!(out_of_memory_loading, limit = MEMORY_LIMIT_MIB),
    };
    let right_so_far =
        (failure.passed > 0).then(|| message!(right_so_far, passed = failure.passed));
    let stuck = stuck_at.map(|_| message!(stuck_in_this_loop));
    Some(sentences([Some(limit_met), right_so_far, stuck].into_iter().flatten()) + &place(stuck_at))
}
