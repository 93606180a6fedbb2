//! A whole report, for people.

use kmp_judge::{Complexity, ComplexityClass, Outcome, VerdictKind};
use kmp_trace::style::{GREEN, RED, paint};
use kmp_values::{Signature, compact, text};

use super::fields::{head, prose};
use super::judged::Judged;
use super::{explanation, failure, repair};

const MOST_COMPILER_LINES: usize = 80;

/// What the JSON has no field for: the words of the compiler or of a crash.
pub(crate) fn details(judged: &Judged) -> String {
    let words = match &judged.report.outcome {
        Outcome::Accepted { .. } => None,
        Outcome::CompileError(errors) => {
            let errors = errors.replace(&judged.language.file_name(), &text::visible(judged.name));
            Some(head(&errors, MOST_COMPILER_LINES))
        }
        Outcome::Failed(failure) => failure::details(failure, judged),
    };
    words.map_or(String::new(), |words| text::visible_lines(&words) + "\n")
}

pub(crate) fn text(judged: &Judged) -> String {
    let verdict = match judged.report.verdict() {
        VerdictKind::Accepted => "Accepted",
        VerdictKind::WrongAnswer => "Wrong answer",
        VerdictKind::RuntimeError => "Runtime error",
        VerdictKind::TimeLimit => "Time limit",
        VerdictKind::MemoryLimit => "Memory limit",
        VerdictKind::CompileError => "Compile error",
    };
    let notes = String::from_iter(
        judged
            .report
            .notes
            .iter()
            .map(|note| prose("Note", &note.text)),
    );
    match &judged.report.outcome {
        Outcome::Accepted { cases, complexity } => {
            let complexity = prose(
                "Complexity",
                &describe_complexity(complexity, &judged.problem.signature),
            );
            format!(
                "{}: right on all {cases} cases.\n{complexity}{}{notes}",
                paint(GREEN, verdict),
                explanation::describe(judged)
            )
        }
        Outcome::CompileError(_) => format!("{}\n{}{notes}", paint(RED, verdict), details(judged)),
        Outcome::Failed(failure) => {
            let (fields, help) = (
                failure::describe(failure, judged),
                repair::describe(judged.report.search.as_ref(), judged),
            );
            format!("{}\n{fields}{notes}{help}", paint(RED, verdict))
        }
    }
}

fn describe_complexity(complexity: &Complexity, signature: &Signature) -> String {
    let mut words = String::from(match complexity.class {
        ComplexityClass::Linear => "Linear.",
        ComplexityClass::Superlinear => "Slower than linear; an interviewer will ask for better.",
        ComplexityClass::Unclear => "Unclear.",
    });
    let ([lesser, greater], unit) = (complexity.sizes, signature.unit());
    words += &match &complexity.evidence {
        Some((input, times)) => format!(
            " From {lesser} to {greater} {unit}s its time went from {:.1?} to {:.1?}, {:.1} times \
             (linear is about 4, quadratic about 16), on {}.",
            times[0],
            times[1],
            complexity.ratio().unwrap_or_default(),
            compact::input(signature, input),
        ),
        None => format!(" It could not be timed at {greater} {unit}s."),
    };
    if greater > signature.longest() {
        words += " That is past the problem's limits, which are too small to show the complexity.";
    }
    words
}
