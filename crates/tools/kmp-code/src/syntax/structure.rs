//! What follows from the labels, in the same way for every language.

use std::iter::successors;

use super::kind::{Kind, Part};
use super::node::Node;

const COMPARISONS: [&str; 8] = ["<", "<=", ">", ">=", "==", "!=", "===", "!=="];
const CONNECTIVES: [&str; 4] = ["&&", "||", "and", "or"];

/// Statements.
impl<'a> Node<'a> {
    pub fn is_statement(self) -> bool {
        let is_in_a_block = self.parent().is_some_and(|parent| parent.is(Kind::Block));
        self.is_named() && (is_in_a_block || (self.is_body() && !self.is(Kind::Block)))
    }

    /// Whether it is a branch of an `if`, or the body of a loop. It need not be a block.
    pub fn is_body(self) -> bool {
        let is_control = |owner: Self| owner.is_any(&[Kind::If, Kind::Loop]);
        self.owner(Part::Body).is_some_and(is_control)
            || (self.owner(Part::Alternative).is_some() && !self.is(Kind::If))
    }

    /// The statements of a body, which without braces is its own only statement.
    pub fn statements(self) -> Vec<Self> {
        if self.is(Kind::Block) {
            self.named_children().collect()
        } else {
            vec![self]
        }
    }

    /// The innermost statement that it is, or is in.
    pub fn statement(self) -> Option<Self> {
        [self]
            .into_iter()
            .chain(self.ancestors())
            .find(|node| node.is_statement())
    }

    /// A statement less the layers that only make it one.
    pub fn core(self) -> Self {
        let inner = |node: &Self| node.only_child().filter(|_| !node.is_labelled());
        successors(Some(self), inner).last().unwrap_or(self)
    }

    fn only_child(self) -> Option<Self> {
        let mut children = self.named_children();
        children.next().filter(|_| children.next().is_none())
    }

    /// The loops around it within its own function, from the inside out.
    pub fn enclosing_loops(self) -> impl Iterator<Item = Self> {
        let within_function = self
            .ancestors()
            .take_while(|outer| !outer.is(Kind::Function));
        within_function.filter(|outer| outer.is(Kind::Loop))
    }

    pub fn is_in_a_loop(self) -> bool {
        self.enclosing_loops().next().is_some()
    }

    /// For an `If`: whether an `else` of any sort follows its body.
    pub fn has_else(self) -> bool {
        let chain = self.owner(Part::Alternative).unwrap_or(self);
        self.part(Part::Alternative).is_some()
            || chain
                .parts(Part::Alternative)
                .any(|branch| branch.start() >= self.end())
    }
}

/// Expressions.
impl<'a> Node<'a> {
    /// Without parentheses, casts, or a tuple of one.
    pub fn unwrapped(self) -> Self {
        let inner = |node: &Self| {
            if node.is(Kind::Wrapper) {
                node.part(Part::Value)
            } else {
                node.only_child().filter(|_| node.is(Kind::Tuple))
            }
        };
        successors(Some(self), inner).last().unwrap_or(self)
    }

    /// The opposite of [`Self::unwrapped`].
    pub fn with_wrappers(self) -> Self {
        let outer = |node: &Self| {
            let parent = node.owner(Part::Value).or(node.parent())?;
            (parent.unwrapped() == self.unwrapped()).then_some(parent)
        };
        successors(Some(self), outer).last().unwrap_or(self)
    }

    /// The members of a tuple, or else itself.
    pub fn elements(self) -> Vec<Self> {
        if self.is(Kind::Tuple) {
            self.named_children().collect()
        } else {
            vec![self]
        }
    }

    pub fn operands(self) -> Option<(Self, Self)> {
        self.part(Part::Left).zip(self.part(Part::Right))
    }

    pub fn is_comparison(self) -> bool {
        self.is(Kind::Binary) && COMPARISONS.contains(&self.operator())
    }

    /// `and` or `or`.
    pub fn is_connective(self) -> bool {
        self.is(Kind::Binary) && CONNECTIVES.contains(&self.operator())
    }

    pub fn is_sum(self) -> bool {
        self.is(Kind::Binary) && matches!(self.operator(), "+" | "-")
    }

    /// The sequence and the index, if it is one element and no slice.
    pub fn element_access(self) -> Option<(Self, Self)> {
        let (object, index) = self.part(Part::Object).zip(self.part(Part::Index))?;
        (self.is(Kind::Subscript) && !index.is(Kind::Range)).then(|| (object.unwrapped(), index))
    }

