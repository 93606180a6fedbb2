//! Lays a step out as rows of marked cells. The views differ only in how they draw these.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use crate::model::{Phase, Scene, Step, Trace};
use crate::symbol::Symbol;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Text,
    Pattern,
    Table,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    Matched,
    Equal,
    Unequal,
    Consulted,
    Written,
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Pattern => "pattern",
            Self::Table => "table",
        }
    }
}

impl Mark {
    pub fn name(self) -> &'static str {
        match self {
            Self::Matched => "matched",
            Self::Equal => "equal",
            Self::Unequal => "unequal",
            Self::Consulted => "consulted",
            Self::Written => "written",
        }
    }
}

/// A row's content, which holds for a whole scene.
pub struct Lane {
    pub kind: Kind,
    pub label: String,
    pub cells: Vec<String>,
}

/// A lane's state at one step. Ranges index the lane's cells.
#[derive(Default)]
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
        let symbols = |kind, strip: &crate::model::Strip| Lane {
            kind,
            label: strip.label.to_string(),
            cells: strip.symbols.iter().copied().map(Symbol::glyph).collect(),
        };
        let mut lanes = vec![symbols(Kind::Text, &self.text)];
        lanes.extend(
            self.pattern
                .iter()
                .map(|pattern| symbols(Kind::Pattern, pattern)),
        );
        let numbers = |label: &str, numbers: &[isize]| Lane {
            kind: Kind::Table,
            label: label.into(),
            cells: numbers.iter().map(isize::to_string).collect(),
        };
        // The one in use is `table`, as the code calls it. `nextval` is made from `next`.
        lanes.extend(self.tables.iter().enumerate().map(|(index, (_, table))| {
            numbers(
                if index + 1 == self.tables.len() {
                    "table"
                } else {
                    "next"
                },
                table,
            )
        }));
        if self.tables_follow_text {
            lanes.rotate_right(self.tables.len());
        }
        lanes.extend(self.rows.iter().map(|(label, cells)| Lane {
            kind: Kind::Table,
            label: label.clone(),
            cells: cells.clone(),
        }));
        lanes
    }

    /// What the first column is called.
    pub fn first_index(&self) -> usize {
        self.tables
            .last()
            .map_or(0, |(convention, _)| convention.first_index())
    }

    /// The text's indices, as its reader counts them.
    pub fn ruler(&self, column: usize) -> String {
        (column
            + if self.tables_follow_text {
                self.first_index()
            } else {
                0
            })
        .to_string()
    }
}

impl Step {
    /// One row for each of the scene's lanes.
    pub fn rows(&self, scene: &Scene, lanes: &[Lane]) -> Vec<Row> {
        let table_in_use = lanes.iter().rposition(|lane| lane.kind == Kind::Table);
        let is_in_use = |index: usize| Some(index) == table_in_use || !scene.rows.is_empty();
        let row = |(index, lane): (usize, &Lane)| {
            let mut row = Row {
                filled: lane.cells.len(),
                ..Row::default()
            };
            let end = self.shift + self.matched;
            match lane.kind {
                Kind::Text => {
                    self.mark_symbols(&mut row, self.shift);
                    row.underlines
                        .extend(self.border().map(|kept| end - kept..end));
                    row.underlines.extend(self.blocks.iter().cloned());
                }
                // How far the copy is shifted is the answer.
                Kind::Pattern if self.is_a_question && scene.tables_follow_text => row.filled = 0,
                Kind::Pattern => {
                    row.offset = self.shift;
                    self.mark_symbols(&mut row, 0);
                    row.underlines.extend(self.border().map(|kept| 0..kept));
                }
                Kind::Table if is_in_use(index) => {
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

    fn mark_symbols(&self, row: &mut Row, start: usize) {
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

    /// The names that our solutions use, each with its value as the step's line is reached.
    pub(crate) fn variables(&self, scene: &Scene) -> Vec<(String, String)> {
        let Some(pair) = self.compared else {
            return Vec::new();
        };
        let convention = scene.tables.last().map(|(convention, _)| *convention);
        let length = pair.pattern as isize + convention.map_or(0, |convention| convention.offset());
        let is_skipping = scene.phase == Phase::Table && scene.tables.len() > 1;
        // An entry is written once the variables have moved on from the comparison.
        let written = self
            .written
            .zip(scene.tables.last())
            .filter(|_| !is_skipping);
        let (end, length) = written.map_or((pair.text, length), |(index, (_, table))| {
            (index, table[index])
        });
        let values = [
            ("start", self.shift.to_string()),
            ("index", pair.text.to_string()),
            ("end", end.to_string()),
            ("character", scene.text.symbols[pair.text].glyph()),
            (
                "retry",
                if is_skipping {
                    pair.pattern as isize
                } else {
                    length
                }
                .to_string(),
            ),
            ("border", length.to_string()),
            ("matched", length.to_string()),
            ("last", length.to_string()),
            ("next", length.to_string()),
        ];
        values.map(|(name, value)| (name.into(), value)).into()
    }

    /// The column where the action is.
    pub fn focus(&self) -> usize {
        match &self.blocks[..] {
            [read] if self.is_a_question => read.end - 1,
            _ => self.shift + self.matched,
        }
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

    pub fn first_wrong_step(&self) -> Option<usize> {
        self.steps.iter().position(|step| step.correction.is_some())
    }
}
