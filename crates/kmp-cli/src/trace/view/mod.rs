//! The ways to show a trace.

pub mod html;
pub mod stepper;
pub mod svg;
pub mod terminal;

use serde::Serialize;

use super::{Counts, Step, Trace};
use crate::text;

/// Stands near the top of every page and figure, so that only our own files get overwritten.
pub const SIGNATURE: &str = "<!-- Made by kmp trace. -->";

pub fn json(trace: &Trace) -> String {
    #[derive(Serialize)]
    struct Json<'a> {
        answer: &'a serde_json::Value,
        comparisons: Counts,
        steps: &'a [Step],
    }
    let (answer, steps) = (&trace.answer, &trace.steps);
    text::json(&Json {
        answer,
        comparisons: trace.counts(),
        steps,
    }) + "\n"
}

fn wrap(sentence: &str, columns: usize) -> Vec<String> {
    let options =
        textwrap::Options::new(columns).word_splitter(textwrap::WordSplitter::NoHyphenation);
    // Keeps `table[4] = 2` on one line.
    let (loose, tight) = (" = ", "\u{a0}=\u{a0}");
    let sentence = sentence.replace(loose, tight);
    textwrap::wrap(&sentence, options)
        .iter()
        .map(|line| line.replace(tight, loose))
        .collect()
}

/// For the content of an HTML or XML element. Control characters are escapes already.
fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}
