//! Functions, classes and constants: their names, and which of them a method leads to.

use std::collections::BTreeSet;
use std::ops::Range;

use crate::code::Code;
use crate::splice::{self, TextEdit};
use crate::tokens::Kind;

const OPENERS_OF_CLASSES: [&str; 9] = [
    "class",
    "struct",
    "impl",
    "trait",
    "mod",
    "namespace",
    "interface",
    "enum",
    "record",
];
const CONSTRUCTORS: [&str; 2] = ["__init__", "constructor"];

impl<'a> Code<'a> {
    /// The word that makes a statement a class, a module or the like.
    pub fn class_word(&self, statement: usize) -> Option<usize> {
        let head = self.statements[statement].head.clone();
        self.statements[statement].body.as_ref()?;
        let word = self.find_outer(head.clone(), &OPENERS_OF_CLASSES)?;
        // In C, `struct Node* make(…) {` is a function. In Python, `class A(B):` is none.
        let is_function = self.text(word) != "class"
            && self.text(word) != "record"
            && self.parameters(statement).is_some();
        (!is_function).then_some(word)
    }

    pub fn is_function(&self, statement: usize) -> bool {
        let this = &self.statements[statement];
        statement > 0
            && this.body.is_some()
            && !self.is_control(statement)
            && self.class_word(statement).is_none()
            && self
                .find_outer(this.head.clone(), &["(", "=>", "|", "||"])
                .is_some()
            && self
                .find_outer(this.head.clone(), &["if", "match"])
                .is_none()
    }

    /// The tokens between the parentheses that follow a function's name.
    pub fn parameters(&self, statement: usize) -> Option<Range<usize>> {
        let mut openings = self
            .outer(self.statements[statement].head.clone())
            .filter(|&at| self.text(at) == "(");
        let is_its_own = |&at: &usize| {
            let is_receiver = self.before(at) == "func" && self.text(self.after(at) + 1) == "(";
            !is_receiver && self.before(at) != "pub" && self.text(at.wrapping_sub(2)) != "@"
        };
        openings.find(is_its_own).map(|at| at + 1..self.partner(at))
    }

    /// The token that names what a statement declares or assigns.
    pub fn name_token(&self, statement: usize) -> Option<usize> {
        let head = self.statements[statement].head.clone();
        let word = |at: usize| self.is(at, Kind::Word).then_some(at);
        let is_type = self.keyword(statement) == "type";
        if let Some(class) = self.class_word(statement).filter(|_| !is_type) {
            return word(class + 1);
        }
        let openers = ["fn", "def", "function", "func", "let", "var", "type"];
        let equals = self.find_outer(head.clone(), &["=", ":="]);
        let named_first = self.find_outer(head.start..equals.unwrap_or(head.end), &openers);
        if let Some(name) =
            named_first.and_then(|at| word(at + 1 + usize::from(self.text(at + 1) == "mut")))
        {
            return Some(name);
        }
        let end = match (equals, self.parameters(statement)) {
            (None, Some(parameters)) => parameters.start - 1,
            _ => self.find_outer(head.clone(), &["=", ":=", ":", ";"])?,
        };
        self.outer(head.start..end).filter_map(word).last()
    }

