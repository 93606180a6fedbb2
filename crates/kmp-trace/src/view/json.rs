//! The object that `--json` prints. Its fields are promised.

use kmp_values::text;
use serde_json::json;

use crate::model::{Step, Trace};

pub fn render(trace: &Trace) -> String {
    let steps = text::join(trace.steps.iter().map(step), ",");
    let (answer, comparisons) = (text::json(&trace.answer), trace.counts().json());
    format!("{{\"answer\":{answer},\"comparisons\":{comparisons},\"steps\":[{steps}]}}\n")
}

fn step(step: &Step) -> String {
    let compared = step
        .compared
        .map(|pair| json!({ "text": pair.text, "pattern": pair.pattern, "equal": pair.equal }));
    text::json(&json!({
        "phase": step.phase.name(),
        "shift": step.shift,
        "matched": step.matched,
        "compared": compared,
        "consulted": step.consulted,
        "kept": step.kept,
        "written": step.written,
        "reason": step.reason,
    }))
}
