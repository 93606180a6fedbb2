//! The edits found so far, and what every rule needs to know.

use std::ops::Range;

use crate::code::Code;
use crate::splice::{self, TextEdit};
use crate::variables::{Role, Variable, Variables};

#[derive(Clone, Debug)]
pub struct Edit {
    splices: Vec<TextEdit>,
    /// Where a teacher would point, counted from 1.
    pub line: usize,
    /// What was wrong, in words that follow "The slip:".
    pub slip: &'static str,
    /// 10 for the commonest slips, and more for rarer ones and larger changes.
    pub cost: u32,
}

impl Edit {
    pub fn apply(&self, source: &str) -> String {
        splice::apply(source, &self.splices)
    }

    pub(super) fn growth(&self) -> isize {
        self.splices
            .iter()
            .map(|(bytes, text)| text.len() as isize - bytes.len() as isize)
            .sum()
    }
}

pub struct Draft<'a> {
    pub code: &'a Code<'a>,
    pub variables: std::rc::Rc<Variables<'a>>,
    /// Those that may be edited, each function's heading too.
    pub statements: Vec<usize>,
    pub edits: Vec<Edit>,
}

impl<'a> Draft<'a> {
    pub fn new(code: &'a Code<'a>, names: &[&str]) -> Self {
        let reached = code.reached_from(names);
        let is_reached = |&index: &usize| {
            code.ancestry(index)
                .any(|outer| reached.binary_search(&outer).is_ok())
        };
        let only_prints = |index: usize| {
            matches!(
                code.keyword(index),
                "print" | "println" | "printf" | "cout" | "System" | "console" | "fmt" | "dbg"
            )
        };
        let statements = (1..code.statements.len())
            .filter(is_reached)
            .filter(|&index| !only_prints(index))
            .collect();
        Self {
            code,
            variables: Variables::of(code).into(),
            statements,
            edits: Vec::new(),
        }
    }

    /// The heads of the statements, without those of functions.
    pub fn heads(&self) -> Vec<Range<usize>> {
        let plain = self
            .statements
            .iter()
            .filter(|&&index| !self.code.is_function(index));
        // What follows a body, as in `let x = if a { b } else { c };`, counts as well.
        let parts = plain.flat_map(|&index| {
            let statement = &self.code.statements[index];
            let tail = statement
                .body
                .as_ref()
                .map_or(0..0, |body| body.end + 1..statement.tokens.end);
            [statement.head.clone(), tail]
        });
        parts.filter(|part| !part.is_empty()).collect()
    }

    pub fn tokens(&self) -> Vec<usize> {
        self.heads().into_iter().flatten().collect()
    }

    /// `at` is the token to point at.
    pub fn add(&mut self, cost: u32, slip: &'static str, at: usize, splices: Vec<TextEdit>) {
        let line = self.code.tokens[at.min(self.code.tokens.len() - 1)].line;
        self.edits.push(Edit {
            splices,
            line,
            slip,
            cost,
        });
    }

    pub fn replace(
        &mut self,
        cost: u32,
        slip: &'static str,
        tokens: Range<usize>,
        text: impl Into<String>,
    ) {
        self.add(
            cost,
            slip,
            tokens.start,
            vec![(self.code.bytes(tokens), text.into())],
        );
    }

    /// The tokens of the outermost function around a statement.
    pub fn function_around(&self, statement: usize) -> Range<usize> {
        self.code.statements[self.code.function_of(statement).unwrap_or(statement)]
            .tokens
            .clone()
    }

    /// Whether an integer is given one value, which is no small number, and keeps it: a length, say.
    pub fn is_fixed(&self, variable: &Variable, statement: usize) -> bool {
        let code = self.code;
        let writes = variable.writes(code, self.function_around(statement));
        let is_counter = |&at: &usize| {
            let owner = code.owner(at);
            code.is_loop(owner)
                && code.statements[owner]
                    .head
                    .clone()
                    .take(4)
                    .any(|first| first == at)
                && code.keyword(owner) == "for"
        };
        let starts_small = |&at: &usize| {
            let declaration = code.statements[code.owner(at)].head.clone();
            let equals = code
                .find_outer(at..declaration.end, &["=", ":="])
                .filter(|_| code.before(at) != "[");
            let first = code
                .split(
                    equals.map_or(0..0, |at| at + 1..declaration.end),
                    &[",", ";"],
                )
                .into_iter()
                .next();
            let is_target = matches!(code.text(at + 1), "=" | ":=" | "," | ":");
            is_target
                && first
                    .and_then(|value| code.literal(value))
                    .is_some_and(|value| value.abs() <= 2)
        };
        let mut uses = variable
            .uses
            .iter()
            .filter(|at| self.function_around(statement).contains(at));
        variable.role == Role::Integer
            && writes.len() <= 1
            && !uses.any(|at| is_counter(at) || starts_small(at))
    }
}
