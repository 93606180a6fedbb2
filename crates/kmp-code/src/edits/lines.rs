//! Puts statements into a block and takes them out, in the layout that the file has.

use std::ops::Range;

use crate::code::Code;
use crate::dialect::Blocks;
use crate::splice::{TextEdit, insertion};

/// A place between the statements of a block.
#[derive(Clone, Copy, PartialEq)]
pub struct Slot {
    pub block: usize,
    /// How many of its statements come first.
    pub place: usize,
}

impl Code<'_> {
    fn goes_on_from_the_last(&self, statement: usize) -> bool {
        matches!(
            self.keyword(statement),
            "else" | "elif" | "catch" | "except" | "finally"
        )
    }

    /// A statement with its `else` branches, as places in its block. Empty for such a branch itself.
    pub(super) fn chain(&self, statement: usize) -> Range<usize> {
        let siblings = &self.statements[self.statements[statement].parent].children;
        let first = siblings
            .iter()
            .position(|&sibling| sibling == statement)
            .unwrap_or(0);
        let branches = siblings[first + 1..]
            .iter()
            .take_while(|&&next| self.goes_on_from_the_last(next));
        first..if self.goes_on_from_the_last(statement) {
            first
        } else {
            first + 1 + branches.count()
        }
    }

    pub(super) fn tokens_of_chain(&self, statement: usize) -> Range<usize> {
        let siblings = &self.statements[self.statements[statement].parent].children;
        self.statements[statement].tokens.start
            ..self.statements[siblings[self.chain(statement).end - 1]]
                .tokens
                .end
    }

    /// The places in a block where a statement could stand, and be reached.
    pub(super) fn slots(&self, block: usize) -> Vec<Slot> {
        let children = &self.statements[block].children;
        let is_open = |&place: &usize| {
            let leaves = |&last: &usize| {
                let is_result = self.dialect.has_lifetimes
                    && !matches!(self.before(self.statements[last].tokens.end), ";" | "}");
                is_result || matches!(self.keyword(last), "return" | "break" | "continue")
            };
            !children
                .get(place)
                .is_some_and(|&next| self.goes_on_from_the_last(next))
                && !children[..place].last().is_some_and(leaves)
        };
        let is_block = self.is_function(block)
            || (self.is_control(block) && !matches!(self.keyword(block), "match" | "switch"));
        (0..=children.len())
            .filter(|_| is_block)
            .filter(is_open)
            .map(|place| Slot { block, place })
            .collect()
    }

    /// The first token after a slot.
    pub(super) fn token_at(&self, slot: Slot) -> usize {
        let block = &self.statements[slot.block];
        let end = block
            .body
            .as_ref()
            .map_or(block.tokens.end, |body| body.end);
        block
            .children
            .get(slot.place)
            .map_or(end, |&next| self.statements[next].tokens.start)
    }

    /// The token to point at for a statement that is missing from a slot.
    pub(super) fn token_beside(&self, slot: Slot) -> usize {
        let is_last = slot.place == self.statements[slot.block].children.len();
        self.token_at(slot) - usize::from(is_last)
    }

    fn line_start(&self, at: usize) -> usize {
        self.source[..self.tokens[at].start]
            .rfind('\n')
            .map_or(0, |at| at + 1)
    }

    fn line_end(&self, at: usize) -> usize {
        let end = self.tokens[at].end();
        self.source[end..]
            .find('\n')
            .map_or(self.source.len(), |length| end + length)
    }

    fn indent(&self, at: usize) -> &str {
        let line = &self.source[self.line_start(at)..];
        &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
    }

    fn starts_a_line(&self, at: usize) -> bool {
        at == 0 || at >= self.tokens.len() || self.tokens[at - 1].last_line() < self.tokens[at].line
    }

    /// One more level, as this file writes it.
    fn step(&self, at: usize) -> &'static str {
        if self.indent(at).contains('\t') {
            "\t"
        } else {
            "    "
        }
    }

    /// The text of some statements, as if they stood in the first column.
    pub(super) fn lifted(&self, tokens: Range<usize>) -> String {
        self.spelling(tokens.clone())
            .replace(&format!("\n{}", self.indent(tokens.start)), "\n")
    }

    /// `opening` is a keyword with its condition, if it has one. `at` is any token nearby.
    pub(super) fn branch(&self, opening: (&str, &str), body: &str, at: usize) -> String {
        let body = format!("\n{body}").replace('\n', &format!("\n{}", self.step(at)));
        match (self.dialect.blocks, opening) {
            (Blocks::Indented, (keyword, "")) => format!("{keyword}:{body}"),
            (Blocks::Indented, (keyword, condition)) => format!("{keyword} {condition}:{body}"),
            (_, (keyword, "")) => format!("{keyword} {{{body}\n}}"),
            (Blocks::Braced, (keyword, condition)) => format!("{keyword} {condition} {{{body}\n}}"),
            (Blocks::Parenthesised, (keyword, condition)) => {
                format!("{keyword} ({condition}) {{{body}\n}}")
            }
        }
    }

    /// Puts `text`, which starts in the first column, in place of some statements.
    pub(super) fn substitute(&self, tokens: Range<usize>, text: &str) -> TextEdit {
        (
            self.bytes(tokens.clone()),
            text.replace('\n', &format!("\n{}", self.indent(tokens.start))),
        )
    }

    pub(super) fn insert(&self, slot: Slot, text: &str) -> Vec<TextEdit> {
        let block = &self.statements[slot.block];
        let (next, is_last) = (self.token_at(slot), slot.place == block.children.len());
        let neighbour = block
            .children
            .get(slot.place)
            .or(block.children.last())
            .map(|&child| self.statements[child].tokens.start);
        // The first of a chain gives the indent, since an `else` may follow a brace.
        let first = block.children.first().map_or(block.tokens.start, |&child| {
            self.statements[child].tokens.start
        });
        let indent = match neighbour {
            Some(_) => self.indent(first).to_string(),
            None => [self.indent(first), self.step(first)].concat(),
        };
        let lines = format!("\n{text}").replace('\n', &format!("\n{indent}"));
        let has_own_lines =
            self.starts_a_line(next) && (neighbour.is_none() || self.starts_a_line(first));
        let separator = if text.ends_with([';', '}']) { "" } else { ";" };
        let mut splices = vec![match (has_own_lines, is_last) {
            (true, _) => insertion(self.line_end(next - 1), lines),
            (false, false) => insertion(self.tokens[next].start, format!("{text}{separator} ")),
            (false, true) => {
                let separator = if matches!(self.before(next), ";" | "{" | "}") {
                    ""
                } else {
                    ";"
                };
                insertion(self.tokens[next - 1].end(), format!("{separator} {text}"))
            }
        }];
        if !block.is_braced && self.dialect.blocks == Blocks::Parenthesised {
            let last = block.tokens.end - 1;
            splices.insert(0, insertion(self.tokens[block.head.end - 1].end(), " {"));
            splices.push(
                if self.starts_a_line(first) && self.starts_a_line(last + 1) {
                    insertion(
                        self.line_end(last),
                        format!("\n{}}}", self.indent(block.tokens.start)),
                    )
                } else {
                    insertion(self.tokens[last].end(), " }")
                },
            );
        }
        splices
    }

    /// Adds an `else` to the `if` that ends with this statement.
    pub(super) fn insert_else(&self, statement: usize, body: &str) -> TextEdit {
        let Range { start, end } = self.statements[statement].tokens;
        let indent = format!("\n{}", self.indent(start));
        let branch = self
            .branch(("else", ""), body, start)
            .replace('\n', &indent);
        if self.statements[statement].is_braced || !self.starts_a_line(end) {
            insertion(self.tokens[end - 1].end(), format!(" {branch}"))
        } else {
            insertion(self.line_end(end - 1), indent + &branch)
        }
    }

    /// Takes out a statement with its `else` branches.
    pub(super) fn remove(&self, statement: usize) -> TextEdit {
        let tokens = self.tokens_of_chain(statement);
        let block = &self.statements[self.statements[statement].parent];
        if block.children.len() == self.chain(statement).len() && !block.is_braced {
            let nothing = if self.dialect.blocks == Blocks::Indented {
                "pass"
            } else {
                "{}"
            };
            (self.bytes(tokens), nothing.into())
        } else if self.starts_a_line(tokens.start) && self.starts_a_line(tokens.end) {
            (
                self.line_start(tokens.start).saturating_sub(1)..self.line_end(tokens.end - 1),
                String::new(),
            )
        } else {
            let with_separator = tokens.end + usize::from(self.text(tokens.end) == ";");
            (self.bytes(tokens.start..with_separator), String::new())
        }
    }
}
