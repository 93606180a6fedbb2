//! What a solution takes and returns.

use std::fmt;

use anyhow::{Result, ensure};
use kmp_messages::{Message, id, message};
use serde::{Serialize, Serializer};

use crate::text;
use crate::tree::Tree;

const MAX_LENGTH: usize = 1_000_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Type {
    Text,
    Integer,
    Boolean,
    /// Of integers.
    List,
    /// It is written and kept as a [`Value::List`]. Only a solution gets it as nodes.
    LinkedList,
    Tree,
}

impl Type {
    pub fn in_words(self) -> Message {
        match self {
            Self::Text => id::type_string,
            Self::Integer => id::type_integer,
            Self::Boolean => id::type_boolean,
            Self::List | Self::LinkedList => id::type_list,
            Self::Tree => id::type_tree,
        }
    }

    /// How one is written.
    pub fn sample(self) -> &'static str {
        match self {
            Self::Text => "\"ab\"",
            Self::Integer => "2",
            Self::Boolean => "true",
            Self::List => "[1,0]",
            Self::LinkedList => "[1,2]",
            Self::Tree => "[1,null,2]",
        }
    }
}

/// Displays as LeetCode prints it: `2`, `true`, `"abab"` or `[1,null,2]`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Value {
    Text(String),
    Integer(i64),
    Boolean(bool),
    List(Vec<i32>),
    Tree(Tree),
    /// The JSON of what an untyped language can return, such as `None`. It is never right.
    Other(String),
}

/// Each accessor is for a value whose type a signature has settled, and panics on any other.
impl Value {
    pub fn text(&self) -> &str {
        match self {
            Self::Text(text) => text,
            other => panic!("{other} is no string"),
        }
    }

    pub fn bytes(&self) -> &[u8] {
        self.text().as_bytes()
    }

    pub fn integer(&self) -> i64 {
        match self {
            Self::Integer(number) => *number,
            other => panic!("{other} is no integer"),
        }
    }

    pub fn list(&self) -> &[i32] {
        match self {
            Self::List(numbers) => numbers,
            other => panic!("{other} is no list"),
        }
    }

    pub fn tree(&self) -> &Tree {
        match self {
            Self::Tree(tree) => tree,
            other => panic!("{other} is no tree"),
        }
    }
}

impl Value {
    pub fn kind(&self) -> Option<Type> {
        Some(match self {
            Self::Text(_) => Type::Text,
            Self::Integer(_) => Type::Integer,
            Self::Boolean(_) => Type::Boolean,
            Self::List(_) => Type::List,
            Self::Tree(_) => Type::Tree,
            Self::Other(_) => return None,
        })
    }

    /// Its bytes, numbers or nodes. Anything else counts as 0.
    pub fn size(&self) -> usize {
        match self {
            Self::Text(text) => text.len(),
            Self::List(numbers) => numbers.len(),
            Self::Tree(tree) => tree.nodes().len(),
            _ => 0,
        }
    }

    pub fn from_json(json: &str) -> Self {
        // Nearly every answer is plain, and the judge reads several hundred thousand.
        let quoted = json
            .strip_prefix('"')
            .and_then(|rest| rest.strip_suffix('"'));
        match (json, quoted) {
            ("true" | "false", _) => Self::Boolean(json == "true"),
            (_, Some(plain)) if !plain.contains('\\') => Self::Text(plain.into()),
            _ => (json.parse().map(Self::Integer).ok())
                .or_else(|| serde_json::from_str(json).map(Self::Text).ok())
                .or_else(|| serde_json::from_str(json).map(Self::List).ok())
                .unwrap_or_else(|| Self::Other(json.into())),
        }
    }
}

pub fn check_length(length: usize, unit: Message) -> Result<()> {
    ensure!(length <= MAX_LENGTH, message!(too_long, unit));
    Ok(())
}

/// LeetCode writes "none" as -1.
impl From<Option<usize>> for Value {
    fn from(number: Option<usize>) -> Self {
        Self::Integer(number.map_or(-1, |number| number as i64))
    }
}

impl From<usize> for Value {
    fn from(number: usize) -> Self {
        Self::Integer(number as i64)
    }
}

impl From<bool> for Value {
    fn from(flag: bool) -> Self {
        Self::Boolean(flag)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl Serialize for Value {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Text(text) => text.serialize(out),
            Self::Integer(number) => number.serialize(out),
            Self::Boolean(flag) => flag.serialize(out),
            Self::List(numbers) => numbers.serialize(out),
            Self::Tree(tree) => tree.level_order().serialize(out),
            Self::Other(json) => match serde_json::from_str::<serde_json::Value>(json) {
                Ok(value) => value.serialize(out),
                Err(_) => [json].serialize(out),
            },
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&text::json(self))
    }
}
