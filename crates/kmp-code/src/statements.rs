//! Finds the statements among the tokens, and how they nest. An `else` is the sibling of its `if`.

use std::ops::Range;

use crate::dialect::{Blocks, Dialect};
use crate::tokens::{Kind, Token};

/// Anything deeper is left unread, so that no file overflows the stack.
const DEEPEST: usize = 48;
pub const CONTROLS: [&str; 14] = [
    "if", "elif", "else", "while", "for", "loop", "do", "switch", "match", "try", "catch",
    "except", "finally", "with",
];
const OPENERS_OF_BLOCKS: [&str; 13] = [
    "fn",
    "func",
    "function",
    "=>",
    "->",
    "class",
    "struct",
    "impl",
    "trait",
    "mod",
    "namespace",
    "interface",
    "enum",
];

#[derive(Clone, Debug, Default)]
pub struct Statement {
    pub tokens: Range<usize>,
    /// What comes before the body, or the whole statement if it has none.
    pub head: Range<usize>,
    /// Without its braces.
    pub body: Option<Range<usize>>,
    pub is_braced: bool,
    pub parent: usize,
    pub children: Vec<usize>,
}

struct Reader<'a> {
    source: &'a str,
    tokens: &'a [Token<'a>],
    partners: &'a [usize],
    dialect: &'a Dialect,
    statements: Vec<Statement>,
}

/// In the order of the text. The first stands for the whole file, and is its own parent.
pub fn read(
    source: &str,
    tokens: &[Token],
    partners: &[usize],
    dialect: &Dialect,
) -> Vec<Statement> {
    let file = Statement {
        tokens: 0..tokens.len(),
        body: Some(0..tokens.len()),
        ..Statement::default()
    };
    let mut reader = Reader {
        source,
        tokens,
        partners,
        dialect,
        statements: vec![file],
    };
    reader.block(0, 0..tokens.len(), 0);
    reader.statements
}

