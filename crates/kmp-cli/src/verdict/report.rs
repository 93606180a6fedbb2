//! A whole report, for people.

use kmp_judge::{Complexity, ComplexityClass, Outcome, VerdictKind};
use kmp_messages::{id, message, sentences};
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
        VerdictKind::Accepted => message!(verdict_accepted),
        VerdictKind::WrongAnswer => message!(verdict_wrong_answer),
        VerdictKind::RuntimeError => message!(verdict_runtime_error),
        VerdictKind::TimeLimit => message!(verdict_time_limit),
        VerdictKind::MemoryLimit => message!(verdict_memory_limit),
        VerdictKind::CompileError => message!(verdict_compile_error),
    };
    let notes = String::from_iter(
        judged
            .report
            .notes
            .iter()
            .map(|note| prose(id::field_note, &note.text)),
    );
    match &judged.report.outcome {
        Outcome::Accepted { cases, complexity } => {
            let complexity = prose(
                id::field_complexity,
                &describe_complexity(complexity, &judged.problem.signature),
            );
            format!(
                "{}\n{complexity}{}{notes}",
                message!(right_on_all_cases, verdict = paint(GREEN, &verdict), cases),
                explanation::describe(judged)
            )
        }
        Outcome::CompileError(_) => format!("{}\n{}{notes}", paint(RED, &verdict), details(judged)),
        Outcome::Failed(failure) => {
            let (fields, help) = (
                failure::describe(failure, judged),
                repair::describe(judged.report.search.as_ref(), judged),
            );
            format!("{}\n{fields}{notes}{help}", paint(RED, &verdict))
        }
    }
}

fn describe_complexity(complexity: &Complexity, signature: &Signature) -> String {
    let class = match complexity.class {
        ComplexityClass::Linear => message!(complexity_linear),
        ComplexityClass::Superlinear => message!(complexity_superlinear),
        ComplexityClass::Unclear => message!(complexity_unclear),
    };
    let ([lesser, greater], unit) = (complexity.sizes, signature.unit());
    let evidence = match &complexity.evidence {
        Some((input, times)) => message!(
            complexity_times,
            lesser,
            greater,
            unit,
            first = format!("{:.1?}", times[0]),
            second = format!("{:.1?}", times[1]),
            ratio = format!("{:.1}", complexity.ratio().unwrap_or_default()),
            input = compact::input(signature, input)
        ),
        None => message!(complexity_untimed, greater, unit),
    };
    let past_limits = (greater > signature.longest()).then(|| message!(complexity_past_limits));
    sentences([class, evidence].into_iter().chain(past_limits))
}
