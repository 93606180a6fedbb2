//! A whole report, for people or for scripts.

use kmp_judge::growth::{self, Class, Growth};
use kmp_judge::{Outcome, Search, Verdict};
use kmp_trace::style::{GREEN, RED, paint};
use kmp_values::{Signature, compact, text};
use serde_json::json;

use super::fields::{head, prose};
use super::judged::Judged;
use super::{failure, repair};

const MOST_COMPILER_LINES: usize = 80;

/// Its fields are promised.
pub fn json(judged: &Judged) -> String {
    let notes = judged
        .report
        .notes
        .iter()
        .map(|note| json!({ "kind": note.kind, "text": note.text }));
    let mut json = json!({
        "verdict": judged.report.verdict(), "input": null, "expected": null, "actual": null,
        "diagnosis": null, "growth": null, "notes": Vec::from_iter(notes), "repair": null,
    });
    match &judged.report.outcome {
        Outcome::Accepted { growth, .. } => json["growth"] = growth.class.name().into(),
        Outcome::CompileError(_) => {}
        Outcome::Failed(failure) => {
            if let Some(case) = &failure.case {
                (json["input"], json["expected"]) = (
                    json!(case.input(&judged.problem.signature)),
                    json!(case.expected),
                );
            }
            json["diagnosis"] = json!(failure.diagnosis.as_ref().map(|diagnosis| &diagnosis.text));
            if let Verdict::Wrong(actual) = &failure.fault {
                json["actual"] = json!(actual);
            }
            if let Some(Search::Found(repair)) = &failure.search {
                json["repair"] = json!({ "line": repair.slips[0].0, "source": repair.source });
            }
        }
    }
    text::json(&json) + "\n"
}

/// What the JSON has no field for: the words of the compiler or of a crash.
pub fn details(judged: &Judged) -> String {
    let words = match &judged.report.outcome {
        Outcome::Accepted { .. } => None,
        Outcome::CompileError(errors) => {
            let errors = errors.replace(&judged.language.copy_name(), &text::visible(judged.name));
            Some(head(&errors, MOST_COMPILER_LINES))
        }
        Outcome::Failed(failure) => failure::cause(failure, judged),
    };
    words.map_or(String::new(), |words| text::visible_lines(&words) + "\n")
}

pub fn text(judged: &Judged) -> String {
    let mut verdict = judged.report.verdict().replace('-', " ");
    verdict[..1].make_ascii_uppercase();
    let notes = String::from_iter(
        judged
            .report
            .notes
            .iter()
            .map(|note| prose("Note", &note.text)),
    );
    match &judged.report.outcome {
        Outcome::Accepted { cases, growth } => {
            let growth = prose(
                "Growth",
                &describe_growth(growth, &judged.problem.signature),
            );
            format!(
                "{}: right on all {cases} cases.\n{growth}{notes}",
                paint(GREEN, &verdict)
            )
        }
        Outcome::CompileError(_) => format!("{}\n{}{notes}", paint(RED, &verdict), details(judged)),
        Outcome::Failed(failure) => {
            let (fields, help) = (
                failure::describe(failure, judged),
                repair::describe(failure.search.as_ref(), judged),
            );
            format!("{}\n{fields}{notes}{help}", paint(RED, &verdict))
        }
    }
}

fn describe_growth(growth: &Growth, signature: &Signature) -> String {
    let mut words = String::from(match growth.class {
        Class::Linear => "Linear.",
        Class::Superlinear => "Slower than linear; an interviewer will ask for better.",
        Class::Unclear => "Unclear.",
    });
    let ([lesser, greater], unit) = (growth.sizes, signature.unit());
    words += &match &growth.evidence {
        Some((input, times)) => format!(
            " From {lesser} to {greater} {unit}s its time went from {:.1?} to {:.1?}, {:.1} times \
             (linear is about 4, quadratic about 16), on {}.",
            times[0],
            times[1],
            growth::ratio(*times),
            compact::input(signature, input),
        ),
        None => format!(" It could not be timed at {greater} {unit}s."),
    };
    if greater > signature.longest() {
        words += " That is past the problem's limits, which are too small to show growth.";
    }
    words
}
