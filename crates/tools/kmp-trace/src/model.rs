//! A trace: scenes that stay the same for a while, and the steps in them.

use std::borrow::Cow;
use std::ops::Range;
use std::rc::Rc;

use anyhow::{Result, ensure};
use kmp_messages::{message, sentences};
use kmp_values::Value;
use kmp_values::text;
use serde::Serialize;

use crate::convention::Convention;
use crate::quiz::KnownMistakes;
use crate::symbol::Symbol;

pub const MAX_LENGTH: usize = 200;

pub fn check_length(input: &[Value]) -> Result<()> {
    for value in input {
        let (length, most) = (
            if let Value::Text(text) = value {
                text.chars().count()
            } else {
                value.size()
            },
            MAX_LENGTH,
        );
        ensure!(
            length <= most,
            match value {
                Value::Text(_) => message!(string_too_long_to_trace, most, length),
                Value::Tree(_) => message!(tree_too_large_to_trace, most, length),
                _ => message!(list_too_long_to_trace, most, length),
            }
        );
    }
    Ok(())
}

#[derive(Default)]
pub struct Trace {
    pub title: String,
    /// Such as `s = "abab"`.
    pub input: String,
    /// The approach or convention.
    pub name: &'static str,
    pub answer: serde_json::Value,
    pub scenes: Vec<Scene>,
    /// Never empty in a finished trace.
    pub steps: Vec<Step>,
    /// The same solution in other languages than the scenes' Rust.
    pub translations: Vec<Code>,
    /// Another approach on the same input, to race against.
    pub baseline: Option<Box<Trace>>,
    /// Whether it is of the learner's code. Each step is then a statement, and none is a question.
    pub is_of_own_code: bool,
    /// With it, the quiz names the mistake behind a wrong answer.
    pub known_mistakes: Option<KnownMistakes>,
}

/// What stays the same over a run of steps: a text, with a pattern sliding under it.
#[derive(Clone)]
pub struct Scene {
    pub phase: Phase,
    pub text: Strip,
    pub pattern: Option<Strip>,
    /// The last is the one in use.
    pub tables: Vec<(Convention, Vec<isize>)>,
    /// Whether the tables describe the text, rather than the pattern.
    pub tables_follow_text: bool,
    /// Further rows of numbers under the text, each with its label. They fill from the left.
    pub rows: Vec<(String, Vec<String>)>,
    pub code: Code,
}

#[derive(Clone, PartialEq)]
pub struct Strip {
    pub label: Cow<'static, str>,
    pub symbols: Vec<Symbol>,
}

impl Strip {
    pub fn new(
        label: impl Into<Cow<'static, str>>,
        symbols: impl IntoIterator<Item = impl Into<Symbol>>,
    ) -> Self {
        Self {
            label: label.into(),
            symbols: symbols.into_iter().map(Into::into).collect(),
        }
    }
}

/// The source file that a scene is executing.
#[derive(Clone)]
pub struct Code {
    pub path: String,
    pub source: Rc<str>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Phase {
    /// The input is being rewritten as something that KMP can read.
    Rewrite,
    Table,
    Search,
    #[default]
    Answer,
}

impl Phase {
    pub fn name(self) -> &'static str {
        match self {
            Self::Rewrite => "rewrite",
            Self::Table => "table",
            Self::Search => "search",
            Self::Answer => "answer",
        }
    }
}

#[derive(Clone, Default)]
pub struct Step {
    pub phase: Phase,
    /// The index in the text above the pattern's first character.
    pub shift: usize,
    /// How many of the pattern's characters are known to match before this step.
    pub matched: usize,
    pub compared: Option<Comparison>,
    /// The index of the table entry that is read.
    pub consulted: Option<usize>,
    /// The length of the border that survives a mismatch.
    pub kept: Option<usize>,
    /// The index of the table entry that is written. Later entries do not exist yet.
    pub written: Option<usize>,
    pub reason: String,
    /// Stretches of the text that explain the answer.
    pub blocks: Vec<Range<usize>>,
    pub scene: usize,
    /// In each language of our solution, the step's line of code holds one of these. With none, it
    /// is the last line of its function.
    pub fragments: &'static [&'static str],
    /// Which of its function's lines with that fragment it is, counted from 0.
    pub occurrence: usize,
    /// In the learner's code: the line, counted from 1.
    pub own_line: Option<usize>,
    /// How many entries of the table exist.
    pub filled: usize,
    /// Up to and with this step.
    pub counts: Counts,
    /// In the learner's code: each variable and its value, after the step.
    pub own_variables: Vec<(String, String)>,
    /// For the first step that is wrong: what should have happened.
    pub correction: Option<String>,
    /// Whether it replaces steps whose result the quiz asks for.
    pub is_a_question: bool,
}

