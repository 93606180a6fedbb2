//! A pattern's finished tables: all six side by side, and a check of one that was worked by hand.

pub mod check;
pub mod entries;
pub mod grid;
