//! Lays all six tables out under the characters.

use unicode_width::UnicodeWidthStr;

use crate::convention::Convention;
use crate::style::{BOLD, DIM, paint};
use kmp_messages::message;
use kmp_values::text;

const LABEL_COLUMNS: usize = 16;

/// A pattern that is wider than `columns` goes on in further blocks.
pub fn render(pattern: &[char], columns: Option<usize>) -> String {
    let tables = Vec::from_iter(
        Convention::all()
            .iter()
            .map(|convention| convention.table(pattern)),
    );
    let widest_character = pattern
        .iter()
        .map(|&character| text::glyph(character).width())
        .max();
    let cell = 1 + widest_character
        .unwrap_or(0)
        .max(pattern.len().to_string().len())
        .max(2);
    let per_block = columns
        .map_or(pattern.len(), |columns| {
            columns.saturating_sub(LABEL_COLUMNS) / cell
        })
        .max(1);

    let blocks = (0..pattern.len().max(1)).step_by(per_block).map(|start| {
        let row = |label: &str, entry: &dyn Fn(usize) -> String| {
            let cells = (start..pattern.len().min(start + per_block))
                .map(|index| text::align_right(&entry(index), cell));
            let row = text::align_left(label, LABEL_COLUMNS) + &String::from_iter(cells);
            row.trim_end().to_string()
        };
        let mut rows = vec![
            paint(DIM, &row(&message!(lane_index), &|index| index.to_string())),
            paint(
                BOLD,
                &row(&message!(lane_character), &|index| {
                    text::glyph(pattern[index])
                }),
            ),
        ];
        for (convention, table) in Convention::all().iter().zip(&tables) {
            rows.push(row(convention.name(), &|index| table[index].to_string()));
        }
        rows.join("\n") + "\n"
    });
    text::join(blocks, "\n")
}
