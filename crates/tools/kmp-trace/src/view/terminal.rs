//! Draws steps as text. Colour only repeats what the signs say.

use std::io::{self, Write};
use std::ops::Range;

use anstyle::Style;
use unicode_width::UnicodeWidthStr;

use super::markup::wrap;
use crate::model::{Step, Trace};
use crate::picture::{Kind, Lane, Mark, Row};
use crate::style::{BLUE, BOLD, DIM, GREEN, RED, paint};
use kmp_messages::message;
use kmp_values::text::{self, align_left, align_right};

const LABEL_COLUMNS: usize = 10;
const STEPS_BEFORE_THE_WRONG_ONE: usize = 5;
const STEPS_AFTER_IT: usize = 2;

pub fn write(trace: &Trace, columns: usize, out: &mut impl Write) -> io::Result<()> {
    let screen = Screen::new(trace, columns);
    writeln!(out, "{}", screen.header().join("\n"))?;
    let last = trace.steps.len() - 1;
    let shown = trace.first_wrong_step().map_or(0..last, |wrong| {
        wrong.saturating_sub(STEPS_BEFORE_THE_WRONG_ONE)..last.min(wrong + 1 + STEPS_AFTER_IT)
    });
    if shown.len() < last {
        let note = screen.paragraph(DIM, &message!(only_steps_near_the_wrong_one));
        writeln!(out, "{}", note.join("\n"))?;
    }
    for index in shown.chain([last]) {
        writeln!(out, "\n{}", screen.step(index).join("\n"))?;
    }
    out.flush()
}

pub struct Screen<'a> {
    trace: &'a Trace,
    lanes: Vec<Vec<Lane>>,
    columns: usize,
    /// A cell's width, with a place on each side for a bracket.
    cell: usize,
}

impl<'a> Screen<'a> {
    pub fn new(trace: &'a Trace, columns: usize) -> Self {
        let lanes: Vec<Vec<Lane>> = trace.scenes.iter().map(|scene| scene.lanes()).collect();
        // From index 100 on, the ruler needs three digits and a space.
        let is_long = lanes.iter().flatten().any(|lane| lane.cells.len() > 100);
        let cell = trace.widest_cell().max(1 + usize::from(is_long)) + 2;
        Self {
            trace,
            lanes,
            columns: columns.max(1),
            cell,
        }
    }

    pub fn header(&self) -> Vec<String> {
        let mut lines = self.paragraph(BOLD, &self.trace.title);
        lines.extend(self.paragraph(Style::new(), &self.trace.input));
        match self.trace.is_of_own_code {
            true => lines.extend(self.paragraph(DIM, &message!(legend_of_own_code))),
            false => lines.extend(self.paragraph(DIM, &message!(legend))),
        }
        if let Some(index) = self.trace.first_wrong_step() {
            lines.extend(self.paragraph(RED, &message!(first_wrong_step_is, number = index + 1)));
        }
        lines
    }

    pub fn paragraph(&self, style: Style, text: &str) -> Vec<String> {
        wrap(text, self.columns)
            .iter()
            .map(|line| paint(style, line))
            .collect()
    }

    pub fn step(&self, index: usize) -> Vec<String> {
        self.draw(&self.trace.heading(index), &self.trace.steps[index])
    }

    pub fn draw(&self, heading: &str, step: &Step) -> Vec<String> {
        let (scene, lanes) = (&self.trace.scenes[step.scene], &self.lanes[step.scene]);
        let rows = step.rows(scene, lanes);
        let room = self.columns.saturating_sub(LABEL_COLUMNS + 2) / self.cell;
        let window = step.window(&rows, room.max(1));

        let mut lines = self.paragraph(BOLD, heading);
        if let Some(line) = step.own_line {
            let code = scene
                .code
                .source
                .lines()
                .nth(line.saturating_sub(1))
                .unwrap_or_default();
            lines.extend(self.paragraph(BLUE, &format!("> {}", text::visible_lines(code.trim()))));
        }
        if window.is_empty() {
            return [lines, self.words(step)].concat();
        }
        let ruler = window.start..window.end.min(scene.text.symbols.len());
        lines.push(self.line("", &ruler, |column| {
            Some((DIM, self.bracketed(&scene.ruler(column), "  ")))
        }));
        for (lane, row) in lanes.iter().zip(&rows) {
            if lane.kind == Kind::Pattern {
                if step.is_a_question && row.filled == 0 {
                    continue;
                }
                lines.push(self.links(row, &window));
            }
            lines.push(self.cells(lane, row, &window));
            if !row.underlines.is_empty() {
                lines.push(self.underlines(row, &window));
            }
        }
        [lines, self.words(step)].concat()
    }

