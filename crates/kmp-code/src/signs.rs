//! What a file can be seen to do. Two mistakes can give the same answers, but not show the same signs.

use std::ops::Range;

use crate::code::Code;
use crate::dialect::Blocks;
use crate::statements::Statement;
use crate::variables::{Role, Variables};

/// No length or size in these problems is greater.
const LARGE: u128 = 3_000_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Feature {
    /// It fills a sequence with numbers.
    Table,
    /// `j = table[…]`, directly under an `if`.
    FallbackUnderIf,
    /// `j = table[j]`.
    FallbackAtSameIndex,
    /// `j = 0` or `j = -1`, on a condition in a loop.
    ResetInLoop,
    /// `j -= 1`, in a loop.
    StepBack,
    /// A loop that fills a table shows no 1 to start from.
    CountsFromZero,
    /// One variable falls back in two loops of a function, and is not set between them.
    SharesItsLength,
    /// Two different strings are put end to end.
    Join,
    /// A running value is multiplied in a loop, a product meets a large modulus, or something is called a hash.
    Hash,
    /// A word that holds one of these, in any case, or one of these operators.
    Any(&'static [&'static str]),
    Not(&'static Feature),
}

impl Code<'_> {
    pub fn shows(&self, sign: Feature) -> bool {
        let variables = Variables::of(self);
        let role = |at: usize| variables.at(self, at).map(|variable| variable.role);
        let in_loops = || (0..self.tokens.len()).filter(|&at| self.is_in_a_loop(self.owner(at)));
        let fallbacks = || {
            let assigned = (0..self.tokens.len())
                .filter(|&at| role(at) == Some(Role::Integer) && self.text(at + 1) == "=");
            assigned.filter_map(|at| {
                let indexings = self.indexings(at + 2..self.statements[self.owner(at)].head.end);
                let reads_itself = |(table, index): &(usize, Range<usize>)| {
                    role(*table) == Some(Role::Table) && self.holds(index.clone(), self.text(at))
                };
                Some((at, indexings.into_iter().find(reads_itself)?.1))
            })
        };
        let outermost_loop = |at: usize| {
            self.ancestry(self.owner(at))
                .filter(|&outer| self.is_loop(outer))
                .last()
        };
        let is_under_if = |at: usize| {
            let parent = self.statements[self.owner(at)].parent;
            matches!(self.keyword(parent), "if" | "elif" | "else")
        };
        match sign {
            Feature::Table => variables.all().any(|variable| variable.role == Role::Table),
            Feature::FallbackUnderIf => fallbacks().any(|(at, _)| is_under_if(at)),
            Feature::FallbackAtSameIndex => fallbacks()
                .any(|(_, index)| !self.holds(index.clone(), "-") && !self.holds(index, "+")),
            Feature::ResetInLoop => in_loops().any(|at| {
                let owner = self.owner(at);
                let value = self.simple(owner).map(|tokens| at + 1..tokens.end);
                let is_reset = value.is_some_and(|value| {
                    matches!(self.text(value.start), "0" | "-") && value.len() <= 3
                });
                let is_choice =
                    matches!(self.text(at), "?" | ":" | "else") && self.text(at + 1) == "0";
                is_choice
                    || (self.text(at) == "="
                        && is_reset
                        && self.is_control(self.statements[owner].parent))
            }),
            Feature::StepBack => in_loops().any(|at| {
                matches!(self.text(at), "--" | "-=")
                    || (self.text(at) == "="
                        && self.before(at) == self.text(at + 1)
                        && self.text(at + 2) == "-")
            }),
            Feature::CountsFromZero => {
                fallbacks()
                    .filter_map(|(at, _)| outermost_loop(at))
                    .any(|outer| {
                        let Statement { head, tokens, .. } = self.statements[outer].clone();
                        let fills = variables.all().any(|table| {
                            table.role == Role::Table
                                && !table.writes(self, tokens.clone()).is_empty()
                        });
                        fills && self.keyword(outer) == "for" && !self.holds(head, "1")
                    })
            }
            Feature::SharesItsLength => {
                let all = Vec::from_iter(
                    fallbacks().filter_map(|(at, _)| Some((self.text(at), outermost_loop(at)?))),
                );
                all.windows(2).any(|pair| {
                    let [(name, first), (other, second)] = [pair[0], pair[1]];
                    let between =
                        self.statements[first].tokens.end..self.statements[second].head.end;
                    let is_set = |at: usize| {
                        self.text(at) == name && matches!(self.text(at + 1), "=" | ":=" | ",")
                    };
                    name == other
                        && first != second
                        && self.function_of(first) == self.function_of(second)
                        && !between.into_iter().any(is_set)
                })
            }
            Feature::Join => self.joins(&variables),
            Feature::Hash => {
                let is_running = |at: usize| {
                    let (owner, name) = (self.owner(at), self.name(self.owner(at)));
                    let is_product = matches!(self.text(at), "*" | "<<" | "wrapping_mul")
                        && self.before(at) != "]";
                    let uses = self.statements[owner]
                        .head
                        .clone()
                        .filter(|&at| self.text(at) == name)
                        .count();
                    self.text(at) == "*="
                        || (is_product
                            && self.simple(owner).is_some()
                            && (uses > 1 || self.holds(self.statements[owner].head.clone(), "%")))
                };
                let has_a_modulus = || {
                    self.mentions(&["*"])
                        && self.mentions(&["%"])
                        && self.constants().divisors.last() > Some(&LARGE)
                };
                in_loops().any(is_running)
                    || has_a_modulus()
                    || self.shows(Feature::Any(&["hash", "fold", "reduce"]))
            }
            Feature::Any(parts) => self.tokens.iter().any(|token| {
                let word = token.text.to_lowercase();
                let is_container = ["hashmap", "hashset"].contains(&word.as_str());
                !is_container
                    && parts
                        .iter()
                        .any(|part| word == *part || (part.len() > 2 && word.contains(part)))
            }),
            Feature::Not(sign) => !self.shows(*sign),
        }
    }

    fn joins(&self, variables: &Variables) -> bool {
        let has_two_texts = |index: usize| {
            variables
                .within(self.statements[index].head.clone(), Role::Text)
                .len()
                > 1
        };
        let is_whole_text = |at: usize| {
            let is_text = variables
                .at(self, at)
                .is_some_and(|variable| variable.role == Role::Text);
            let is_reversed =
                || self.dialect.blocks == Blocks::Indented && self.text(at + 2) == "::";
            is_text && (is_reversed() || !matches!(self.text(at + 1), "[" | "." | "->"))
        };
        (0..self.tokens.len()).any(|at| match self.text(at) {
            "+" | "+=" => is_whole_text(at.wrapping_sub(1)) || is_whole_text(at + 1),
            "format" | "concat" | "chain" | "extend" | "push_str" | "append" | "strcat"
            | "sprintf" => has_two_texts(self.owner(at)),
            text => self.before(at) == "f" && text.contains("}{"),
        })
    }
}
