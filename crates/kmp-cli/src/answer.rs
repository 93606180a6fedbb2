//! What a solution returns.

use std::fmt;

use serde::Serialize;

use crate::text;

/// Displays as LeetCode prints it: `2`, `true` or `"abab"`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Answer {
    Number(i64),
    Flag(bool),
    Text(String),
}

impl From<Option<usize>> for Answer {
    fn from(number: Option<usize>) -> Self {
        Self::Number(number.map_or(-1, |number| number as i64))
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&text::json(self))
    }
}
