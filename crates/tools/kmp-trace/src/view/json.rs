//! The object that `--json` prints. Its fields are promised.

use kmp_values::text;
use serde::Serialize;

use crate::model::{Comparison, Counts, Step, Trace};

#[derive(Serialize)]
struct TraceJson<'a> {
    answer: &'a serde_json::Value,
    comparisons: Counts,
    steps: Vec<StepJson<'a>>,
}

#[derive(Serialize)]
struct StepJson<'a> {
    phase: &'static str,
    shift: usize,
    matched: usize,
    compared: Option<Comparison>,
    consulted: Option<usize>,
    kept: Option<usize>,
    written: Option<usize>,
    reason: &'a str,
}

pub fn render(trace: &Trace) -> String {
    let steps = trace.steps.iter().map(step).collect();
    text::json(&TraceJson {
        answer: &trace.answer,
        comparisons: trace.counts(),
        steps,
    }) + "\n"
}

fn step(step: &Step) -> StepJson<'_> {
    let &Step {
        shift,
        matched,
        compared,
        consulted,
        kept,
        written,
        ..
    } = step;
    StepJson {
        phase: step.phase.name(),
        shift,
        matched,
        compared,
        consulted,
        kept,
        written,
        reason: &step.reason,
    }
}