/// One pair of positions examined.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Comparison {
    pub text: usize,
    pub pattern: usize,
    pub equal: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
pub struct Counts {
    pub table: usize,
    pub search: usize,
}

impl Step {
    pub fn saying(reason: impl Into<String>) -> Self {
        Self {
            reason: reason.into(),
            ..Self::default()
        }
    }

    pub fn comparing(pair: Comparison) -> Self {
        Self {
            shift: pair.text - pair.pattern,
            matched: pair.pattern,
            compared: Some(pair),
            ..Self::default()
        }
    }
}

impl Trace {
    pub fn counts(&self) -> Counts {
        self.last_step().counts
    }

    pub fn last_step(&self) -> Step {
        self.steps.last().cloned().unwrap_or_default()
    }

    pub fn scene(&self) -> &Scene {
        self.scenes
            .last()
            .expect("a scene is opened before its steps")
    }

    /// Adds a step to the latest scene. See [`Step::fragments`].
    pub fn push(&mut self, fragments: &'static [&'static str], mut step: Step) {
        let (scene, before) = (self.scene(), self.last_step());
        step.fragments = fragments;
        (step.phase, step.scene) = (scene.phase, self.scenes.len() - 1);
        step.filled = match (scene.phase, step.written) {
            (_, Some(index)) => index + 1,
            (Phase::Table, None) => before.filled,
            _ => usize::MAX,
        };
        step.counts = before.counts;
        match (step.compared, scene.phase) {
            (None, _) => {}
            (Some(_), Phase::Table) => step.counts.table += 1,
            (Some(_), _) => step.counts.search += 1,
        }
        self.steps.push(step);
    }

    /// Opens a scene for the steps that draw the conclusion.
    pub fn begin_answer(&mut self, code: Code, text: Strip, pattern: Option<Strip>) {
        self.begin(Phase::Answer, code, text, pattern);
    }

    /// Opens a scene with no table.
    pub fn begin(&mut self, phase: Phase, code: Code, text: Strip, pattern: Option<Strip>) {
        let tables = Vec::new();
        self.scenes.push(Scene {
            phase,
            text,
            pattern,
            tables,
            tables_follow_text: true,
            rows: Vec::new(),
            code,
        });
    }

    /// Adds a row to the latest scene.
    pub fn add_row(&mut self, label: impl Into<String>, numbers: impl IntoIterator<Item = isize>) {
        let row = (
            label.into(),
            numbers
                .into_iter()
                .map(|number| number.to_string())
                .collect(),
        );
        self.scenes
            .last_mut()
            .expect("a scene is opened before its rows")
            .rows
            .push(row);
    }

    /// Ends on the latest picture, with the answer and what it cost.
    pub fn finish(&mut self, answer: impl Into<Value>, brute_force: Option<usize>) {
        let Counts { table, search } = self.counts();
        let cost = match (table, search) {
            (0, _) => message!(cost_of_the_search, search),
            (_, 0) => message!(cost_of_the_table, table),
            _ => message!(cost_of_both, search, table),
        };
        let baseline = brute_force.map(|count| message!(cost_of_brute_force, count));
        self.answer = serde_json::json!(answer.into());
        let shown = match &self.answer {
            serde_json::Value::Array(entries) => format!("[{}]", text::join(entries, ", ")),
            answer => text::json(answer),
        };
        let last = self.last_step();
        // A search ends on its `return`, and so does a step that says why there is none.
        let has_returned = last.phase == Phase::Search
            || last.fragments.iter().any(|code| code.starts_with("return"));
        self.steps.push(Step {
            phase: Phase::Answer,
            fragments: if has_returned { last.fragments } else { &[] },
            matched: last.matched + usize::from(last.compared.is_some_and(|pair| pair.equal)),
            compared: None,
            consulted: None,
            kept: None,
            written: None,
            reason: sentences(
                [message!(the_answer_is, answer = shown), cost]
                    .into_iter()
                    .chain(baseline),
            ),
            ..last
        });
    }
}
