//! One page that needs nothing else. Its script draws the rows that it is given, and knows no KMP.

use serde_json::{Value, json};

use super::{SIGNATURE, escape};
use crate::text;
use crate::trace::Trace;

pub fn render(trace: &Trace) -> String {
    let data = json!({ "main": run(trace), "rival": trace.rival.as_deref().map(run) });
    // With no `<` in it, the data cannot end its script element.
    let data = text::json(&data).replace('<', "\\u003c");
    format!(
        include_str!("page.html"),
        signature = SIGNATURE,
        title = escape(&trace.title),
        input = escape(&trace.input),
        palette = include_str!("palette.css"),
        style = include_str!("page.css"),
        data = data,
        script = include_str!("player.js"),
    )
}

/// The `Run` type of player.js.
fn run(trace: &Trace) -> Value {
    let lanes = Vec::from_iter(trace.scenes.iter().map(|scene| scene.lanes()));
    let scenes = trace.scenes.iter().zip(&lanes);
    let steps = trace.steps.iter().enumerate().map(|(index, step)| {
        json!({
            "scene": step.scene,
            "rows": step.rows(&trace.scenes[step.scene], &lanes[step.scene]),
            "focus": step.focus(),
            "line": step.line,
            "counts": step.counts,
            "phase": step.phase,
            "heading": trace.heading(index),
            "reason": step.reason,
        })
    });
    json!({
        "name": trace.name,
        "widestCell": trace.widest_cell(),
        "scenes": Vec::from_iter(scenes.map(|(scene, lanes)| json!({ "lanes": lanes, "code": scene.code }))),
        "steps": Vec::from_iter(steps),
    })
}
