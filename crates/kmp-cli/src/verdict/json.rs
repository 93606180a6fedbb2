//! A report, for scripts. Every field is promised.

use kmp_judge::{Cause, ComplexityClass, Note, Outcome, Search, Verdict, VerdictKind};
use kmp_values::{Value, text};
use serde::Serialize;

use super::explanation;
use super::judged::Judged;

#[derive(Serialize)]
struct ReportJson<'a> {
    verdict: VerdictKind,
    input: Option<Vec<Value>>,
    expected: Option<&'a Value>,
    actual: Option<&'a Value>,
    why: Option<String>,
    diagnosis: Option<&'a str>,
    cause: Option<Cause>,
    growth: Option<ComplexityClass>,
    notes: &'a [Note],
    repair: Option<RepairJson<'a>>,
}

#[derive(Serialize)]
struct RepairJson<'a> {
    line: usize,
    source: &'a str,
}

pub(crate) fn json(judged: &Judged) -> String {
    let report = judged.report;
    let (failure, growth) = match &report.outcome {
        Outcome::Accepted { complexity, .. } => (None, Some(complexity.class)),
        Outcome::CompileError(_) => (None, None),
        Outcome::Failed(failure) => (Some(failure), None),
    };
    let case = failure.and_then(|failure| failure.case.as_ref());
    let json = ReportJson {
        verdict: report.verdict(),
        input: case.map(|case| case.input(&judged.problem.signature)),
        expected: case.map(|case| &case.expected),
        actual: match failure.map(|failure| &failure.verdict) {
            Some(Verdict::WrongAnswer(actual)) => Some(actual),
            _ => None,
        },
        why: failure.and_then(|failure| Some(failure.why.as_ref()?.to_string())),
        diagnosis: failure.and_then(|failure| Some(failure.diagnosis.as_ref()?.text.as_str())),
        cause: report.explanation.cause.clone().map(|cause| Cause {
            text: explanation::in_words(&report.explanation),
            ..cause
        }),
        growth,
        notes: &report.notes,
        repair: match &report.search {
            Some(Search::Found(repair)) => Some(RepairJson {
                line: repair.bugs[0].0,
                source: &repair.source,
            }),
            _ => None,
        },
    };
    text::json(&json) + "\n"
}
