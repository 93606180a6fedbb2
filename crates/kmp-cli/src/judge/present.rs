//! Puts a report into words, or into JSON.

use std::mem::discriminant;

use serde::Serialize;

use super::growth::{self, Class, Growth};
use super::report::{Failure, Note, Report};
use super::runner::Fault;
use super::{MEMORY_LIMIT_MIB, Submission, compact};
use crate::answer::Answer;
use crate::problems::Problem;
use crate::terminal::{self, BOLD, GREEN, RED, paint};
use crate::text::{self, count};
use crate::trace;

const LABEL_COLUMNS: usize = 11;
const MOST_PRINTED_LINES: usize = 20;
const MOST_PRINTED_COLUMNS: usize = 200;
const MOST_COMPILER_LINES: usize = 80;

pub fn json(report: &Report) -> String {
    #[derive(Default, Serialize)]
    struct Json<'a> {
        verdict: &'a str,
        input: Option<Vec<&'a str>>,
        expected: Option<&'a Answer>,
        actual: Option<&'a Answer>,
        diagnosis: Option<String>,
        growth: Option<Class>,
        notes: &'a [Note],
    }
    let mut json = Json {
        verdict: report.verdict(),
        ..Json::default()
    };
    match report {
        Report::Accepted { growth, notes, .. } => {
            (json.growth, json.notes) = (Some(growth.class), notes)
        }
        Report::CompileError(_) => {}
        Report::Failed(failure) => {
            json.input = failure.case.as_ref().map(|case| case.strings());
            json.expected = failure.case.as_ref().map(|case| &case.expected);
            json.diagnosis = diagnosis(failure);
            if let Fault::Wrong(actual) = &failure.fault {
                json.actual = Some(actual);
            }
        }
    }
    text::json(&json) + "\n"
}

/// What the JSON has no field for: the words of the compiler or of a crash.
pub fn details(report: &Report, submission: &Submission) -> String {
    match report {
        Report::Accepted { .. } => String::new(),
        Report::CompileError(errors) => {
            let errors = errors.replace(
                submission.language.copy_name,
                &text::visible(&submission.name),
            );
            text::visible_lines(&head(&errors, MOST_COMPILER_LINES)) + "\n"
        }
        Report::Failed(failure) => cause(failure, submission)
            .map_or(String::new(), |cause| text::visible_lines(&cause) + "\n"),
    }
}

pub fn text(report: &Report, submission: &Submission) -> String {
    let mut verdict = report.verdict().replace('-', " ");
    verdict[..1].make_ascii_uppercase();
    match report {
        Report::Accepted {
            cases,
            growth,
            notes,
        } => {
            let heading = format!("{}: right on all {cases} cases.\n", paint(GREEN, &verdict));
            let notes = notes.iter().map(|note| prose("Note", &note.text));
            heading
                + &prose("Growth", &describe_growth(growth, submission.problem))
                + &String::from_iter(notes)
        }
        Report::CompileError(_) => {
            format!("{}\n{}", paint(RED, &verdict), details(report, submission))
        }
        Report::Failed(failure) => format!(
            "{}\n{}",
            paint(RED, &verdict),
            describe_failure(failure, submission)
        ),
    }
}

fn describe_failure(failure: &Failure, submission: &Submission) -> String {
    let mut fields = String::new();
    if let Some(case) = &failure.case {
        fields += &field(
            "Input",
            &compact::input(submission.problem, &case.strings()),
        );
        fields += &field("Expected", &compact::answer(&case.expected));
    }
    if let Fault::Wrong(actual) = &failure.fault {
        fields += &field("Actual", &compact::answer(actual));
    }
    fields.extend(cause(failure, submission).map(|cause| prose("Cause", &cause)));
    if !failure.printed.trim().is_empty() {
        fields += &field("Printed", &head(&failure.printed, MOST_PRINTED_LINES));
    }
    if failure.passes_alone {
        let why = "It gets this case right when it is the only one. Does it keep something between calls, \
                   or read memory that it never set?";
        fields += &prose("Note", why);
    }
    fields.extend(diagnosis(failure).map(|diagnosis| prose("Diagnosis", &diagnosis)));
    if let Some(case) = &failure.case {
        fields += &field("Found in", case.family);
        let strings = case.strings();
        fields += &match trace::check_length(&strings) {
            Ok(()) => {
                let words = text::join(strings.into_iter().map(text::shell_word), " ");
                field(
                    "Watch it",
                    &format!("kmp trace {} {words}", submission.problem.number),
                )
            }
            Err(_) => prose(
                "Watch it",
                &format!(
                    "kmp trace stops at {} letters a string. --json gives this input in full.",
                    trace::MAX_CHARACTERS,
                ),
            ),
        };
    }
    fields
}

