//! One input, as the line that drivers read, with the right answer.
//!
//! A line has a space between its values. A string is its characters, and a list, linked or not,
//! has commas between its numbers. A tree is a list of three numbers a node: its value, and the
//! indices of its left and right child, or 0 for none. The root comes first.

use std::fmt::Write;

use kmp_messages::Message;
use kmp_values::{Node, Signature, Tree, Type, Value};

#[derive(Clone, Debug)]
pub struct Case {
    pub line: String,
    pub expected: Value,
    pub group: Message,
}

/// How large an input is. Every rule that depends on that asks this.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Scale {
    /// Every input this short is a case, or one just like it is.
    Tiny,
    /// No sensible method needs a millisecond for it.
    Short,
    Medium,
    /// A solution can be too slow for it without being stuck.
    Long,
    /// Too long to record, or to give a quadratic number of steps.
    Huge,
}

impl Scale {
    pub fn of(line: &str) -> Self {
        match line.len() {
            0..=10 => Self::Tiny,
            11..=64 => Self::Short,
            65..=200 => Self::Medium,
            201..=2400 => Self::Long,
            _ => Self::Huge,
        }
    }
}

impl Case {
    pub fn scale(&self) -> Scale {
        Scale::of(&self.line)
    }

    pub fn line_of(input: &[Value]) -> String {
        let mut line = String::new();
        for value in input {
            match value {
                Value::Text(text) => line += text,
                Value::List(numbers) => write_list(&mut line, numbers.iter().copied()),
                Value::Tree(tree) => {
                    let triple = |node: &Node| {
                        let [left, right] = node.children.map(|child| child.unwrap_or(0) as i32);
                        [node.value, left, right]
                    };
                    write_list(&mut line, tree.nodes().iter().flat_map(triple));
                }
                other => line += &other.to_string(),
            }
            line.push(' ');
        }
        line.pop();
        line
    }

    pub fn input_of(line: &str, signature: &Signature) -> Vec<Value> {
        let list = |field: &str| {
            Vec::from_iter(
                field
                    .split(',')
                    .filter_map(|number| number.parse::<i32>().ok()),
            )
        };
        let node = |triple: &[i32]| Node {
            value: triple[0],
            children: [triple[1], triple[2]].map(|child| (child > 0).then_some(child as usize)),
        };
        let fields = signature.parameters.iter().zip(line.split(' '));
        let values = fields.map(|(parameter, field)| match parameter.kind {
            Type::Text => field.into(),
            Type::List | Type::LinkedList => Value::List(list(field)),
            Type::Tree => Value::Tree(Tree::under(
                0,
                &Vec::from_iter(list(field).chunks(3).map(node)),
            )),
            Type::Integer | Type::Boolean => Value::from_json(field),
        });
        values.collect()
    }

    pub fn input(&self, signature: &Signature) -> Vec<Value> {
        Self::input_of(&self.line, signature)
    }
}

fn write_list(line: &mut String, numbers: impl Iterator<Item = i32>) {
    for (index, number) in numbers.enumerate() {
        if index > 0 {
            line.push(',');
        }
        // The largest lists are of single digits, and formatting is slow.
        match u8::try_from(number) {
            Ok(digit @ 0..=9) => line.push(char::from(b'0' + digit)),
            _ => drop(write!(line, "{number}")),
        }
    }
}

#[cfg(test)]
mod tests {
    use kmp_values::Parameter;
    use pretty_assertions::assert_eq;

    use super::*;

    #[test]
    fn every_type_survives_its_line() {
        const PARAMETERS: [Parameter; 4] = [
            Parameter::text("s", 0..=9),
            Parameter::new("nums", Type::List, 0..=9, 0..=9),
            Parameter::new("root", Type::Tree, 0..=9, 0..=9),
            Parameter::integer("k", 0..=9),
        ];
        let signature = Signature {
            method: "f",
            parameters: &PARAMETERS,
            returns: Type::Boolean,
        };
        let tree = Tree::from_level_order(&[Some(7), None, Some(-12)]).unwrap();
        let input = [
            "".into(),
            Value::List(vec![1, -1, 10]),
            Value::Tree(tree),
            Value::Integer(15),
        ];
        let line = Case::line_of(&input);
        assert_eq!(line, " 1,-1,10 7,0,1,-12,0,0 15");
        assert_eq!(Case::input_of(&line, &signature), input);
    }
}