impl Reader<'_> {
    fn text(&self, at: usize) -> &str {
        self.tokens.get(at).map_or("", |token| token.text)
    }

    /// The index after this token, or after the brackets that it opens.
    fn after(&self, at: usize) -> usize {
        self.partners.get(at).map_or(at, |&partner| partner.max(at)) + 1
    }

    fn find(&self, mut range: Range<usize>, is_it: impl Fn(usize) -> bool) -> usize {
        while range.start < range.end && !is_it(range.start) {
            range.start = self.after(range.start);
        }
        range.start.min(range.end)
    }

    fn block(&mut self, parent: usize, mut range: Range<usize>, depth: usize) {
        while range.start < range.end && depth < DEEPEST {
            let is_label = matches!(self.text(range.start), "public" | "private" | "protected")
                && self.text(range.start + 1) == ":";
            range.start = match self.text(range.start) {
                ";" => range.start + 1,
                _ if is_label => range.start + 2,
                _ => self.statement(parent, range.clone(), depth),
            };
        }
    }

    /// Reads one statement from the start of `range`, and gives its end.
    fn statement(&mut self, parent: usize, range: Range<usize>, depth: usize) -> usize {
        let index = self.statements.len();
        self.statements.push(Statement::default());
        self.statements[parent].children.push(index);
        let (head_end, body, is_braced, end) = if self.dialect.blocks == Blocks::Indented {
            self.indented(index, range.clone(), depth + 1)
        } else {
            self.braced(index, range.clone(), depth + 1)
        };
        let end = end.max(range.start + 1);
        let children = std::mem::take(&mut self.statements[index].children);
        let head = range.start..if body.is_some() { head_end } else { end };
        self.statements[index] = Statement {
            tokens: range.start..end,
            head,
            body,
            is_braced,
            parent,
            children,
        };
        end
    }

    fn starts_a_line(&self, at: usize) -> bool {
        at == 0
            || (self.tokens[at - 1].last_line() < self.tokens[at].line && self.text(at - 1) != "\\")
    }

    fn column(&self, at: usize) -> usize {
        let before = &self.source[..self.tokens[at].start];
        before.len() - before.rfind('\n').map_or(0, |at| at + 1)
    }

    fn indented(&mut self, index: usize, range: Range<usize>, depth: usize) -> Shape {
        let start = range.start;
        let has_body =
            CONTROLS.contains(&self.text(start)) || matches!(self.text(start), "def" | "class");
        let stop = self.find(range.clone(), |at| {
            (at > start && self.starts_a_line(at))
                || self.text(at) == if has_body { ":" } else { ";" }
        });
        if !has_body || stop == range.end || self.text(stop) != ":" {
            return (stop, None, false, stop);
        }
        let column = self.column(start);
        let end = self.find(stop..range.end, |at| {
            self.starts_a_line(at) && self.column(at) <= column
        });
        self.block(index, stop + 1..end.max(stop + 1), depth);
        (stop + 1, Some(stop + 1..end.max(stop + 1)), false, end)
    }

    fn braced(&mut self, index: usize, range: Range<usize>, depth: usize) -> Shape {
        let start = range.start;
        if self.tokens[start].kind == Kind::Directive {
            return (start + 1, None, false, start + 1);
        }
        let is_control = CONTROLS.contains(&self.text(start))
            && !matches!(self.text(start + 1), "=" | "." | ":=");
        let stop = match (is_control, self.dialect.blocks) {
            (true, Blocks::Parenthesised) => self.end_of_condition(start).min(range.end),
            (true, _) => self.find(range.clone(), |at| self.text(at) == "{"),
            _ => self.find(range.clone(), |at| {
                self.opens_a_block(start, at) || self.ends(start, at)
            }),
        };
        let has_block = stop < range.end && self.text(stop) == "{" && self.partners[stop] > stop;
        if has_block {
            let close = self.partners[stop].min(range.end - 1);
            self.block(index, stop + 1..close, depth);
            let is_value = !is_control
                && (self.text(start) == "return"
                    || self.find(start..stop, |at| matches!(self.text(at), "=" | ":=")) < stop);
            let tail = close + 1..range.end;
            let end = if is_value {
                self.find(tail, |at| self.ends(start, at))
            } else {
                tail.start
            };
            return (
                stop,
                Some(stop + 1..close),
                true,
                self.with_semicolon(end, range.end),
            );
        }
        if !is_control || stop == range.end || self.text(stop) == ";" || depth >= DEEPEST {
            return (stop, None, false, self.with_semicolon(stop, range.end));
        }
        let (mut last, mut end) = (stop, self.statement(index, stop..range.end, depth));
        while end < range.end
            && self.text(end) == "else"
            && [last, last + 1].map(|at| self.text(at)).contains(&"if")
        {
            (last, end) = (end, self.statement(index, end..range.end, depth));
        }
        (stop, Some(stop..end), false, end)
    }

    fn with_semicolon(&self, at: usize, limit: usize) -> usize {
        at + usize::from(at < limit && self.text(at) == ";")
    }

    fn end_of_condition(&self, start: usize) -> usize {
        let keyword =
            start + usize::from(self.text(start) == "else" && self.text(start + 1) == "if");
        if self.text(keyword + 1) == "(" && self.text(keyword) != "else" {
            self.after(keyword + 1)
        } else {
            keyword + 1
        }
    }

    /// As against the braces of a list or a record.
    fn opens_a_block(&self, start: usize, at: usize) -> bool {
        let holds_statements = || {
            let inside = at + 1..self.partners[at];
            self.find(inside.clone(), |at| matches!(self.text(at), ";" | "return")) < inside.end
        };
        self.text(at) == "{"
            && (at == start
                || self.text(at - 1) == ")"
                || self.find(start..at, |at| OPENERS_OF_BLOCKS.contains(&self.text(at))) < at
                || holds_statements())
    }

    /// Whether the statement that began at `start` stops before this token.
    fn ends(&self, start: usize, at: usize) -> bool {
        let is_open = |at: usize, closed: &[&str]| {
            self.tokens[at].kind == Kind::Punctuation && !closed.contains(&self.text(at))
        };
        self.text(at) == ";"
            || (self.dialect.line_break_ends_a_statement
                && at > start
                && self.starts_a_line(at)
                && !is_open(at - 1, &[")", "]", "}", "++", "--"])
                && !is_open(at, &["++", "--", "(", "[", "*"]))
    }
}

/// Where the head ends, the body, whether it has braces, and where the statement ends.
type Shape = (usize, Option<Range<usize>>, bool, usize);
