//! The picture of a why, for a page to draw in cells and for a terminal to print as lines.

use std::fmt::{self, Display};

use kmp_trace::Mark;
use kmp_values::text::{self, align_left, align_right};
use unicode_width::UnicodeWidthStr;

#[derive(Debug)]
pub enum Picture {
    /// Each has a cell for every column.
    Rows(Vec<DrawnRow>),
    /// For a fixed-width font. It is empty where the sentence needs no picture.
    Lines(String),
}

#[derive(Debug)]
pub struct DrawnRow {
    pub kind: RowKind,
    pub label: String,
    pub cells: Vec<Cell>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RowKind {
    Indices,
    /// Characters or numbers of the input or the answer.
    Symbols,
    /// Says which symbols of the row below it match.
    Signs,
    /// Any other numbers, such as which copy a symbol is in.
    Numbers,
}

#[derive(Debug)]
pub enum Cell {
    /// Its text is empty where the row does not reach.
    Shown(String, Option<Mark>),
    /// Stands for columns that are left out.
    Gap { cuts_the_row: bool },
}

impl Cell {
    pub fn text(&self) -> &str {
        match self {
            Self::Shown(text, _) => text,
            Self::Gap { cuts_the_row: true } => "…",
            Self::Gap { .. } => " ",
        }
    }
}

impl Picture {
    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Lines(lines) if lines.is_empty())
    }
}

impl<T: Into<String>> From<T> for Picture {
    fn from(lines: T) -> Self {
        Self::Lines(lines.into())
    }
}

impl Display for Picture {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let rows = match self {
            Self::Lines(lines) => return out.write_str(lines),
            Self::Rows(rows) => rows,
        };
        let label_width = rows.iter().map(|row| row.label.width()).max().unwrap_or(0);
        let width_of = |column: usize| {
            let widths = rows.iter().map(|row| row.cells[column].text().width());
            widths.max().unwrap_or(0)
        };
        let line = |row: &DrawnRow| {
            let mut line = align_left(&row.label, label_width + 1);
            for (column, cell) in row.cells.iter().enumerate() {
                line += &align_right(cell.text(), width_of(column) + 1);
            }
            line.trim_end().to_string()
        };
        out.write_str(&text::join(rows.iter().map(line), "\n"))
    }
}
