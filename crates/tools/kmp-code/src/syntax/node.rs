//! One node of a parsed file, and the ways to walk from it.

use std::fmt;
use std::iter::successors;
use std::ops::Range;

use super::kind::{Kind, Part};
use super::source_file::{NodeData, SourceFile};

#[derive(Clone, Copy)]
pub struct Node<'a> {
    file: &'a SourceFile,
    index: usize,
}

impl SourceFile {
    pub fn root(&self) -> Node<'_> {
        Node {
            file: self,
            index: 0,
        }
    }

    /// Every node of this kind, in the order of the text.
    pub fn all(&self, kind: Kind) -> impl Iterator<Item = Node<'_>> {
        self.root().all(kind)
    }

    /// Whether this is a token of the code, and not just part of a comment or a string.
    pub fn mentions(&self, token: &str) -> bool {
        self.root().mentions(token)
    }
}

impl<'a> Node<'a> {
    fn data(self) -> &'a NodeData {
        &self.file.nodes[self.index]
    }

    fn at(self, index: usize) -> Self {
        Self { index, ..self }
    }

    pub(super) fn id(self) -> usize {
        self.index
    }

    pub fn file(self) -> &'a SourceFile {
        self.file
    }

    pub fn text(self) -> &'a str {
        self.file.text.get(self.bytes()).unwrap_or_default()
    }

    pub fn bytes(self) -> Range<usize> {
        self.data().bytes.clone()
    }

    pub fn start(self) -> usize {
        self.data().bytes.start
    }

    pub fn end(self) -> usize {
        self.data().bytes.end
    }

    /// Counted from 1.
    pub fn line(self) -> usize {
        self.data().first_line
    }

    /// The line of its last token.
    pub fn last_line(self) -> usize {
        self.last_token().data().last_line - usize::from(self.last_token().text().ends_with('\n'))
    }

    /// Spaces that bring a new line to its column.
    pub fn padding(self) -> String {
        let before = self.file().text()[..self.start()].chars().rev();
        " ".repeat(before.take_while(|&symbol| symbol != '\n').count())
    }

    pub fn is(self, kind: Kind) -> bool {
        self.data().kinds.contains(kind)
    }

    pub fn is_any(self, kinds: &[Kind]) -> bool {
        kinds.iter().any(|&kind| self.is(kind))
    }

    pub(crate) fn is_labelled(self) -> bool {
        !self.data().kinds.is_empty()
    }

    /// A keyword or a mark of punctuation is not named.
    pub fn is_named(self) -> bool {
        self.data().is_named
    }

    /// The grammar's own name for it. Only a language's folder should know these names.
    pub fn grammar_kind(self) -> &'static str {
        let names = &self.file.config.grammar.compiled().kind_names;
        // What the grammar could not read has a number past the others.
        names
            .get(usize::from(self.data().grammar_kind))
            .map_or("ERROR", String::as_str)
    }

    /// A child by the grammar's own name for it. Only a language's folder should know these names.
    pub fn field(self, name: &str) -> Option<Self> {
        let field = self
            .file
            .config
            .grammar
            .language()
            .field_id_for_name(name)?;
        self.children()
            .find(|child| child.data().field == field.get())
    }

    pub fn parts(self, part: Part) -> impl Iterator<Item = Self> {
        let found = self
            .data()
            .parts
            .iter()
            .filter(move |(own, _)| *own == part);
        found.map(move |&(_, index)| self.at(index))
    }

    pub fn part(self, part: Part) -> Option<Self> {
        self.parts(part).next()
    }

    /// Empty if it has none.
    pub fn operator(self) -> &'a str {
        self.part(Part::Operator).map_or("", Self::text)
    }

    /// The nearest node around it of which it is this part.
    pub fn owner(self, part: Part) -> Option<Self> {
        /// A part is never further below its owner than this.
        const DEEPEST_PART: usize = 4;
        let mut near = self.ancestors().take(DEEPEST_PART);
        near.find(|outer| outer.parts(part).any(|own| own == self))
    }

    pub fn parent(self) -> Option<Self> {
        self.data().parent.map(|index| self.at(index))
    }

    /// From its parent outwards.
    pub fn ancestors(self) -> impl Iterator<Item = Self> {
        successors(self.parent(), |node| node.parent())
    }

    /// The nearest ancestor of this kind.
    pub fn enclosing(self, kind: Kind) -> Option<Self> {
        self.ancestors().find(|outer| outer.is(kind))
    }

    pub fn children(self) -> impl Iterator<Item = Self> {
        let within = move |index: usize| (index < self.data().end).then(|| self.at(index));
        successors(within(self.index + 1), move |child| {
            within(child.data().end)
        })
    }

    pub fn named_children(self) -> impl Iterator<Item = Self> {
        self.children().filter(|child| child.is_named())
    }

    /// Itself and all below it, in the order of the text.
    pub fn descendants(self) -> impl DoubleEndedIterator<Item = Self> {
        (self.index..self.data().end).map(move |index| self.at(index))
    }

    /// Those of its [`Self::descendants`] that have this kind.
    pub fn all(self, kind: Kind) -> impl Iterator<Item = Self> {
        self.descendants().filter(move |node| node.is(kind))
    }

    pub fn is_token(self) -> bool {
        self.data().end == self.index + 1
    }

    pub fn tokens(self) -> impl DoubleEndedIterator<Item = Self> {
        self.descendants().filter(|node| node.is_token())
    }

    pub fn first_token(self) -> Self {
        self.tokens().next().unwrap_or(self)
    }

    pub fn last_token(self) -> Self {
        self.at(self.data().end - 1)
    }

    /// The outermost node that starts right after it.
    pub fn following(self) -> Option<Self> {
        let index = self.data().end;
        (index < self.file.nodes.len()).then(|| self.at(index))
    }

    pub fn preceding_token(self) -> Option<Self> {
        (1..self.index)
            .rev()
            .map(|index| self.at(index))
            .find(|node| node.is_token())
    }

    /// A node contains itself.
    pub fn contains(self, other: Self) -> bool {
        (self.index..self.data().end).contains(&other.index)
    }

    pub fn mentions(self, token: &str) -> bool {
        self.descendants()
            .any(|node| node.is_word() && node.text() == token)
    }

    /// A token outside any string, or a name of several tokens.
    pub(crate) fn is_word(self) -> bool {
        let is_text = self.is(Kind::String) || self.parent().is_some_and(|up| up.is(Kind::String));
        self.is(Kind::Identifier) || (self.is_token() && !is_text)
    }

    /// The text of each token outside a string.
    pub fn words(self) -> impl Iterator<Item = &'a str> {
        self.descendants()
            .filter(|node| node.is_word())
            .map(Self::text)
    }
}

impl PartialEq for Node<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.index == other.index
    }
}

impl fmt::Debug for Node<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}: {:?}", self.line(), self.text())
    }
}