    /// The value of a small decimal literal, perhaps with a minus sign or a suffix.
    pub fn small_integer(self) -> Option<i64> {
        let is_literal = match self.part(Part::Value) {
            Some(value) if self.is(Kind::Unary) => value.is(Kind::Number),
            _ => self.is(Kind::Number),
        };
        let digits = self.text().split(['u', 'i', 'U', 'L', 'l', 'n']).next()?;
        let value = digits.trim_end_matches('_').parse::<i32>().ok();
        value.filter(|_| is_literal).map(i64::from)
    }

    /// For an assignment or a binding: each target, with its value where that is plain.
    pub fn assignments(self) -> Vec<(Self, Option<Self>)> {
        let targets = Vec::from_iter(self.parts(Part::Target).flat_map(Self::elements));
        let values = match self.part(Part::Value) {
            Some(value) if targets.len() == 1 => vec![value.unwrapped()],
            Some(value) => value.elements(),
            None => Vec::new(),
        };
        let value = |index: usize| (values.len() == targets.len()).then(|| values[index]);
        targets
            .iter()
            .enumerate()
            .map(|(index, &target)| (target, value(index)))
            .collect()
    }

    /// Whether it names something that could be a variable.
    pub fn is_name(self) -> bool {
        self.is(Kind::Identifier) && !self.is(Kind::Property)
    }

    /// The names that a `Binding` declares.
    pub fn bound_names(self) -> Vec<Self> {
        let mut waiting =
            Vec::from_iter(self.parts(Part::Target).filter(|_| self.is(Kind::Binding)));
        let mut names = Vec::new();
        while let Some(target) = waiting.pop() {
            if target.is_name() {
                names.push(target);
            } else if target.is(Kind::Tuple) {
                waiting.extend(target.named_children());
            } else if !target.is_any(&[Kind::Subscript, Kind::Member]) {
                // In `*name`, `name[size]` and `name: type`, the name comes first.
                let has_a_name = |child: &Self| child.descendants().any(Self::is_name);
                waiting.extend(target.named_children().find(has_a_name));
            }
        }
        names.sort_by_key(|name| name.start());
        names
    }
}

/// Definitions.
impl<'a> Node<'a> {
    /// The token that names a definition, or the function that a call calls.
    pub fn name_token(self) -> Option<Self> {
        let name = match self.part(Part::Name).or(self.part(Part::Callee)) {
            Some(name) => name,
            // A lambda has the name of the variable that it is given to.
            None if self.is(Kind::Function) => {
                let binding = self.with_wrappers().owner(Part::Value)?;
                binding.assignments().first()?.0
            }
            None => return None,
        };
        let member = |node: &Self| node.part(Part::Name).filter(|_| node.is(Kind::Member));
        successors(Some(name), member).last()
    }

    /// Empty if it has none.
    pub fn name(self) -> &'a str {
        self.name_token().map_or("", Self::text)
    }

    /// For a function: the class of which it is a method.
    pub fn class_name(self) -> Option<&'a str> {
        if let Some(class) = self
            .part(Part::Name)
            .and_then(|name| name.part(Part::Object))
        {
            return Some(class.text());
        }
        let owner = self
            .ancestors()
            .find(|outer| outer.is_any(&[Kind::Class, Kind::Function]))?;
        owner.is(Kind::Class).then(|| owner.name())
    }

    /// For a function.
    pub fn parameters(self) -> impl Iterator<Item = Self> {
        let body_start = self.part(Part::Body).map_or(self.end(), Self::start);
        let heading = self
            .descendants()
            .take_while(move |node| node.start() < body_start);
        heading.filter(|node| node.is(Kind::Parameter))
    }

    /// For a call: whether the file defines a function of that name.
    pub fn calls_own_function(self) -> bool {
        let mut functions = self.file().all(Kind::Function);
        functions.any(|function| function.name() == self.name())
    }

    /// Whether the compiler sees it.
    pub fn is_live(self) -> bool {
        !self.is(Kind::Disabled) && self.enclosing(Kind::Disabled).is_none()
    }

    pub fn outermost_function(self) -> Option<Self> {
        [self]
            .into_iter()
            .chain(self.ancestors())
            .filter(|node| node.is(Kind::Function))
            .last()
    }
}
