//! One page that needs nothing else. Its script draws the rows that it is given, and knows no KMP.

use kmp_messages::message;
use serde_json::{Value, json};

use super::markup::{PALETTE, SIGNATURE, escape};
use crate::model::{Step, Trace};
use crate::picture::Row;
use crate::quiz::Question;
use kmp_values::text;

pub fn render(trace: &Trace) -> String {
    let baseline = trace.baseline.as_deref().map_or("null".into(), run);
    // With no `<` in it, the data cannot end its script element.
    let data = format!(
        "{{\"words\":{},\"main\":{},\"baseline\":{baseline}}}",
        text::json(&words()),
        run(trace)
    )
    .replace('<', "\\u003c");
    format!(
        include_str!("page.html"),
        signature = SIGNATURE,
        locale = kmp_messages::current_locale(),
        race = escape(&message!(page_race)),
        needs_script = escape(&message!(page_needs_script)),
        playback = escape(&message!(page_playback)),
        back = escape(&message!(page_back)),
        play = escape(&message!(page_play)),
        next = escape(&message!(page_next)),
        step = escape(&message!(page_step)),
        speed = escape(&message!(page_speed)),
        first_wrong_step = escape(&message!(page_first_wrong_step)),
        quiz = escape(&message!(page_quiz)),
        check = escape(&message!(page_check)),
        matched = escape(&message!(page_matched)),
        equal = escape(&message!(page_equal)),
        different = escape(&message!(page_different)),
        border = escape(&message!(page_border)),
        consulted = escape(&message!(page_consulted)),
        written = escape(&message!(page_entry_written)),
        keys = escape(&message!(page_keys)),
        title = escape(&trace.title),
        input = escape(&trace.input),
        palette = PALETTE,
        style = include_str!("page.css"),
        data = data,
        script = [include_str!("stage.js"), include_str!("player.js")].join("\n"),
    )
}

/// What the script says. It fills in `$0` and `$1`.
fn words() -> Value {
    json!({
        "play": message!(page_play),
        "pause": message!(page_pause),
        "right": message!(right),
        "wrongGuess": message!(page_wrong_guess, answer = "$0", given = "$1"),
        "wrongStep": message!(step_is_wrong, correction = "$0"),
        "score": message!(quiz_score, right = "$0", asked = "$1"),
        "file": message!(page_file, path = "$0", line = "$1"),
        "baseline": message!(page_baseline, name = "$0"),
        "compared": message!(page_compared, count = "$0"),
    })
}

/// The `Run` type of player.js. Steps become text one by one, since there can be ten thousand.
fn run(trace: &Trace) -> String {
    let lanes = Vec::from_iter(trace.scenes.iter().map(|scene| scene.lanes()));
    let mut files = Vec::from_iter(trace.scenes.iter().map(|scene| &scene.code));
    files.dedup_by_key(|code| &code.path);
    let scenes = trace.scenes.iter().zip(&lanes).map(|(scene, lanes)| {
        let lanes = lanes.iter().map(
            |lane| json!({ "kind": lane.kind.name(), "label": lane.label, "cells": lane.cells }),
        );
        let code = files.iter().position(|code| code.path == scene.code.path);
        let ruler = Vec::from_iter((0..scene.text.letters.len()).map(|column| scene.ruler(column)));
        json!({ "lanes": Value::from_iter(lanes), "code": code, "ruler": ruler, "firstIndex": scene.first_index() })
    });
    let mut questions = trace.questions();
    let steps = trace.steps.iter().enumerate().map(|(index, step)| {
        let scene = &trace.scenes[step.scene];
        let rows = |step: &Step| Value::from_iter(step.rows(scene, &lanes[step.scene]).iter().map(row));
        let question = questions.remove(&index).map(|Question { posed, answer }| json!({ "rows": rows(&posed), "reason": posed.reason, "answer": answer }));
        text::json(&json!({
            "scene": step.scene,
            "rows": rows(step),
            "focus": step.focus(),
            "line": step.line,
            "variables": if trace.is_of_own_code { step.own_variables.clone() } else { step.variables(scene) },
            "correction": step.correction,
            "counts": step.counts,
            "phase": step.phase.name(),
            "heading": trace.heading(index),
            "reason": step.reason,
            "question": question,
        }))
    });
    format!(
        "{{\"name\":{},\"isOwnCode\":{},\"files\":{},\"widestCell\":{},\"scenes\":{},\"steps\":[{}]}}",
        text::json(&trace.name),
        trace.is_of_own_code,
        text::json(&Value::from_iter(
            files
                .iter()
                .map(|code| json!({ "path": code.path, "source": *code.source }))
        )),
        trace.widest_cell(),
        text::json(&Value::from_iter(scenes)),
        text::join(steps, ","),
    )
}

fn row(row: &Row) -> Value {
    let marks = row
        .marks
        .iter()
        .map(|(span, mark)| json!([span, mark.name()]));
    json!({ "offset": row.offset, "filled": row.filled, "marks": Value::from_iter(marks), "underlines": row.underlines })
}
