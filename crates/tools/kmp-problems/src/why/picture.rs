//! Draws rows of cells in columns, under their indices.

use std::collections::BTreeSet;
use std::ops::Range;

use kmp_values::text::{self, align_right};
use unicode_width::UnicodeWidthStr;

/// A picture with more columns than this is shown as a window around each point of interest.
const MAX_COLUMNS: usize = 22;
/// How far a window reaches on each side.
const WINDOW_RADIUS: usize = 4;
/// A greater index is written only at a point of interest, since it would spread the columns.
const GREATEST_PLAIN_INDEX: usize = 99;

pub(crate) struct Row<'a> {
    label: String,
    columns: Range<usize>,
    /// Given a column. Only those that are shown are asked for.
    cell: Box<dyn Fn(usize) -> String + 'a>,
}

impl<'a> Row<'a> {
    pub(crate) fn new(
        label: &str,
        columns: Range<usize>,
        cell: impl Fn(usize) -> String + 'a,
    ) -> Self {
        Self {
            label: label.into(),
            columns,
            cell: Box::new(cell),
        }
    }

    fn at(&self, column: usize) -> String {
        match self.columns.contains(&column) {
            true => (self.cell)(column),
            false => String::new(),
        }
    }
}

/// The columns in `points` are always shown.
pub(crate) fn draw(mut rows: Vec<Row>, points: &[usize]) -> String {
    let end = rows.iter().map(|row| row.columns.end).max().unwrap_or(0);
    let points = points.to_vec();
    let shown = shown_columns(end, &points);
    rows.insert(
        0,
        Row::new("", 0..end, move |column| {
            match column <= GREATEST_PLAIN_INDEX || points.contains(&column) {
                true => column.to_string(),
                false => String::new(),
            }
        }),
    );
    let label_width = rows.iter().map(|row| row.label.width()).max().unwrap_or(0);
    let mut lines = Vec::from_iter(
        rows.iter()
            .map(|row| kmp_values::text::align_left(&row.label, label_width + 1)),
    );
    let mut next = 0;
    for column in shown.into_iter().chain([end]) {
        let width = rows
            .iter()
            .map(|row| row.at(column).width())
            .max()
            .unwrap_or(0);
        for (line, row) in lines.iter_mut().zip(&rows) {
            if next < column {
                let is_cut =
                    !row.label.is_empty() && row.columns.start < column && next < row.columns.end;
                *line += if is_cut { " …" } else { "  " };
            }
            *line += &align_right(&row.at(column), width + 1);
        }
        next = column + 1;
    }
    text::join(lines.iter().map(|line| line.trim_end()), "\n")
}

fn shown_columns(end: usize, points: &[usize]) -> BTreeSet<usize> {
    if end <= MAX_COLUMNS {
        return (0..end).collect();
    }
    let window =
        |&point: &usize| point.saturating_sub(WINDOW_RADIUS)..end.min(point + WINDOW_RADIUS + 1);
    points.iter().flat_map(window).collect()
}
