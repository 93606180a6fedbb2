//! An animation in CSS alone, since GitHub runs no script in an image.
//!
//! Every frame is in the file, and is visible for its own part of one endless cycle. The first is
//! the trace's most telling step, which is all that a viewer without animation shows.

use std::ops::Range;

use anyhow::{Result, ensure};
use kmp_messages::message;

use super::markup::{PALETTE, SIGNATURE, escape, wrap};
use crate::model::{Phase, Step, Trace};
use crate::picture::{Kind, Lane, Mark, Row};
use kmp_values::text;

const WIDTH: usize = 720;
const MARGIN: usize = 20;
const CELLS_LEFT: usize = 100;
const TEXT_COLUMNS: usize = 78;
const LINE_HEIGHT: usize = 20;
const CELL_HEIGHT: usize = 32;
/// Seconds on screen: a plain match needs less reading than any other step.
const SHORT: usize = 2;
const LONG: usize = 5;

/// Each frame takes over two kilobytes and two seconds.
const MAX_STEPS: usize = 2000;

pub fn render(trace: &Trace) -> Result<String> {
    ensure!(
        trace.steps.len() <= MAX_STEPS,
        message!(
            animation_too_large,
            steps = trace.steps.len(),
            max_steps = MAX_STEPS
        )
    );
    let header = [
        wrap(&trace.title, TEXT_COLUMNS),
        wrap(&trace.input, TEXT_COLUMNS),
    ];
    let top = MARGIN + LINE_HEIGHT * (header[0].len() + header[1].len());
    let figure = Figure {
        trace,
        lanes: trace.scenes.iter().map(|scene| scene.lanes()).collect(),
        cell: (trace.widest_cell() * 10 + 12).max(36),
        top,
    };

    let key_step = key_step(trace);
    let (mut frames, mut seconds, mut bottom) = (String::new(), 0, 0);
    for (place, index) in [key_step]
        .into_iter()
        .chain(0..trace.steps.len())
        .enumerate()
    {
        let step = &trace.steps[index];
        let is_plain_match =
            step.phase == Phase::Search && step.compared.is_some_and(|pair| pair.equal);
        let (pace, duration) = if is_plain_match {
            ("short", SHORT)
        } else {
            ("long", LONG)
        };
        let (class, heading) = match place {
            0 => (
                " first",
                message!(key_moment, heading = trace.heading(index)),
            ),
            _ => ("", trace.heading(index)),
        };
        let previous = (place > 1).then(|| &trace.steps[index - 1]);
        let (body, end) = figure.frame(step, previous, &heading);
        frames +=
            &format!("<g class=\"frame {pace}{class}\" style=\"--at:{seconds}s\">{body}</g>\n");
        (seconds, bottom) = (seconds + duration, bottom.max(end));
    }

    let height = bottom + MARGIN / 2;
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{WIDTH}\" height=\"{height}\" \
         viewBox=\"0 0 {WIDTH} {height}\" role=\"img\">\n{SIGNATURE}\n\
         <title>{}</title>\n<desc>{}</desc>\n<style>\n{}{}{}</style>\n\
         <rect class=\"paper\" x=\"0.5\" y=\"0.5\" width=\"{}\" height=\"{}\" rx=\"8\"/>\n",
        escape(&trace.title),
        escape(&format!("{}. {}", trace.input, trace.last_step().reason)),
        PALETTE,
        include_str!("figure.css"),
        timing(seconds),
        WIDTH - 1,
        height - 1,
    );
    let mut y = MARGIN + 10;
    for (class, lines) in ["title", ""].iter().zip(&header) {
        for line in lines {
            svg += &label(class, MARGIN, y, line);
            y += LINE_HEIGHT;
        }
    }
    Ok(svg + "\n" + &frames + "</svg>\n")
}

/// The blocks of an answer, or else the mismatch that keeps or wastes the most.
fn key_step(trace: &Trace) -> usize {
    let weight = |step: &Step| {
        let is_mismatch = step.compared.is_some_and(|pair| !pair.equal);
        let explains_answer =
            step.blocks.len() > 1 || (step.compared.is_none() && step.kept.is_some());
        (
            explains_answer,
            step.blocks.len() > 1,
            is_mismatch && step.phase == Phase::Search,
            is_mismatch,
            step.kept,
            step.matched,
        )
    };
    let indices = (0..trace.steps.len()).rev();
    indices
        .max_by_key(|&index| weight(&trace.steps[index]))
        .unwrap_or(0)
}

fn timing(cycle: usize) -> String {
    let percent = |seconds: f64| format!("{:.5}%", 100.0 * seconds / cycle as f64);
    let mut css = String::new();
    for (pace, seconds) in [("short", SHORT), ("long", LONG)] {
        css += &format!(
            ".{pace} {{ animation: {pace} {cycle}s step-end var(--at) infinite; }}\n\
             @keyframes {pace} {{ 0% {{ visibility: visible; }} {}, 100% {{ visibility: hidden; }} }}\n",
            percent(seconds as f64),
        );
    }
    css + &format!(
        ".slides {{ animation: slide {cycle}s ease-out var(--at) infinite; }}\n\
         @keyframes slide {{ 0% {{ transform: translateX(var(--from)); }} {}, 100% {{ transform: none; }} }}\n",
        percent(0.6),
    )
}

