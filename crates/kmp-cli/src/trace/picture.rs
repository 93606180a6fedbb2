//! Lays a step out as rows of marked cells. The views differ only in how they draw these.

use std::ops::Range;

use serde::Serialize;
use unicode_width::UnicodeWidthStr;

use super::{Counts, Phase, Scene, Step, Trace};
use crate::text;

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Text,
    Pattern,
    Table,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Mark {
    Matched,
    Equal,
    Unequal,
    Consulted,
    Written,
}

/// A row's content, which holds for a whole scene.
#[derive(Serialize)]
pub struct Lane {
    pub kind: Kind,
    pub label: &'static str,
    pub cells: Vec<String>,
}

/// A lane's state at one step. Ranges index the lane's cells.
#[derive(Default, Serialize)]
pub struct Row {
    /// The column of the first cell.
    pub offset: usize,
    /// How many cells exist so far.
    pub filled: usize,
    pub marks: Vec<(Range<usize>, Mark)>,
    /// The border that is kept, or the blocks that make the answer.
    pub underlines: Vec<Range<usize>>,
}

impl Row {
    pub fn mark(&self, index: usize) -> Option<Mark> {
        let found = self
            .marks
            .iter()
            .rev()
            .find(|(range, _)| range.contains(&index));
        found.map(|&(_, mark)| mark)
    }

    /// The index of the cell in a column.
    pub fn index_at(&self, column: usize) -> Option<usize> {
        column
            .checked_sub(self.offset)
            .filter(|&index| index < self.filled)
    }
}

impl Scene {
    /// From the top down, each table next to the string that it describes.
    pub fn lanes(&self) -> Vec<Lane> {
        let letters = |kind, strip: &super::Strip| Lane {
            kind,
            label: strip.label,
            cells: strip.letters.iter().copied().map(text::glyph).collect(),
        };
        let mut lanes = vec![letters(Kind::Text, &self.text)];
        lanes.extend(
            self.pattern
                .iter()
                .map(|pattern| letters(Kind::Pattern, pattern)),
        );
        lanes.extend(self.tables.iter().map(|(convention, table)| Lane {
            kind: Kind::Table,
            label: convention.name(),
            cells: table.iter().map(isize::to_string).collect(),
        }));
        if self.tables_follow_text {
            lanes.rotate_right(self.tables.len());
        }
        lanes
    }
}

impl Step {
    /// One row for each of the scene's lanes.
    pub fn rows(&self, scene: &Scene, lanes: &[Lane]) -> Vec<Row> {
        let table_in_use = lanes.iter().rposition(|lane| lane.kind == Kind::Table);
        let row = |(index, lane): (usize, &Lane)| {
            let mut row = Row {
                filled: lane.cells.len(),
                ..Row::default()
            };
            let end = self.shift + self.matched;
            match lane.kind {
                Kind::Text => {
                    self.mark_letters(&mut row, self.shift);
                    row.underlines
                        .extend(self.border().map(|kept| end - kept..end));
                    row.underlines.extend(self.blocks.iter().cloned());
                }
                Kind::Pattern => {
                    row.offset = self.shift;
                    self.mark_letters(&mut row, 0);
                    row.underlines.extend(self.border().map(|kept| 0..kept));
                }
                Kind::Table if Some(index) == table_in_use => {
                    row.offset = if scene.tables_follow_text {
                        0
                    } else {
                        self.shift
                    };
                    row.filled = row.filled.min(self.filled);
                    row.marks
                        .extend(self.consulted.map(|at| (at..at + 1, Mark::Consulted)));
                    row.marks
                        .extend(self.written.map(|at| (at..at + 1, Mark::Written)));
                }
                Kind::Table => {}
            }
            row
        };
        lanes.iter().enumerate().map(row).collect()
    }

    fn border(&self) -> Option<usize> {
        self.kept.filter(|&kept| kept > 0)
    }

    fn mark_letters(&self, row: &mut Row, start: usize) {
        let end = start + self.matched;
        row.marks.push((start..end, Mark::Matched));
        if let Some(pair) = self.compared {
            row.marks.push((
                end..end + 1,
                if pair.equal {
                    Mark::Equal
                } else {
                    Mark::Unequal
                },
            ));
        }
    }

    /// The column where the action is.
    pub fn focus(&self) -> usize {
        self.shift + self.matched
    }

    /// At most `room` columns around the action.
    pub fn window(&self, rows: &[Row], room: usize) -> Range<usize> {
        let total = rows
            .iter()
            .map(|row| row.offset + row.filled)
            .max()
            .unwrap_or(0);
        let end = (self.focus() + 1 + room / 4).max(room).min(total);
        end.saturating_sub(room)..end
    }
}

impl Trace {
    /// The terminal columns that the widest cell of any scene needs.
    pub fn widest_cell(&self) -> usize {
        let lanes = self.scenes.iter().flat_map(Scene::lanes);
        lanes
            .flat_map(|lane| lane.cells)
            .map(|cell| cell.width())
            .max()
            .unwrap_or(1)
    }

    /// Such as `Step 14 of 21: searching (comparisons: table 7, search 6)`.
    pub fn heading(&self, index: usize) -> String {
        let step = &self.steps[index];
        let Counts { table, search } = step.counts;
        let total = self.counts();
        let tally = match (total.table, total.search) {
            (0, _) => search.to_string(),
            (_, 0) => table.to_string(),
            _ => format!("table {table}, search {search}"),
        };
        let doing = match step.phase {
            Phase::Table => "building the table",
            Phase::Search => "searching",
            Phase::Answer => "the answer",
        };
        format!(
            "Step {} of {}: {doing} (comparisons: {tally})",
            index + 1,
            self.steps.len()
        )
    }
}
