//! Lays rows of cells out in columns, under their indices.

use std::collections::BTreeSet;
use std::ops::Range;

use kmp_trace::Mark;

use super::picture::{Cell, DrawnRow, Picture, RowKind};

/// A picture with more columns than this is shown as a window around each point of interest.
const MAX_COLUMNS: usize = 22;
/// How far a window reaches on each side.
const WINDOW_RADIUS: usize = 4;
/// A greater index is written only at a point of interest, since it would spread the columns.
const GREATEST_PLAIN_INDEX: usize = 99;

pub(crate) struct Row<'a> {
    kind: RowKind,
    label: String,
    columns: Range<usize>,
    /// Given a column. Only those that are shown are asked for.
    cell: Box<dyn Fn(usize) -> String + 'a>,
    marks: Vec<(Range<usize>, Mark)>,
}

impl<'a> Row<'a> {
    pub(crate) fn new(
        label: &str,
        columns: Range<usize>,
        cell: impl Fn(usize) -> String + 'a,
    ) -> Self {
        Self {
            kind: RowKind::Numbers,
            label: label.into(),
            columns,
            cell: Box::new(cell),
            marks: Vec::new(),
        }
    }

    pub(super) fn of_kind(self, kind: RowKind) -> Self {
        Self { kind, ..self }
    }

    pub(super) fn marked(self, marks: Vec<(Range<usize>, Mark)>) -> Self {
        Self { marks, ..self }
    }

    fn at(&self, column: usize) -> Cell {
        if !self.columns.contains(&column) {
            return Cell::Shown(String::new(), None);
        }
        let mark = self.marks.iter().find(|(span, _)| span.contains(&column));
        Cell::Shown((self.cell)(column), mark.map(|&(_, mark)| mark))
    }

    /// `end` is past the last column of any row.
    fn draw(self, shown: &BTreeSet<usize>, end: usize) -> DrawnRow {
        let (mut cells, mut next) = (Vec::new(), 0);
        for &column in shown.iter().chain([&end]) {
            if next < column {
                let reaches_into_it = self.columns.start < column && next < self.columns.end;
                let cuts_the_row = reaches_into_it && !self.label.is_empty();
                cells.push(Cell::Gap { cuts_the_row });
            }
            cells.extend((column < end).then(|| self.at(column)));
            next = column + 1;
        }
        DrawnRow {
            kind: self.kind,
            label: self.label,
            cells,
        }
    }
}

/// The columns in `points` are always shown.
pub(crate) fn draw(rows: Vec<Row>, points: &[usize]) -> Picture {
    let end = rows.iter().map(|row| row.columns.end).max().unwrap_or(0);
    let shown = shown_columns(end, points);
    let index = |column: usize| match column <= GREATEST_PLAIN_INDEX || points.contains(&column) {
        true => column.to_string(),
        false => String::new(),
    };
    let indices = Row::new("", 0..end, index).of_kind(RowKind::Indices);
    let mut drawn = vec![indices.draw(&shown, end)];
    drawn.extend(rows.into_iter().map(|row| row.draw(&shown, end)));
    Picture::Rows(drawn)
}

fn shown_columns(end: usize, points: &[usize]) -> BTreeSet<usize> {
    if end <= MAX_COLUMNS {
        return (0..end).collect();
    }
    let window =
        |&point: &usize| point.saturating_sub(WINDOW_RADIUS)..end.min(point + WINDOW_RADIUS + 1);
    points.iter().flat_map(window).collect()
}