fn label(class: &str, x: usize, y: usize, content: &str) -> String {
    format!(
        "<text class=\"{class}\" x=\"{x}\" y=\"{y}\">{}</text>",
        escape(content)
    )
}

/// Quoted characters become bold. A quotation holds no space, so it is one word.
fn sentence_line(y: usize, line: &str) -> String {
    let words = line.split(' ').map(|word| {
        match word
            .strip_prefix('`')
            .and_then(|rest| rest.rsplit_once('`'))
        {
            Some((characters, after)) => {
                format!("“<tspan>{}</tspan>”{}", escape(characters), escape(after))
            }
            None => escape(word),
        }
    });
    format!(
        "<text x=\"{MARGIN}\" y=\"{y}\">{}</text>",
        text::join(words, " ")
    )
}

struct Figure<'a> {
    trace: &'a Trace,
    lanes: Vec<Vec<Lane>>,
    /// A cell's width.
    cell: usize,
    top: usize,
}

impl Figure<'_> {
    /// A frame's content, and where it ends.
    fn frame(&self, step: &Step, previous: Option<&Step>, heading: &str) -> (String, usize) {
        let (scene, lanes) = (&self.trace.scenes[step.scene], &self.lanes[step.scene]);
        let rows = step.rows(scene, lanes);
        let window = step.window(&rows, (WIDTH - CELLS_LEFT - MARGIN) / self.cell);
        // A slide is drawn only where the columns stand still.
        let slid = previous.filter(|previous| previous.scene == step.scene && window.start == 0);
        let slid = slid.map_or(0, |previous| step.shift.saturating_sub(previous.shift));

        let mut svg = label("soft", MARGIN, self.top + 14, heading);
        let mut y = self.top + 42;
        for column in window.start..window.end.min(scene.text.symbols.len()) {
            svg += &label(
                "soft middle",
                self.left(column, &window) + self.cell / 2,
                y,
                &scene.ruler(column),
            );
        }
        y += 6;
        for (lane, row) in lanes.iter().zip(&rows) {
            if lane.kind == Kind::Pattern {
                y += 18;
            }
            svg += &label("soft", MARGIN, y + 20, &lane.label);
            svg += &self.row(lane, row, &window, y, if row.offset > 0 { slid } else { 0 });
            y += CELL_HEIGHT + if lane.kind == Kind::Table { 4 } else { 12 };
        }
        for line in wrap(&step.reason, TEXT_COLUMNS) {
            y += LINE_HEIGHT;
            svg += &sentence_line(y, &line);
        }
        (svg, y + 10)
    }

    fn left(&self, column: usize, window: &Range<usize>) -> usize {
        CELLS_LEFT + (column.clamp(window.start, window.end) - window.start) * self.cell
    }

    fn row(&self, lane: &Lane, row: &Row, window: &Range<usize>, y: usize, slid: usize) -> String {
        let kind = if lane.kind == Kind::Table {
            " table"
        } else {
            ""
        };
        let mut svg = match slid {
            0 => format!("<g class=\"cells{kind}\">"),
            _ => format!(
                "<g class=\"cells{kind} slides\" style=\"--from:-{}px\">",
                slid * self.cell
            ),
        };
        for column in window.clone() {
            let Some(index) = row.index_at(column) else {
                continue;
            };
            let (x, mark) = (self.left(column, window), row.mark(index));
            let middle = x + self.cell / 2;
            svg += &format!(
                "<rect class=\"{}\" x=\"{}\" y=\"{y}\" width=\"{}\" height=\"{CELL_HEIGHT}\" rx=\"5\"/>",
                mark.map_or("", Mark::name),
                x + 2,
                self.cell - 4,
            );
            svg += &label("", middle, y + 22, &lane.cells[index]);
            match mark.filter(|_| lane.kind == Kind::Pattern) {
                None => {}
                Some(Mark::Equal) => svg += &label("link", middle, y - 7, "="),
                Some(Mark::Unequal) => svg += &label("link differs", middle, y - 7, "≠"),
                Some(_) => svg += &label("link", middle, y - 7, "·"),
            }
        }
        for range in &row.underlines {
            let [from, to] =
                [range.start, range.end].map(|index| self.left(row.offset + index, window));
            if from < to {
                let path = format!("M{} {}v5H{}v-5", from + 4, y + CELL_HEIGHT + 3, to - 4);
                svg += &format!("<path class=\"underline\" d=\"{path}\"/>");
            }
        }
        svg += "</g>";
        if row.offset < window.start {
            svg += &label("soft", CELLS_LEFT - 10, y + 20, "…");
        }
        if row.offset + row.filled > window.end {
            svg += &label("soft", self.left(window.end, window) + 2, y + 20, "…");
        }
        svg
    }
}