    pub fn name(&self, statement: usize) -> &'a str {
        self.name_token(statement).map_or("", |at| self.text(at))
    }

    pub fn functions_named(&self, name: &str) -> Vec<usize> {
        (1..self.statements.len())
            .filter(|&index| self.is_function(index) && self.name(index) == name)
            .collect()
    }

    pub fn declares_class(&self, name: &str) -> bool {
        (1..self.statements.len())
            .any(|index| self.class_word(index).is_some() && self.name(index) == name)
    }

    /// The outermost function that a statement is in.
    pub(crate) fn function_of(&self, statement: usize) -> Option<usize> {
        self.ancestry(statement)
            .filter(|&outer| self.is_function(outer))
            .last()
    }

    /// The functions and constants that the method, under any of its `names`, may use.
    pub(crate) fn reached_from(&self, names: &[&str]) -> Vec<usize> {
        let is_declaration = |&index: &usize| {
            let is_constant = || {
                self.simple(index)
                    .is_some_and(|tokens| self.find_outer(tokens, &["=", "["]).is_some())
            };
            (self.is_function(index) || is_constant())
                && self.function_of(self.statements[index].parent).is_none()
        };
        let mut unreached = Vec::from_iter((1..self.statements.len()).filter(is_declaration));
        let mut words = BTreeSet::from_iter(names.iter().copied().chain(CONSTRUCTORS));
        let mut reached = Vec::new();
        loop {
            let before = reached.len();
            reached.extend(unreached.extract_if(.., |index| words.contains(self.name(*index))));
            if reached.len() == before {
                reached.sort_unstable();
                return reached;
            }
            for &index in &reached[before..] {
                words.extend(
                    self.statements[index]
                        .tokens
                        .clone()
                        .map(|at| self.text(at)),
                );
            }
        }
    }

    /// The classes and functions that a later one of the same name and place would clash with.
    pub fn superseded(&self) -> Vec<usize> {
        let head = |index: usize| {
            Vec::from_iter(self.statements[index].head.clone().map(|at| self.text(at)))
        };
        let mut later = BTreeSet::new();
        let is_superseded = |&index: &usize| {
            let is_type = self
                .class_word(index)
                .is_some_and(|word| matches!(self.text(word), "class" | "struct"));
            let identity = match () {
                // An attribute may leave one of the two out.
                () if self.keyword(index) == "#" => return false,
                () if is_type && !self.name(index).is_empty() => vec![self.name(index)],
                () if self.is_function(index) && self.function_of(index) == Some(index) => {
                    head(index)
                }
                () => return false,
            };
            let place = Vec::from_iter(self.ancestry(index).skip(1).map(head));
            !later.insert((place, identity))
        };
        let all = Vec::from_iter((1..self.statements.len()).rev().filter(is_superseded));
        let is_outermost = |index: &usize| {
            !self
                .ancestry(*index)
                .skip(1)
                .any(|outer| all.contains(&outer))
        };
        all.iter().copied().filter(is_outermost).collect()
    }

    /// Spaces in place of these tokens, so that nothing after them moves.
    pub fn blank(&self, tokens: Range<usize>) -> TextEdit {
        (
            self.bytes(tokens.clone()),
            splice::blanked(self.spelling(tokens)),
        )
    }

    /// Adds `suffix` to each name that the file declares at its top, so that copies can share a program.
    pub fn rename_top_level(&self, suffix: &str) -> Vec<TextEdit> {
        let mut names = BTreeSet::new();
        for &index in &self.statements[0].children {
            let Range { start, end } = self.statements[index].tokens;
            let is_method = self.text(start) == "func" && self.text(start + 1) == "(";
            let is_group =
                matches!(self.text(start), "const" | "var") && self.text(start + 1) == "(";
            if is_group {
                let starts_a_line = |&at: &usize| {
                    self.tokens[at - 1].line < self.tokens[at].line || self.before(at) == ","
                };
                names.extend(
                    self.outer(start + 2..end - 1)
                        .filter(starts_a_line)
                        .map(|at| self.text(at)),
                );
            } else if !is_method && !matches!(self.text(start), "import" | "package") {
                names.insert(self.name(index));
                let declarators = self
                    .outer(start..end)
                    .filter(|&at| at > start && matches!(self.before(at), "," | "}"));
                names.extend(
                    declarators.map(|at| self.text(at + usize::from(self.text(at) == "*"))),
                );
            }
        }
        let is_renamed = |&at: &usize| {
            let is_member = matches!(self.before(at), "." | "->");
            self.is(at, Kind::Word)
                && names.contains(self.text(at))
                && !is_member
                && self.text(at) != "TreeNode"
        };
        let renamed = (0..self.tokens.len()).filter(is_renamed);
        renamed
            .map(|at| splice::insertion(self.tokens[at].end(), suffix))
            .collect()
    }
}
