//! A variable that indexes a pattern, in a loop that compares it with a text: as in KMP's search,
//! the loop that builds its table, and the wrong ideas that are like them.

use kmp_code::instrument::{CharacterComparison, Operand, character_comparisons, sequence_name};
use kmp_code::{Kind, Node};

#[derive(Clone)]
pub(crate) struct Cursor<'a> {
    pub(crate) name: &'a str,
    pub(crate) outer_loop: Node<'a>,
    /// Each comparison that it is in: the text's side, and the pattern's subscript.
    pub(super) comparisons: Vec<(Operand<'a>, Node<'a>)>,
    /// How many characters stand before the pattern, as in a string that is indexed from 1.
    pub(crate) padding: usize,
    /// Whether its value after the loop is a matched length too.
    pub(super) is_checked_at_the_end: bool,
}

impl<'a> Cursor<'a> {
    pub(super) fn guesses(outer_loop: Node<'a>) -> Vec<Self> {
        let mut guesses = Vec::<Self>::new();
        for CharacterComparison {
            operands: [left, right],
            ..
        } in character_comparisons(outer_loop)
        {
            for (text, pattern) in [(left, right), (right, left)] {
                let Operand::Element(pattern) = pattern else {
                    continue;
                };
                let Some(name) = only_name(pattern) else {
                    continue;
                };
                match guesses.iter_mut().find(|guess| guess.name == name) {
                    Some(guess) => guess.comparisons.push((text, pattern)),
                    None => guesses.push(Self {
                        name,
                        outer_loop,
                        comparisons: vec![(text, pattern)],
                        padding: 0,
                        is_checked_at_the_end: false,
                    }),
                }
            }
        }
        let padded = Vec::from_iter(guesses.iter().map(|guess| Self {
            padding: 1,
            ..guess.clone()
        }));
        [guesses, padded].concat()
    }

    pub(crate) fn pattern_name(&self) -> Option<Node<'a>> {
        sequence_name(self.comparisons[0].1)
    }

    pub(crate) fn text_name(&self) -> Option<Node<'a>> {
        sequence_name(self.text_subscript(self.comparisons[0].0)?)
    }

    /// On either side of its comparisons.
    pub(crate) fn subscripts(&self) -> impl Iterator<Item = Node<'a>> {
        let sides =
            |&(text, pattern): &(Operand<'a>, Node<'a>)| [self.text_subscript(text), Some(pattern)];
        self.comparisons.iter().flat_map(sides).flatten()
    }

    /// Whether the pattern's index is, by the code, something other than the variable itself.
    pub(crate) fn has_an_offset(&self) -> bool {
        let mut patterns = self.comparisons.iter().map(|&(_, pattern)| pattern);
        self.padding > 0 || patterns.all(|pattern| pattern.descendants().any(Node::is_sum))
    }

    /// As it is in a loop that builds a table.
    pub(crate) fn is_in_its_own_pattern(&self) -> bool {
        self.text_name().map(Node::text) == self.pattern_name().map(Node::text)
    }

    /// The subscript itself, or the one that gives a variable its character.
    pub(super) fn text_subscript(&self, text: Operand<'a>) -> Option<Node<'a>> {
        match text {
            Operand::Element(subscript) => Some(subscript),
            Operand::Variable(name) => {
                let mut assigned = self
                    .outer_loop
                    .descendants()
                    .flat_map(Node::assignments)
                    .filter(|(target, _)| target.text() == name.text());
                assigned
                    .next()?
                    .1
                    .filter(|&value| sequence_name(value).is_some())
            }
        }
    }

    /// Whether each value of this variable is the text's next character, as in `for c in text`.
    pub(super) fn is_read_by_variable(&self, name: Node) -> bool {
        self.comparisons.iter().any(|&(text, _)| {
            matches!(text, Operand::Variable(own) if own.text() == name.text())
                && self.text_subscript(text).is_none()
        })
    }
}

/// The one variable in an index such as `j` or `j + 1`.
fn only_name(subscript: Node<'_>) -> Option<&str> {
    let (_, index) = subscript.element_access()?;
    let names = Vec::from_iter(index.descendants().filter(|node| node.is_name()));
    let is_plain = !index
        .descendants()
        .any(|node| node.is(Kind::Subscript) || (node.is(Kind::Binary) && !node.is_sum()));
    (names.len() == 1 && is_plain).then(|| names[0].text())
}
