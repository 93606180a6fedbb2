//! What a function takes, within which limits, and what it returns.

use std::ops::RangeInclusive;

use kmp_messages::{Message, id, message};

use crate::text;
use crate::value::{Type, Value};

pub struct Parameter {
    /// As LeetCode's examples spell it.
    pub name: &'static str,
    pub kind: Type,
    /// Its characters, numbers or nodes.
    pub sizes: RangeInclusive<usize>,
    /// The integer itself, or each number in it.
    pub numbers: RangeInclusive<i32>,
    /// What a string is made of.
    pub letters: RangeInclusive<u8>,
}

impl Parameter {
    pub const fn new(
        name: &'static str,
        kind: Type,
        sizes: RangeInclusive<usize>,
        numbers: RangeInclusive<i32>,
    ) -> Self {
        Self {
            name,
            kind,
            sizes,
            numbers,
            letters: b'a'..=b'z',
        }
    }

    pub const fn text(name: &'static str, sizes: RangeInclusive<usize>) -> Self {
        Self::new(name, Type::Text, sizes, 0..=0)
    }

    pub const fn capitals(name: &'static str, sizes: RangeInclusive<usize>) -> Self {
        Self {
            letters: b'A'..=b'Z',
            ..Self::text(name, sizes)
        }
    }

    pub const fn integer(name: &'static str, numbers: RangeInclusive<i32>) -> Self {
        Self::new(name, Type::Integer, 0..=0, numbers)
    }

    /// The first number in the value that is outside this parameter's range.
    pub fn stray_number(&self, value: &Value) -> Option<i64> {
        let range = i64::from(*self.numbers.start())..=i64::from(*self.numbers.end());
        let is_stray = |number: &i64| !range.contains(number);
        match value {
            Value::Integer(number) => Some(*number).filter(is_stray),
            Value::List(numbers) => numbers.iter().map(|&number| number.into()).find(is_stray),
            Value::Tree(tree) => tree
                .nodes()
                .iter()
                .map(|node| node.value.into())
                .find(is_stray),
            _ => None,
        }
    }

    pub fn allows(&self, value: &Value) -> bool {
        self.sizes.contains(&value.size())
            && match value {
                // A fold, unlike `all`, has no branch a character.
                Value::Text(text) => text
                    .bytes()
                    .fold(true, |all, letter| all & self.letters.contains(&letter)),
                _ => self.stray_number(value).is_none(),
            }
    }

    fn takes_capitals(&self) -> bool {
        self.letters.contains(&b'A')
    }

    fn sample(&self) -> String {
        match self.takes_capitals() {
            true => self.kind.sample().to_uppercase(),
            false => self.kind.sample().into(),
        }
    }

    fn letters_in_words(&self) -> Message {
        if self.takes_capitals() {
            id::capital_letters
        } else {
            id::small_letters
        }
    }

    fn limits(&self) -> String {
        let (name, shortest, longest) = (self.name, self.sizes.start(), self.sizes.end());
        let (least, most) = (self.numbers.start(), self.numbers.end());
        match self.kind {
            Type::Text => message!(
                limits_of_a_string,
                name,
                shortest,
                longest,
                letters = self.letters_in_words()
            ),
            Type::List => message!(limits_of_a_list, name, shortest, longest, least, most),
            Type::LinkedList | Type::Tree => {
                message!(limits_of_nodes, name, shortest, longest, least, most)
            }
            Type::Integer | Type::Boolean => message!(limits_of_a_number, name, least, most),
        }
    }
}

pub struct Signature {
    /// In camel case, as every language but Rust spells it.
    pub method: &'static str,
    pub parameters: &'static [Parameter],
    pub returns: Type,
}

impl Signature {
    pub fn allows(&self, input: &[Value]) -> bool {
        let mut pairs = self.parameters.iter().zip(input);
        pairs.all(|(parameter, value)| parameter.allows(value))
    }

    /// The greatest size that any parameter allows.
    pub fn longest(&self) -> usize {
        let sizes = self
            .parameters
            .iter()
            .map(|parameter| *parameter.sizes.end());
        sizes.max().unwrap_or(0)
    }

    pub fn takes(&self, kind: Type) -> bool {
        self.parameters
            .iter()
            .any(|parameter| parameter.kind == kind)
    }

    /// Whether a string of the input could hold this letter.
    pub fn has_letter(&self, letter: u8) -> bool {
        let mut parameters = self.parameters.iter();
        parameters.any(|parameter| parameter.letters.contains(&letter))
    }

    pub fn takes_only_strings(&self) -> bool {
        self.parameters
            .iter()
            .all(|parameter| parameter.kind == Type::Text)
    }

    /// What the sizes count.
    pub fn unit(&self) -> Message {
        match self.parameters[0].kind {
            Type::List => id::unit_numbers,
            Type::LinkedList | Type::Tree => id::unit_nodes,
            _ => id::unit_characters,
        }
    }

    pub fn limits(&self) -> String {
        let sizes = &self.parameters[0].sizes;
        if self.takes_only_strings()
            && self
                .parameters
                .iter()
                .all(|parameter| parameter.sizes == *sizes)
        {
            return message!(
                limits_of_each_string,
                shortest = sizes.start(),
                longest = sizes.end(),
                letters = self.parameters[0].letters_in_words()
            );
        }
        text::join(
            self.parameters.iter().map(Parameter::limits),
            &message!(clause_separator),
        )
    }

    /// Such as `haystack and needle`.
    pub fn names(&self) -> String {
        text::list(
            self.parameters.iter().map(|parameter| parameter.name),
            id::list_and,
        )
    }

    /// Such as `haystack = "hello", needle = "ll"`.
    pub fn describe(&self, values: impl IntoIterator<Item = impl std::fmt::Display>) -> String {
        let pairs = self.parameters.iter().zip(values);
        text::join(
            pairs.map(|(parameter, value)| format!("{} = {value}", parameter.name)),
            ", ",
        )
    }

    pub(crate) fn sample(&self) -> String {
        self.describe(self.parameters.iter().map(Parameter::sample))
    }

    pub(crate) fn index_of(&self, name: &str) -> Option<usize> {
        let name = name.replace('_', "");
        self.parameters
            .iter()
            .position(|parameter| parameter.name.eq_ignore_ascii_case(&name))
    }
}
