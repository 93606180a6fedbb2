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
    /// What an untyped language can return, such as `None`. It is never right.
    Other(serde_json::Value),
}

impl From<Option<usize>> for Answer {
    fn from(number: Option<usize>) -> Self {
        Self::Number(number.map_or(-1, |number| number as i64))
    }
}

impl From<serde_json::Value> for Answer {
    fn from(value: serde_json::Value) -> Self {
        match value {
            serde_json::Value::Bool(flag) => Self::Flag(flag),
            serde_json::Value::String(text) => Self::Text(text),
            other => other.as_i64().map_or(Self::Other(other), Self::Number),
        }
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&text::json(self))
    }
}
