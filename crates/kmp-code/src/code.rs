//! A file's tokens and statements, and the ways to walk them.

use std::ops::Range;

use crate::dialect::{Blocks, Dialect};
use crate::statements::{self, CONTROLS, Statement};
use crate::tokens::{self, Kind, Token};

pub struct Code<'a> {
    pub source: &'a str,
    pub dialect: &'static Dialect,
    pub tokens: Vec<Token<'a>>,
    /// In the order of the text. The first stands for the whole file.
    pub statements: Vec<Statement>,
    partners: Vec<usize>,
    /// For each token, the innermost statement that it is in.
    owners: Vec<usize>,
}

impl<'a> Code<'a> {
    pub fn read(source: &'a str, dialect: &'static Dialect) -> Self {
        let tokens = tokens::cut(source, dialect);
        let partners = tokens::partners(&tokens);
        let statements = statements::read(source, &tokens, &partners, dialect);
        let mut owners = vec![0; tokens.len()];
        for (index, statement) in statements.iter().enumerate() {
            owners[statement.tokens.clone()].fill(index);
        }
        Self {
            source,
            dialect,
            tokens,
            statements,
            partners,
            owners,
        }
    }

    /// Empty past either end of the file, where `at` may have wrapped round.
    pub fn text(&self, at: usize) -> &'a str {
        self.tokens.get(at).map_or("", |token| token.text)
    }

    pub fn before(&self, at: usize) -> &'a str {
        self.text(at.wrapping_sub(1))
    }

    pub fn is(&self, at: usize, kind: Kind) -> bool {
        self.tokens.get(at).is_some_and(|token| token.kind == kind)
    }

    /// The other end of a bracket. Any other token is its own partner.
    pub fn partner(&self, at: usize) -> usize {
        self.partners.get(at).copied().unwrap_or(at)
    }

    /// The index after this token, or after the brackets that it opens.
    pub fn after(&self, at: usize) -> usize {
        self.partner(at).max(at) + 1
    }

    /// The tokens of `range` that are not inside brackets, with each opening bracket.
    pub fn outer(&self, range: Range<usize>) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(range.start), |&at| Some(self.after(at)))
            .take_while(move |&at| at < range.end)
    }

    pub fn find_outer(&self, range: Range<usize>, texts: &[&str]) -> Option<usize> {
        self.outer(range).find(|&at| texts.contains(&self.text(at)))
    }

    /// Cuts `range` at its outer `separators`. No piece is empty.
    pub fn split(&self, range: Range<usize>, separators: &[&str]) -> Vec<Range<usize>> {
        let cuts = self
            .outer(range.clone())
            .filter(|&at| separators.contains(&self.text(at)));
        let mut start = range.start;
        let pieces = cuts
            .chain([range.end])
            .map(|cut| std::mem::replace(&mut start, cut + 1)..cut);
        pieces.filter(|piece| !piece.is_empty()).collect()
    }

    pub fn holds(&self, range: Range<usize>, text: &str) -> bool {
        range.into_iter().any(|at| self.text(at) == text)
    }

    /// Whether these tokens stand in a row anywhere in the file.
    pub fn mentions(&self, texts: &[&str]) -> bool {
        self.tokens
            .windows(texts.len())
            .any(|run| run.iter().map(|token| token.text).eq(texts.iter().copied()))
    }

    pub fn bytes(&self, tokens: Range<usize>) -> Range<usize> {
        let start = self
            .tokens
            .get(tokens.start)
            .map_or(self.source.len(), |token| token.start);
        start
            ..self
                .tokens
                .get(tokens)
                .and_then(<[_]>::last)
                .map_or(start, Token::end)
    }

    pub fn spelling(&self, tokens: Range<usize>) -> &'a str {
        &self.source[self.bytes(tokens)]
    }

    pub fn owner(&self, at: usize) -> usize {
        self.owners[at]
    }

    /// The statement itself, then each around it, without the file.
    pub fn ancestry(&self, statement: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(statement), |&inner| {
            Some(self.statements[inner].parent)
        })
        .take_while(|&outer| outer > 0)
    }

    /// The first word of a statement.
    pub fn keyword(&self, statement: usize) -> &'a str {
        self.text(self.statements[statement].tokens.start)
    }

    pub fn is_control(&self, statement: usize) -> bool {
        statement > 0
            && self.statements[statement].body.is_some()
            && CONTROLS.contains(&self.keyword(statement))
    }

    pub fn is_loop(&self, statement: usize) -> bool {
        self.is_control(statement)
            && matches!(self.keyword(statement), "while" | "for" | "loop" | "do")
    }

    pub fn is_in_a_loop(&self, statement: usize) -> bool {
        self.ancestry(statement).any(|outer| self.is_loop(outer))
    }

    /// What an `if` or a loop tests.
    pub(crate) fn condition(&self, statement: usize) -> Option<Range<usize>> {
        let mut head = self.statements[statement].head.clone();
        head.start += usize::from(self.text(head.start) == "else");
        let keyword = self.text(head.start);
        if !matches!(keyword, "if" | "elif" | "while" | "for") {
            return None;
        }
        let inside = match self.dialect.blocks {
            Blocks::Indented => head.start + 1..head.end - 1,
            Blocks::Braced => head.start + 1..head.end,
            Blocks::Parenthesised => head.start + 2..self.partner(head.start + 1),
        };
        let condition = match self.find_outer(inside.clone(), &[";"]) {
            Some(first) => {
                first + 1
                    ..self
                        .find_outer(first + 1..inside.end, &[";"])
                        .unwrap_or(inside.end)
            }
            None if keyword == "for" && self.dialect.while_word != "for" => return None,
            None => inside,
        };
        let is_binding = self
            .find_outer(condition.clone(), &["let", "range"])
            .is_some_and(|at| self.text(at + 1) != "(");
        (!condition.is_empty() && !is_binding).then_some(condition)
    }

    /// A statement with no body, less its semicolon.
    pub(crate) fn simple(&self, statement: usize) -> Option<Range<usize>> {
        let Statement { tokens, body, .. } = &self.statements[statement];
        body.is_none()
            .then(|| tokens.start..tokens.end - usize::from(self.before(tokens.end) == ";"))
    }

    /// Where an operand that starts here can end: after `x`, `x.y` and `x.y[z]`.
    pub(crate) fn operand_ends(&self, start: usize) -> Vec<usize> {
        let is_start = self.text(start) == "("
            || [Kind::Word, Kind::Number, Kind::Text]
                .iter()
                .any(|&kind| self.is(start, kind));
        let longer = |&end: &usize| match self.text(end) {
            "." | "->" | "::" if self.is(end + 1, Kind::Word) => Some(end + 2),
            "(" | "[" if self.tokens[end - 1].line == self.tokens[end].line => {
                Some(self.after(end))
            }
            _ => None,
        };
        std::iter::successors(is_start.then(|| self.after(start)), longer).collect()
    }
}
