//! Narrates the building of a table: the pattern searched for in itself.

use anyhow::{Result, ensure};

use super::record::{Recorder, distinct};
use super::{Code, Comparison, Phase, Scene, Step, Strip, Trace};
use crate::export::table_source;
use crate::table::Convention::{self, *};
use crate::text::{self, quote};

impl Trace {
    pub fn of_table(pattern: &str, convention: Convention) -> Result<Self> {
        super::check_length(&[pattern])?;
        ensure!(
            convention.offset() <= 0,
            "the textbook tables are shifted and nextval plus one; \
             prefix, minus-one, shifted and nextval can be traced"
        );
        let mut trace = Self {
            title: format!("Building the {} table", convention.name()),
            input: format!("pattern = {}", text::json(&pattern)),
            name: convention.name(),
            ..Self::default()
        };
        let pattern = Strip::new("pattern", pattern.chars());
        trace.build_table(&pattern, convention);
        trace.finish(convention.table(&pattern.letters), None);
        Ok(trace)
    }

    /// Gives how many entries of a solution's log this accounts for.
    pub fn build_table(&mut self, pattern: &Strip, convention: Convention) -> usize {
        let recorder = Recorder::default();
        let letters = recorder.letters(pattern.letters.iter().copied());
        let (table, log) = recorder.watch(|| convention.table(&letters));
        let mut tables = Vec::new();
        let mut narrated = 0;
        if convention == Nextval {
            narrated = self.build_table(pattern, Shifted);
            tables.clone_from(&self.scene().tables);
        }
        tables.push((convention, table.clone()));
        let (file, source) = table_source(&(convention.name().replace('-', "_") + "_table"));
        self.scenes.push(Scene {
            phase: Phase::Table,
            text: pattern.clone(),
            pattern: Some(Strip {
                label: "its copy",
                ..pattern.clone()
            }),
            tables,
            tables_follow_text: true,
            code: Code {
                path: format!("prefix-table/src/{file}"),
                source,
            },
        });

        self.push("let mut table", opening(&pattern.letters, convention));
        if convention == Nextval {
            for &pair in &log[narrated..] {
                let (code, step) = skipping(&pattern.letters, &table, pair);
                self.push(code, step);
            }
        } else {
            for pair in distinct(&log) {
                let (code, step) = growing(&pattern.letters, convention, &table, pair);
                self.push(code, step);
            }
        }
        log.len()
    }

    /// Opens the answer on the table's last entry, with the copy lying on the longest border.
    pub fn read_last_entry(&mut self, code: Code) -> Step {
        let scene = Scene {
            phase: Phase::Answer,
            code,
            ..self.scene().clone()
        };
        let letters = &scene.text.letters;
        let border = scene.tables[0].1.last().map_or(0, |&entry| entry as usize);
        let reason = match (letters.len(), border) {
            (0, _) => "With no entry to read, the longest border counts as 0.".into(),
            (_, 0) => "The last entry is 0: the whole string has no border.".into(),
            _ => format!(
                "The last entry is {border}: the whole string's longest border is {}.",
                quote(&letters[..border])
            ),
        };
        let step = Step {
            shift: letters.len() - border,
            matched: border,
            consulted: letters.len().checked_sub(1),
            kept: Some(border),
            ..Step::saying(reason)
        };
        self.scenes.push(scene);
        step
    }
}

fn opening(pattern: &[char], convention: Convention) -> Step {
    let Some(last) = pattern.len().checked_sub(1) else {
        return Step::saying("An empty string has an empty table.");
    };
    let slide = "Slide a copy along the string to find each prefix's longest border: \
                 the most that it both begins and ends with.";
    let (written, reason) = match convention {
        Nextval => (
            0,
            "Now take out each retry that would face the same letter again. table[0] stays -1."
                .into(),
        ),
        Shifted if last == 0 => (
            0,
            "No letter comes before the first, so table[0] = -1.".into(),
        ),
        Shifted => (
            1,
            format!("{slide} Each goes in the next entry, after table[0] = -1 and table[1] = 0."),
        ),
        _ => (
            0,
            format!(
                "{slide} One letter has none, so table[0] = {}.",
                convention.offset()
            ),
        ),
    };
    Step {
        shift: 1,
        written: Some(written),
        ..Step::saying(reason)
    }
}

/// One try at extending a border by a letter.
fn growing(
    pattern: &[char],
    convention: Convention,
    table: &[isize],
    pair: Comparison,
) -> (&'static str, Step) {
    let mut step = Step::comparing(pair);
    let verdict = pair.in_words(pattern, pattern);
    let read = quote(&pattern[..=pair.text]);
    let target = pair.text + usize::from(convention.is_shifted());
    let entry = format!("table[{target}] = {}", table[target]);
    if pair.equal {
        step.written = Some(target);
        let border = quote(&pattern[..=pair.pattern]);
        step.reason = format!("{verdict}, so {read} begins and ends with {border}: {entry}.");
        return ("table[end] =", step);
    }
    step.fall_back(convention, table);
    let Some((index, kept)) = step.consulted.zip(step.kept) else {
        step.written = Some(target);
        step.reason = format!(
            "{verdict}, and no shorter border is left to try, so {read} has none: {entry}."
        );
        return ("table[end] =", step);
    };
    step.reason = format!(
        "{verdict}, so the border {} cannot grow; the next to try is its own longest border, {} \
         (table[{index}] = {}).",
        quote(&pattern[..pair.pattern]),
        quote(&pattern[..kept]),
        table[index],
    );
    ("= table[", step)
}

/// One entry of the shifted table becoming an entry of nextval.
fn skipping(pattern: &[char], table: &[isize], pair: Comparison) -> (&'static str, Step) {
    let (index, retry) = (pair.text, pair.pattern);
    let mut step = Step {
        written: Some(index),
        ..Step::comparing(pair)
    };
    let opening = format!(
        "A mismatch at {index} would retry at {retry}. {}",
        pair.in_words(pattern, pattern)
    );
    if pair.equal {
        step.consulted = Some(retry);
        step.reason = format!(
            "{opening}, so that retry must fail too: table[{index}] = table[{retry}] = {}.",
            table[index]
        );
        ("table[index] = table[retry]", step)
    } else {
        step.reason =
            format!("{opening}, so that retry may succeed: table[{index}] stays {retry}.");
        ("if pattern[index]", step)
    }
}
