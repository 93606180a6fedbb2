//! Works out an expression of the solution's from the values that were logged.
//!
//! It gives `None` for whatever it does not know, and wherever languages differ: in overflow, in the
//! remainder of a negative number, or in `==` on two equal strings, which may not be one object.

use kmp_code::{Kind, Node, Part};
use kmp_values::Tree;

use super::datum::Datum;
use super::execution::Execution;

/// A cast to one of these changes no small number.
const WIDE_TYPES: [&str; 7] = ["int", "long", "Int", "usize", "isize", "i32", "i64"];
pub(crate) const AND: [&str; 2] = ["&&", "and"];

/// The variables at one moment of an execution.
pub(crate) struct Scope<'a, 'b> {
    execution: &'b Execution<'a>,
    moment: usize,
    /// These hide the logged ones, and later ones hide earlier.
    pub(crate) assigned: Vec<(&'a str, Datum)>,
    /// An expression, and the value that it is taken to have.
    pub(crate) supposed: Option<(Node<'a>, Datum)>,
}

impl<'a, 'b> Scope<'a, 'b> {
    pub(crate) fn at(execution: &'b Execution<'a>, moment: usize) -> Self {
        Self {
            execution,
            moment,
            assigned: Vec::new(),
            supposed: None,
        }
    }

    pub(crate) fn value(&self, node: Node<'a>) -> Option<Datum> {
        if let Some((_, value)) = self.supposed.as_ref().filter(|(own, _)| *own == node) {
            return Some(value.clone());
        }
        if let Some(value) = literal(node) {
            Some(value)
        } else if node.is_name() {
            self.variable(node.text())
        } else if node.unwrapped() != node {
            self.wrapped(node)
        } else if node.is(Kind::Length) {
            let length = self.value(node.part(Part::Object)?)?.length()?;
            Some(Datum::Integer(length as i64))
        } else if let Some((sequence, index)) = node.element_access() {
            element(node, self.value(sequence)?, self.integer(index)?)
        } else if node.is(Kind::Subscript) {
            self.slice(node)
        } else if node.is(Kind::Call) {
            self.call(node)
        } else if node.is(Kind::Member) {
            field(self.value(node.part(Part::Object)?)?, node.name())
        } else if node.is(Kind::Conditional) {
            self.choice(node)
        } else if node.is(Kind::Unary) && matches!(node.operator(), "!" | "not") {
            Some(Datum::Boolean(!self.truth(node.part(Part::Value)?)?))
        } else {
            self.binary(node)
        }
    }

    pub(crate) fn integer(&self, node: Node<'a>) -> Option<i64> {
        self.value(node)?.integer()
    }

    pub(crate) fn truth(&self, node: Node<'a>) -> Option<bool> {
        self.value(node)?.truth()
    }

    /// The smallest part of a condition that is known to have made it so, and is so itself.
    pub(crate) fn deciding_part(&self, condition: Node<'a>, truth: bool) -> Node<'a> {
        let condition = condition.unwrapped();
        let one_side_decides =
            condition.is_connective() && AND.contains(&condition.operator()) != truth;
        let Some((left, right)) = condition.operands().filter(|_| one_side_decides) else {
            return condition;
        };
        match [left, right].map(|side| self.truth(side).map(|own| own == truth)) {
            [Some(true), _] | [_, Some(false)] => self.deciding_part(left, truth),
            [Some(false), _] | [_, Some(true)] => self.deciding_part(right, truth),
            [None, None] => condition,
        }
    }

    fn variable(&self, name: &'a str) -> Option<Datum> {
        let assigned = self.assigned.iter().rfind(|(own, _)| *own == name);
        let value = assigned
            .map(|(_, value)| value)
            .or(self.execution.value(name, self.moment));
        value.filter(|value| **value != Datum::Unknown).cloned()
    }

    fn wrapped(&self, node: Node<'a>) -> Option<Datum> {
        let inner = node.part(Part::Value).or(node.named_children().next())?;
        let is_harmless = |token: Node| {
            inner.contains(token)
                || ["(", ")", "as"].contains(&token.text())
                || WIDE_TYPES.contains(&token.text())
        };
        let is_a_cast = node
            .tokens()
            .any(|token| !inner.contains(token) && WIDE_TYPES.contains(&token.text()));
        let value = node
            .tokens()
            .all(is_harmless)
            .then(|| self.value(inner))??;
        (!is_a_cast || value.integer().is_some()).then_some(value)
    }

    /// As in `s[i:j]`, with no step.
    fn slice(&self, node: Node<'a>) -> Option<Datum> {
        let range = node.part(Part::Index)?;
        let colons = Vec::from_iter(range.children().filter(|child| child.text() == ":"));
        let [colon] = colons[..] else { return None };
        let (starts, ends): (Vec<_>, Vec<_>) = range
            .named_children()
            .partition(|bound| bound.start() < colon.start());
        self.substring(node.part(Part::Object)?, starts.first(), ends.first())
    }

    fn substring(
        &self,
        string: Node<'a>,
        start: Option<&Node<'a>>,
        end: Option<&Node<'a>>,
    ) -> Option<Datum> {
        let Datum::Text(text) = self.value(string)? else {
            return None;
        };
        let index = |bound: Option<&Node<'a>>, usual: usize| {
            bound.map_or(Some(usual), |&bound| self.integer(bound)?.try_into().ok())
        };
        let piece = text.get(index(start, 0)?..index(end, text.len())?)?;
        Some(Datum::Text(piece.into()))
    }

    fn call(&self, node: Node<'a>) -> Option<Datum> {
        let name = node.name();
        if node.calls_own_function() {
            return None;
        }
        let arguments = Vec::from_iter(node.parts(Part::Argument));
        let number = match (name, &arguments[..]) {
            ("substring" | "slice", [start, rest @ ..]) => {
                let string = node.part(Part::Callee)?.part(Part::Object);
                return self.substring(
                    string.or(node.part(Part::Object))?,
                    Some(start),
                    rest.first(),
                );
            }
            ("max", &[first, second]) => self.integer(first)?.max(self.integer(second)?),
            ("min", &[first, second]) => self.integer(first)?.min(self.integer(second)?),
            ("abs", &[number]) => self.integer(number)?.checked_abs()?,
            _ => return None,
        };
        Some(Datum::Integer(number))
    }

    fn choice(&self, node: Node<'a>) -> Option<Datum> {
        let (test, yes, no) = match Vec::from_iter(node.named_children())[..] {
            [yes, test, no] if node.children().any(|child| child.text() == "if") => (test, yes, no),
            [test, yes, no] => (test, yes, no),
            _ => return None,
        };
        self.value(if self.truth(test)? { yes } else { no })
    }

    fn binary(&self, node: Node<'a>) -> Option<Datum> {
        // Python's `a < b < c` has more.
        let (left, right) = node
            .operands()
            .filter(|_| node.named_children().count() == 2)?;
        let operator = node.operator();
        if node.is_connective() {
            let first = self.value(left)?;
            let goes_on = first.truth()? == AND.contains(&operator);
            return if goes_on {
                self.value(right)
            } else {
                Some(first)
            };
        }
        let is_dynamic = node.file().config().templates.probes.is_dynamically_typed;
        let is_equal = match (self.value(left)?, self.value(right)?) {
            (Datum::Integer(a), Datum::Integer(b)) => {
                return on_integers(a, operator, b, is_dynamic);
            }
            (Datum::Text(a), Datum::Text(b)) if is_dynamic || a != b => a == b,
            (Datum::Text(a), Datum::Text(_)) if a.len() == 1 && left.element_access().is_some() => {
                true
            }
            (Datum::Null, other) | (other, Datum::Null)
                if other == Datum::Null || other.is_a_node() =>
            {
                other == Datum::Null
            }
            _ => return None,
        };
        match operator {
            "==" | "===" => Some(Datum::Boolean(is_equal)),
            "!=" | "!==" => Some(Datum::Boolean(!is_equal)),
            _ => None,
        }
    }
}

fn literal(node: Node) -> Option<Datum> {
    let (text, templates) = (node.text(), &node.file().config().templates);
    let truth = templates
        .false_and_true
        .iter()
        .position(|word| *word == text);
    let quoted = ['"', '\'']
        .iter()
        .find_map(|&mark| text.strip_prefix(mark)?.strip_suffix(mark));
    let plain = quoted.filter(|inner| !inner.contains(['\\', '$', '"', '\'']));
    (node.small_integer().map(Datum::Integer))
        .or(truth.map(|index| Datum::Boolean(index == 1)))
        .or(plain.map(|inner| Datum::Text(inner.into())))
        .or((text == templates.null).then_some(Datum::Null))
}

/// In a language with static types, a difference may be unsigned, and `/` rounds down.
pub(crate) fn on_integers(a: i64, operator: &str, b: i64, is_dynamic: bool) -> Option<Datum> {
    let divides = a >= 0 && b > 0;
    let number = match operator {
        "==" | "===" => return Some(Datum::Boolean(a == b)),
        "!=" | "!==" => return Some(Datum::Boolean(a != b)),
        _ if !is_dynamic && a.min(b) < 0 && operator != "+" => return None,
        "<" => return Some(Datum::Boolean(a < b)),
        "<=" => return Some(Datum::Boolean(a <= b)),
        ">" => return Some(Datum::Boolean(a > b)),
        ">=" => return Some(Datum::Boolean(a >= b)),
        "+" => a.checked_add(b)?,
        "-" if is_dynamic || a >= b => a.checked_sub(b)?,
        "*" => a.checked_mul(b)?,
        "%" if divides => a % b,
        "//" if divides => a / b,
        "/" if divides && (!is_dynamic || a % b == 0) => a / b,
        _ => return None,
    };
    i32::try_from(number)
        .is_ok()
        .then_some(Datum::Integer(number))
}

fn element(subscript: Node, sequence: Datum, index: i64) -> Option<Datum> {
    let counts_back = index < 0 && subscript.file().config().templates.has_negative_indices;
    let from = if counts_back {
        sequence.length()? as i64
    } else {
        0
    };
    let index = usize::try_from(from + index).ok()?;
    match sequence {
        Datum::Text(text) if subscript.name() == "charCodeAt" => {
            Some(Datum::Integer(u32::from(text.chars().nth(index)?).into()))
        }
        Datum::Text(text) => Some(Datum::Text(text.chars().nth(index)?.into())),
        Datum::List(elements) => elements.into_iter().nth(index),
        Datum::Entries(entries) => entries.get(index)?.map(Datum::Integer),
        _ => None,
    }
    .filter(|value| *value != Datum::Unknown)
}

fn field(node: Datum, name: &str) -> Option<Datum> {
    match (node, name.to_lowercase().as_str()) {
        (Datum::Linked(values), "val") => Some(Datum::Integer(values[0].into())),
        (Datum::Linked(values), "next") => Some(Datum::linked(values[1..].to_vec())),
        (Datum::Tree(tree), "val") => Some(Datum::Integer(tree.nodes()[0].value.into())),
        (Datum::Tree(tree), side @ ("left" | "right")) => {
            let child = tree.nodes()[0].children[usize::from(side == "right")];
            Some(child.map_or(Datum::Null, |child| {
                Datum::Tree(Tree::under(child, tree.nodes()))
            }))
        }
        _ => None,
    }
}
