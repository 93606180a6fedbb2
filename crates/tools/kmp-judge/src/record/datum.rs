//! A value that a probe logged.

use std::fmt::{self, Display};

use kmp_messages::message;
use kmp_trace::Symbol;
use kmp_values::{Node, Tree, Value, text};
use serde_json::Value as Json;

use crate::protocol::MAX_ELEMENTS;

/// A sentence shows no more of a list or a string than this.
const MAX_SHOWN: usize = 16;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Datum {
    Null,
    Boolean(bool),
    Integer(i64),
    /// A fraction, or a number too large for an `Integer`, as it was logged.
    OtherNumber(String),
    /// A string, a character, or a list of characters.
    Text(String),
    List(Vec<Datum>),
    /// Of the integers behind a pointer, those that were seen to be written.
    Entries(Vec<Option<i64>>),
    /// The values of a linked list, from this node on. There is at least one.
    Linked(Vec<i32>),
    Tree(Tree),
    /// A collection of which only the length is known.
    Sized(usize),
    Unknown,
}

impl Datum {
    pub(super) fn parse(logged: &str) -> Self {
        match serde_json::from_str::<Json>(logged) {
            Ok(json) if json.is_f64() => Self::OtherNumber(logged.into()),
            json => json.map_or(Self::Unknown, |json| Self::of(&json)),
        }
    }

    fn of(json: &Json) -> Self {
        let number = |field: &str| json[field].as_u64().map(|number| number as usize);
        match json {
            Json::Null => Self::Null,
            Json::Bool(flag) => Self::Boolean(*flag),
            // An unsigned number that has wrapped round is the negative one that was meant.
            Json::Number(number) => number
                .as_i64()
                .or(number.as_u64().map(u64::cast_signed))
                .map_or(Self::Unknown, Self::Integer),
            Json::String(text) => Self::Text(text.clone()),
            Json::Array(elements) => {
                let characters = elements
                    .iter()
                    .map(|element| element.as_str().filter(|text| text.len() == 1));
                match characters.collect() {
                    Some(text) if !elements.is_empty() => Self::Text(text),
                    _ => Self::List(elements.iter().map(Self::of).collect()),
                }
            }
            Json::Object(fields) if fields.contains_key("linked") => {
                let values = serde_json::from_value(json["linked"].clone());
                values.map_or(Self::Unknown, Self::linked)
            }
            Json::Object(_) => match (json["tree"].as_array(), number("size"), number("index")) {
                (Some(preorder), ..) => tree_of(preorder),
                (_, Some(size), _) => Self::Sized(size),
                (.., Some(index @ ..MAX_ELEMENTS)) => {
                    Self::Entries([vec![None; index], vec![json["entry"].as_i64()]].concat())
                }
                _ => Self::Unknown,
            },
        }
    }

    pub(super) fn linked(values: Vec<i32>) -> Self {
        if values.is_empty() {
            Self::Null
        } else {
            Self::Linked(values)
        }
    }

    pub(crate) fn is_a_node(&self) -> bool {
        matches!(self, Self::Linked(_) | Self::Tree(_))
    }

    pub(crate) fn integer(&self) -> Option<i64> {
        match self {
            Self::Integer(number) => Some(*number),
            _ => None,
        }
    }

    /// As a condition would take it, in every language that allows that.
    pub(crate) fn truth(&self) -> Option<bool> {
        match self {
            Self::Boolean(flag) => Some(*flag),
            Self::Integer(number) => Some(*number != 0),
            Self::Null => Some(false),
            Self::Linked(_) | Self::Tree(_) => Some(true),
            _ => None,
        }
    }

    /// The entries of a table. `None` stands for one that is not known.
    pub(crate) fn entries(&self) -> Option<Vec<Option<i64>>> {
        match self {
            Self::List(elements) => Some(elements.iter().map(Self::integer).collect()),
            Self::Entries(entries) => Some(entries.clone()),
            _ => None,
        }
    }

    /// What a search could run over. One number is a sequence of one, as one character is.
    pub(crate) fn symbols(&self) -> Option<Vec<Symbol>> {
        match self {
            Self::Text(text) => Some(text.chars().map(Symbol::from).collect()),
            Self::Integer(number) => Some(vec![Symbol::Number(*number)]),
            _ => self
                .entries()?
                .into_iter()
                .map(|entry| entry.map(Symbol::Number))
                .collect(),
        }
    }

