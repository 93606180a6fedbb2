//! Narrates the building of a table: the pattern searched for in itself.

use anyhow::Result;
use kmp_messages::message;

use crate::convention::{Convention, table_source};
use crate::listing::FALLBACK;
use crate::model::{Code, Comparison, Phase, Scene, Step, Strip, Trace};
use crate::record::{ComparisonRecorder, distinct};
use crate::symbol::{Symbol, quote};
use kmp_values::{Value, text};

impl Trace {
    pub fn of_table(pattern: &str, convention: Convention) -> Result<Self> {
        crate::model::check_length(&[pattern.into()])?;
        let mut trace = Self {
            title: message!(building_title, name = convention.label()),
            input: format!("pattern = {}", text::json(&pattern)),
            name: convention.name(),
            ..Self::default()
        };
        let pattern = Strip::new(message!(lane_pattern), pattern.chars());
        trace.build_table(&pattern, convention);
        let entries = convention.table(&pattern.symbols).into_iter();
        trace.finish(
            Value::List(entries.map(|entry| entry as i32).collect()),
            None,
        );
        Ok(trace)
    }

    /// Gives how many entries of a solution's log this accounts for.
    pub fn build_table(&mut self, pattern: &Strip, convention: Convention) -> usize {
        let recorder = ComparisonRecorder::default();
        let symbols = recorder.symbols(pattern.symbols.iter().copied());
        let (table, log) = recorder.watch(|| convention.table(&symbols));
        let mut tables = Vec::new();
        let mut narrated = 0;
        if let Some(unskipped) = convention.unskipped() {
            narrated = self.build_table(pattern, unskipped);
            tables.clone_from(&self.scene().tables);
        }
        tables.push((convention, table.clone()));
        let function = convention.name().replace('-', "_") + "_table";
        let file = table_source(&function).expect("every convention has its function");
        self.scenes.push(Scene {
            phase: Phase::Table,
            text: pattern.clone(),
            pattern: Some(Strip {
                label: message!(lane_shifted).into(),
                ..pattern.clone()
            }),
            tables,
            tables_follow_text: true,
            rows: Vec::new(),
            code: Code {
                path: file.path(),
                source: file.text.into(),
            },
        });

        self.push(
            &["table =", " table("],
            opening(&pattern.symbols, convention),
        );
        if convention.unskipped().is_some() {
            for &pair in &log[narrated..] {
                let (fragments, step) = skipping(&pattern.symbols, convention, &table, pair);
                self.push(fragments, step);
            }
        } else {
            for pair in distinct(&log) {
                let (fragments, step) = growing(&pattern.symbols, convention, &table, pair);
                self.push(fragments, step);
            }
        }
        log.len()
    }

    /// Opens the answer on the table's last entry, with the shifted string lying on the longest
    /// border.
    pub fn read_last_entry(&mut self, code: Code) -> Step {
        let scene = Scene {
            phase: Phase::Answer,
            code,
            ..self.scene().clone()
        };
        let symbols = &scene.text.symbols;
        let border = scene.tables[0].1.last().map_or(0, |&entry| entry as usize);
        let reason = match (symbols.len(), border) {
            (0, _) => message!(last_entry_missing),
            (_, 0) => message!(last_entry_zero),
            _ => message!(last_entry, border, text = quote(&symbols[..border])),
        };
        let step = Step {
            shift: symbols.len() - border,
            matched: border,
            consulted: symbols.len().checked_sub(1),
            kept: Some(border),
            ..Step::saying(reason)
        };
        self.scenes.push(scene);
        step
    }
}

fn opening(pattern: &[Symbol], convention: Convention) -> Step {
    let Some(last) = pattern.len().checked_sub(1) else {
        return Step::saying(message!(empty_table));
    };
    let slide = message!(shift_along_itself);
    let (first, second) = (convention.entry(0), convention.entry(1));
    let none = convention.offset() - isize::from(convention.is_shifted());
    let (written, reason) = match (convention.unskipped(), convention.is_shifted(), last) {
        (Some(_), ..) => (0, message!(opening_nextval, first, none)),
        (_, true, 0) => (0, message!(opening_shifted_alone, first, none)),
        (_, true, _) => (
            1,
            message!(opening_shifted, slide, first, none, second, next = none + 1),
        ),
        _ => (0, message!(opening_unshifted, slide, first, none)),
    };
    Step {
        shift: 1,
        written: Some(written),
        ..Step::saying(reason)
    }
}

/// One try at extending a border by a character.
fn growing(
    pattern: &[Symbol],
    convention: Convention,
    table: &[isize],
    pair: Comparison,
) -> (&'static [&'static str], Step) {
    let mut step = Step::comparing(pair);
    let verdict = pair.in_words(pattern, pattern);
    let read = quote(&pattern[..=pair.text]);
    let target = pair.text + usize::from(convention.is_shifted());
    let entry = format!("{} = {}", convention.entry(target), table[target]);
    if pair.equal {
        step.written = Some(target);
        let border = quote(&pattern[..=pair.pattern]);
        step.reason = message!(border_grows, verdict, read, border, entry);
        return (&["table[end] ="], step);
    }
    step.fall_back(convention, table);
    let Some((index, kept)) = step.consulted.zip(step.kept) else {
        step.written = Some(target);
        step.reason = message!(no_border_left, verdict, read, entry);
        return (&["table[end] ="], step);
    };
    step.reason = message!(
        border_cannot_grow,
        verdict,
        border = quote(&pattern[..pair.pattern]),
        shorter = quote(&pattern[..kept]),
        entry = convention.entry(index),
        value = table[index]
    );
    (FALLBACK, step)
}

/// One entry of a shifted table becoming an entry of its nextval.
fn skipping(
    pattern: &[Symbol],
    convention: Convention,
    table: &[isize],
    pair: Comparison,
) -> (&'static [&'static str], Step) {
    let (index, retry, first) = (pair.text, pair.pattern, convention.first_index());
    let mut step = Step {
        written: Some(index),
        ..Step::comparing(pair)
    };
    let (at, retry_at, verdict) = (
        index + first,
        retry + first,
        pair.in_words(pattern, pattern),
    );
    let (entry, value) = (convention.entry(index), table[index]);
    if pair.equal {
        step.consulted = Some(retry);
        step.reason = message!(
            retry_must_fail,
            at,
            retry_at,
            verdict,
            entry,
            other = convention.entry(retry),
            value
        );
        (&["table[index] = table[retry]"], step)
    } else {
        step.reason = message!(retry_may_succeed, at, retry_at, verdict, entry, value);
        (&["pattern[index] =="], step)
    }
}