    fn words(&self, step: &Step) -> Vec<String> {
        let variables = text::join(
            step.own_variables
                .iter()
                .map(|(name, value)| format!("{name} = {value}")),
            ", ",
        );
        let correction = step
            .correction
            .as_ref()
            .map_or(String::new(), |correction| {
                message!(step_is_wrong, correction)
            });
        let parts = [
            (DIM, &variables),
            (Style::new(), &step.reason),
            (RED, &correction),
        ];
        let shown = parts.into_iter().filter(|(_, words)| !words.is_empty());
        shown
            .flat_map(|(style, words)| self.paragraph(style, words))
            .collect()
    }

    fn cells(&self, lane: &Lane, row: &Row, window: &Range<usize>) -> String {
        let cut_before = if row.offset < window.start { "…" } else { "" };
        let label =
            align_left(&format!("{:.LABEL_COLUMNS$}", lane.label), LABEL_COLUMNS) + cut_before;
        let line = self.line(&label, window, |column| {
            let index = row.index_at(column)?;
            let mark = row.mark(index);
            let brackets = match mark {
                Some(Mark::Consulted) => "[]",
                Some(Mark::Written) => "()",
                _ => "  ",
            };
            Some((
                mark.map_or(Style::new(), style),
                self.bracketed(&lane.cells[index], brackets),
            ))
        });
        line + if row.offset + row.filled > window.end {
            " …"
        } else {
            ""
        }
    }

    fn links(&self, row: &Row, window: &Range<usize>) -> String {
        self.line("", window, |column| {
            let mark = row.mark(row.index_at(column)?)?;
            let sign = match mark {
                Mark::Equal => "=",
                Mark::Unequal => "x",
                _ => "|",
            };
            Some((style(mark), self.bracketed(sign, "  ")))
        })
    }

    fn underlines(&self, row: &Row, window: &Range<usize>) -> String {
        self.line("", window, |column| {
            let index = row.index_at(column)?;
            let range = row.underlines.iter().find(|range| range.contains(&index))?;
            let edge = |is_end| if is_end { " " } else { "~" };
            let middle = "~".repeat(self.cell - 2);
            Some((
                BLUE,
                [
                    edge(index == range.start),
                    &middle,
                    edge(index + 1 == range.end),
                ]
                .concat(),
            ))
        })
    }

    /// Right-aligned between two one-byte brackets. A wide index may take the left one's place.
    fn bracketed(&self, content: &str, brackets: &str) -> String {
        let (open, close) = brackets.split_at(1);
        let content = format!("{}{content}", open.trim());
        align_right(&content, self.cell - 1) + close
    }

    /// Spaces are written only when something follows them.
    fn line(
        &self,
        label: &str,
        window: &Range<usize>,
        cell: impl Fn(usize) -> Option<(Style, String)>,
    ) -> String {
        let mut line = label.trim_end().to_string();
        let mut used = line.width();
        for (place, column) in window.clone().enumerate() {
            if let Some((style, content)) = cell(column) {
                let start = LABEL_COLUMNS + 1 + place * self.cell;
                line += &" ".repeat(start.saturating_sub(used));
                line += &paint(style, content.trim_end());
                used = start + content.trim_end().width();
            }
        }
        line
    }
}

fn style(mark: Mark) -> Style {
    match mark {
        Mark::Matched | Mark::Equal => GREEN,
        Mark::Unequal => RED,
        Mark::Consulted | Mark::Written => BLUE,
    }
}