    pub(crate) fn length(&self) -> Option<usize> {
        match self {
            Self::Text(text) => Some(text.chars().count()),
            Self::List(elements) => Some(elements.len()),
            _ => None,
        }
        .filter(|&length| length < MAX_ELEMENTS)
    }

    /// In the problems' terms, where nothing is an empty tree.
    pub(crate) fn value(&self) -> Option<Value> {
        Some(match self {
            Self::Null => Value::Tree(Tree::default()),
            Self::Boolean(flag) => Value::Boolean(*flag),
            Self::Integer(number) => Value::Integer(*number),
            Self::Text(text) => Value::Text(text.clone()),
            Self::List(elements) => Value::List(
                elements
                    .iter()
                    .map(|element| element.integer()?.try_into().ok())
                    .collect::<Option<_>>()?,
            ),
            Self::Linked(values) => Value::List(values.clone()),
            Self::Tree(tree) => Value::Tree(tree.clone()),
            Self::OtherNumber(_) | Self::Entries(_) | Self::Sized(_) | Self::Unknown => {
                return None;
            }
        })
    }
}

impl Display for Datum {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let listed = |mut words: Vec<String>| {
            if words.len() > MAX_SHOWN {
                words.splice(MAX_SHOWN - 1.., ["…".into()]);
            }
            format!("[{}]", words.join(", "))
        };
        let or = |missing: &str, number: Option<i64>| {
            number.map_or(missing.into(), |number| number.to_string())
        };
        let shown = match self {
            Self::Null => "null".into(),
            Self::Boolean(flag) => flag.to_string(),
            Self::Integer(number) => number.to_string(),
            Self::OtherNumber(digits) => digits.clone(),
            Self::Text(text) => match text.char_indices().nth(2 * MAX_SHOWN) {
                Some((cut, _)) => format!("\"{}…\"", text::visible(&text[..cut])),
                None => format!("\"{}\"", text::visible(text)),
            },
            Self::List(elements) => listed(elements.iter().map(Self::to_string).collect()),
            Self::Entries(entries) => listed(entries.iter().map(|&entry| or("?", entry)).collect()),
            Self::Linked(values) => listed(values.iter().map(i32::to_string).collect()),
            Self::Tree(tree) => listed(
                tree.level_order()
                    .into_iter()
                    .map(|value| or("null", value.map(i64::from)))
                    .collect(),
            ),
            Self::Sized(size) => message!(elements_not_shown, size),
            Self::Unknown => "?".into(),
        };
        out.write_str(&shown)
    }
}

fn tree_of(preorder: &[Json]) -> Datum {
    let mut nodes: Vec<Node> = Vec::new();
    // The places that still wait for a child or a null: each a node, and a side.
    let mut waiting: Vec<(usize, usize)> = Vec::new();
    for value in preorder {
        let place = waiting.pop();
        let Some(value) = value.as_i64() else {
            continue;
        };
        if let Some((parent, side)) = place {
            nodes[parent].children[side] = Some(nodes.len());
        }
        waiting.extend([(nodes.len(), 1), (nodes.len(), 0)]);
        nodes.push(Node {
            value: value as i32,
            children: [None; 2],
        });
    }
    if nodes.is_empty() {
        Datum::Null
    } else {
        Datum::Tree(Tree::under(0, &nodes))
    }
}

#[cfg(test)]
mod tests {
    use pretty_assertions::assert_eq;
    use rstest::rstest;

    use super::Datum;

    #[rstest]
    #[case(r#"["a","b"]"#, r#""ab""#)]
    #[case("[0,null,2]", "[0, null, 2]")]
    #[case("18446744073709551615", "-1")]
    #[case("1.5e+21", "1.5e+21")]
    #[case(r#"{"tree":[1,null,2,3,null,null,null]}"#, "[1, null, 2, 3]")]
    #[case(r#"{"tree":[null]}"#, "null")]
    #[case(r#"{"linked":[4,2]}"#, "[4, 2]")]
    #[case(r#"{"linked":[]}"#, "null")]
    #[case(r#"{"index":2,"entry":1}"#, "[?, ?, 1]")]
    #[case(r#"{"size":3}"#, "(a collection of 3 elements)")]
    #[case(r#""\u001b[2J""#, r#""\u{1b}[2J""#)]
    #[case("Chars(['a'])", "?")]
    fn a_logged_value_is_read_and_shown(#[case] logged: &str, #[case] shown: &str) {
        assert_eq!(Datum::parse(logged).to_string(), shown);
    }
}
