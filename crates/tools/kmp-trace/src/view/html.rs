//! The player. Its script draws the rows that it is given, and knows no KMP.

use kmp_messages::{Message, id, message};
use serde_json::{Value, json};

use super::markup::{HEAD, SIGNATURE, STAGE_STYLE, escape, escape_attribute, escape_json};
use crate::model::{Step, Trace};
use crate::picture::Row;
use crate::quiz::Question;
use kmp_values::text;

/// A page with the player in it.
pub struct Page<'a> {
    pub locale: &'a str,
    pub title: &'a str,
    /// HTML, for above the title.
    pub bar: &'a str,
    /// HTML, for between the title and the player.
    pub header: &'a str,
    pub style: &'a str,
    /// It follows the player's own, and calls `load` with what [`data`] gives.
    pub script: &'a str,
}

/// One page that needs nothing else.
pub fn render(trace: &Trace) -> String {
    let data = escape_json(&data(trace));
    let input = escape(&trace.input);
    let header = format!(
        "<p><code id=\"input\">{input}</code></p>\n\
         <script id=\"trace\" type=\"application/json\">{data}</script>"
    );
    Page {
        locale: kmp_messages::current_locale(),
        title: &trace.title,
        bar: "",
        header: &header,
        style: "",
        script: "load(JSON.parse(byId(\"trace\").textContent));",
    }
    .render()
}

impl Page<'_> {
    pub fn render(&self) -> String {
        let label = |message: Message| escape_attribute(&message.in_locale(self.locale));
        format!(
            include_str!("page.html"),
            signature = SIGNATURE,
            locale = self.locale,
            title = escape(self.title),
            head = HEAD,
            bar = self.bar,
            header = self.header,
            style = [STAGE_STYLE, include_str!("page.css"), self.style].concat(),
            script = [
                include_str!("quotations.mjs"),
                include_str!("stage.js"),
                include_str!("listing.js"),
                include_str!("quiz.js"),
                include_str!("player.js"),
                self.script
            ]
            .join("\n"),
            race = label(id::page_race),
            needs_script = label(id::page_needs_script),
            playback = label(id::page_playback),
            back = label(id::page_back),
            play = label(id::page_play),
            next = label(id::page_next),
            step = label(id::page_step),
            speed = label(id::page_speed),
            first_wrong_step = label(id::page_first_wrong_step),
            quiz = label(id::page_quiz),
            check = label(id::page_check),
            matched = label(id::page_matched),
            equal = label(id::page_equal),
            different = label(id::page_different),
            border = label(id::page_border),
            consulted = label(id::page_consulted),
            written = label(id::page_entry_written),
            language = label(id::page_language),
            code = label(id::page_code),
            keys = label(id::page_keys),
        )
    }
}

/// The `Data` type of stage.js, as JSON.
pub fn data(trace: &Trace) -> String {
    let baseline = trace.baseline.as_deref().map_or("null".into(), run);
    format!(
        "{{\"words\":{},\"main\":{},\"baseline\":{baseline}}}",
        text::json(&words()),
        run(trace)
    )
}

/// What the script says. It fills in `$0`, `$1` and `$2`.
fn words() -> Value {
    json!({
        "play": message!(page_play),
        "pause": message!(page_pause),
        "right": message!(right),
        "wrongGuess": message!(page_wrong_guess, answer = "$0", given = "$1"),
        "wrongStep": message!(step_is_wrong, correction = "$0"),
        "score": message!(quiz_score, right = "$0", asked = "$1"),
        "partialScore": message!(page_partial_score, right = "$0", asked = "$1", left = "$2"),
        "skipped": message!(page_skipped, answer = "$0"),
        "file": message!(page_file, path = "$0", line = "$1"),
        "baseline": message!(page_baseline, name = "$0"),
        "compared": message!(page_compared, count = "$0"),
    })
}

/// The `Run` type of stage.js. Steps become text one by one, since there can be ten thousand.
fn run(trace: &Trace) -> String {
    let lanes = Vec::from_iter(trace.scenes.iter().map(|scene| scene.lanes()));
    let listings = trace.listings();
    let scenes = trace.scenes.iter().zip(&lanes).map(|(scene, lanes)| {
        let lanes = lanes.iter().map(
            |lane| json!({ "kind": lane.kind.name(), "label": lane.label, "cells": lane.cells }),
        );
        let ruler = Vec::from_iter((0..scene.text.symbols.len()).map(|column| scene.ruler(column)));
        json!({ "lanes": Value::from_iter(lanes), "ruler": ruler, "firstIndex": scene.first_index() })
    });
    let rows = |step: &Step| {
        let rows = step.rows(&trace.scenes[step.scene], &lanes[step.scene]);
        rows.iter().map(row).collect::<Value>()
    };
    let questions = trace.questions();
    let question = |(index, question): (usize, &Question)| {
        let posed = json!({
            "rows": rows(&question.posed),
            "focus": question.posed.focus(),
            "heading": question.heading(index, questions.len()),
            "reason": question.posed.reason,
        });
        let Question {
            steps,
            answer,
            mistakes,
            ..
        } = question;
        json!({ "steps": steps, "posed": posed, "answer": answer, "mistakes": mistakes })
    };
    let steps = trace.steps.iter().enumerate().map(|(index, step)| {
        let scene = &trace.scenes[step.scene];
        text::json(&json!({
            "scene": step.scene,
            "rows": rows(step),
            "focus": step.focus(),
            "places": Vec::from_iter(listings.iter().map(|listing| listing.locate(step, scene))),
            "correction": step.correction,
            "counts": step.counts,
            "phase": step.phase.name(),
            "heading": trace.heading(index),
            "reason": step.reason,
        }))
    });
    format!(
        "{{\"name\":{},\"counting\":{},\"listings\":{},\"widestCell\":{},\"scenes\":{},\"questions\":{},\"steps\":[{}]}}",
        text::json(&message!(approach_label, name = trace.name)),
        text::json(&counting(trace)),
        text::json(&listings),
        trace.widest_cell(),
        text::json(&Value::from_iter(scenes)),
        text::json(
            &questions
                .iter()
                .enumerate()
                .map(question)
                .collect::<Value>()
        ),
        text::join(steps, ","),
    )
}

/// A word on the indices, where the picture and our code count differently.
fn counting(trace: &Trace) -> String {
    let counts_from_one = trace.scenes.iter().any(|scene| scene.first_index() == 1);
    match counts_from_one && !trace.is_of_own_code {
        true => message!(page_counts_from_one),
        false => String::new(),
    }
}

fn row(row: &Row) -> Value {
    let marks = row
        .marks
        .iter()
        .map(|(span, mark)| json!([span, mark.name()]));
    json!({ "offset": row.offset, "filled": row.filled, "marks": Value::from_iter(marks), "underlines": row.underlines })
}