fn cause(failure: &Failure, submission: &Submission) -> Option<String> {
    let right_so_far = match failure.passed {
        0 => String::new(),
        passed => format!(" It was right on all the smaller cases ({passed})."),
    };
    let when = if failure.case.is_some() {
        "on this case"
    } else {
        "while it was being loaded"
    };
    Some(match &failure.fault {
        Fault::Wrong(actual) => {
            let expected = &failure.case.as_ref()?.expected;
            if discriminant(actual) == discriminant(expected) {
                return None;
            }
            match actual {
                Answer::Other(serde_json::Value::Null) => {
                    "It returned nothing: some path has no return.".into()
                }
                _ => format!(
                    "It returned a value of the wrong type; the answer is {}.",
                    submission
                        .problem
                        .returns
                        .pick("an integer", "a boolean", "a string")
                ),
            }
        }
        Fault::Crash {
            message,
            line: Some(line),
        } => {
            let code = submission.source.lines().nth(line - 1).unwrap_or("").trim();
            format!(
                "{}\n{}:{line}: {}",
                head(message, 5),
                submission.name,
                head(code, 1)
            )
        }
        Fault::Crash {
            message,
            line: None,
        }
        | Fault::Unfit(message) => head(message, 5),
        Fault::OutOfTime(limit) => format!("It ran for more than {limit:?} {when}.{right_so_far}"),
        Fault::OutOfBudget(budget) => format!(
            "No one case was too slow, but together they took more than {budget:?}, the limit for a whole run.{right_so_far}"
        ),
        Fault::OutOfMemory => {
            format!("It used more than {MEMORY_LIMIT_MIB} MiB {when}.{right_so_far}")
        }
    })
}

fn diagnosis(failure: &Failure) -> Option<String> {
    let sentences = failure
        .diagnosis
        .iter()
        .enumerate()
        .map(|(index, mistake)| {
            let opening = if index == 0 {
                "This behaves"
            } else {
                "It also behaves"
            };
            format!(
                "{opening} like {}{}: {}",
                mistake.name, mistake.place, mistake.advice
            )
        });
    Some(text::join(sentences, "\n")).filter(|text| !text.is_empty())
}

fn describe_growth(growth: &Growth, problem: &Problem) -> String {
    let mut words = String::from(match growth.class {
        Class::Linear => "Linear.",
        Class::Superlinear => "Faster than linear; an interviewer will ask for better.",
        Class::Unclear => "Unclear.",
    });
    let [lesser, greater] = growth.lengths;
    words += &match &growth.evidence {
        Some((strings, times)) => format!(
            " From {lesser} to {greater} letters its time went from {:.1?} to {:.1?}, {:.1} times \
             (linear is about 4, quadratic about 16), on {}.",
            times[0],
            times[1],
            growth::ratio(*times),
            compact::input(problem, strings),
        ),
        None => format!(" It could not be timed at {greater} letters."),
    };
    if greater > *problem.lengths.end() {
        words += " That is past the problem's limits, which are too small to show growth.";
    }
    words
}

/// The first lines, each of a readable length.
fn head(text: &str, most: usize) -> String {
    let shorten = |line: &str| match line.char_indices().nth(MOST_PRINTED_COLUMNS) {
        Some((cut, _)) => format!("{}…", &line[..cut]),
        None => line.to_string(),
    };
    let mut lines = Vec::from_iter(text.trim_end().lines().take(most + 1).map(shorten));
    if lines.len() > most {
        lines[most] = format!("… (cut after {})", count(most, "line"));
    }
    lines.join("\n")
}

fn field(label: &str, content: &str) -> String {
    let content = text::visible_lines(content).replace('\n', &format!("\n{:LABEL_COLUMNS$}", ""));
    format!(
        "{}{content}\n",
        paint(BOLD, &format!("{label:LABEL_COLUMNS$}"))
    )
}

fn prose(label: &str, content: &str) -> String {
    let columns = terminal::columns().unwrap_or(100).clamp(40, 100) - LABEL_COLUMNS;
    let options = textwrap::Options::new(columns)
        .break_words(false)
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    field(label, &textwrap::fill(content, options))
}
