//! What each variable is for, told from how it is used. A name has one role in the whole file, so
//! that a table is still known for one where it is only passed on.

use std::collections::BTreeMap;

use crate::syntax::{Kind, Node, Part, SourceFile};

const ARITHMETIC: [&str; 11] = ["+", "-", "*", "/", "//", "%", "<<", "<", "<=", ">", ">="];
/// Functions that give an integer, in one language or another.
const INTEGER_FUNCTIONS: [&str; 6] = ["ord", "ceil", "floor", "find", "index", "indexOf"];
/// The same, for those that may also be methods of an integer.
const INTEGER_METHODS: [&str; 11] = [
    "min",
    "max",
    "abs",
    "pow",
    "div_ceil",
    "rem_euclid",
    "is_multiple_of",
    "saturating_sub",
    "wrapping_add",
    "wrapping_sub",
    "wrapping_mul",
];
/// A counter starts no further from 0 than this.
const LARGEST_FIRST_VALUE: i64 = 2;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Integer,
    /// A sequence that the code fills with integers.
    Table,
    /// Any other sequence or object.
    Object,
    Other,
}

pub struct Variable<'a> {
    pub name: &'a str,
    pub role: Role,
    /// Each place where it is named.
    pub uses: Vec<Node<'a>>,
    /// Each place where it is declared, with the scope that this holds in.
    declarations: Vec<(Node<'a>, Node<'a>)>,
}

pub struct Variables<'a>(BTreeMap<&'a str, Variable<'a>>);

impl<'a> Variables<'a> {
    pub fn of(file: &'a SourceFile) -> Self {
        let mut all = BTreeMap::new();
        for binding in file.all(Kind::Binding) {
            for name in binding.bound_names() {
                let variable = all.entry(name.text()).or_insert_with(|| Variable {
                    name: name.text(),
                    role: Role::Other,
                    uses: Vec::new(),
                    declarations: Vec::new(),
                });
                variable.declarations.push((binding, scope_of(name)));
            }
        }
        for name in file.all(Kind::Identifier).filter(|node| node.is_name()) {
            if let Some(variable) = all.get_mut(name.text()) {
                variable.uses.push(name);
            }
        }
        let mut variables = Self(all);
        variables.assign(Role::Object, |_, name| is_used_as_an_object(name));
        // The second pass finds those that only get their value from one that the first found.
        for _ in 0..2 {
            variables.assign(Role::Integer, Self::is_used_as_an_integer);
            variables.assign(Role::Table, Self::is_used_as_a_table);
        }
        variables
    }

    fn assign(&mut self, role: Role, shows_it: fn(&Self, Node<'a>) -> bool) {
        let may_become = |variable: &&Variable| variable.role == Role::Other || role == Role::Table;
        let found = self.0.values().filter(may_become);
        let found = found.filter(|variable| variable.uses.iter().any(|&name| shows_it(self, name)));
        for name in Vec::from_iter(found.map(|variable| variable.name)) {
            self.0
                .entry(name)
                .and_modify(|variable| variable.role = role);
        }
    }

    fn is_used_as_an_integer(&self, name: Node<'a>) -> bool {
        let whole = name.with_wrappers();
        let in_arithmetic =
            |parent: Node| parent.is(Kind::Binary) && ARITHMETIC.contains(&parent.operator());
        whole.owner(Part::Index).is_some()
            || whole
                .parent()
                .is_some_and(|up| in_arithmetic(up) || up.is_any(&[Kind::Update, Kind::Range]))
            || whole
                .owner(Part::Argument)
                .is_some_and(|call| call.name() == "range")
            || value_given_to(name).is_some_and(|value| self.is_integer(value))
    }

    /// An integer goes into it, or comes out of it.
    fn is_used_as_a_table(&self, name: Node<'a>) -> bool {
        if let Some(append) = name
            .owner(Part::Target)
            .filter(|owner| owner.is(Kind::Append))
        {
            return append
                .part(Part::Value)
                .is_some_and(|value| self.is_integer(value));
        }
        let access = name
            .owner(Part::Object)
            .filter(|owner| owner.element_access().is_some());
        let Some(entry) = access.map(Node::with_wrappers) else {
            return false;
        };
        let is_stepped = entry
            .owner(Part::Target)
            .is_some_and(|write| matches!(write.operator(), "++" | "+="));
        let is_fallback = entry.owner(Part::Value).is_some_and(|write| {
            let target = write
                .assignments()
                .first()
                .map(|&(target, _)| target.text());
            target.is_some_and(|target| entry.mentions(target))
        });
        is_stepped
            || is_fallback
            || value_given_to(entry.unwrapped()).is_some_and(|value| self.is_integer(value))
    }

    /// Whether an expression looks like an integer.
    pub fn is_integer(&self, expression: Node) -> bool {
        let mut waiting = vec![expression];
        let mut has_an_integer = false;
        while let Some(node) = waiting.pop().map(Node::unwrapped) {
            if node.is_any(&[Kind::String, Kind::List]) {
                return false;
            } else if node.is_comparison() || node.is_connective() {
                continue;
            } else if let Some((left, right)) = node.operands() {
                has_an_integer |= matches!(node.operator(), "-" | "/" | "//");
                waiting.extend([left, right]);
            } else if node.is_any(&[Kind::Unary, Kind::Assignment])
                && !matches!(node.operator(), "!" | "not" | "&")
            {
                waiting.extend(node.part(Part::Value));
            } else if node.is(Kind::Conditional) {
                waiting.extend(node.named_children().last());
            } else {
                has_an_integer |= self.is_integer_operand(node);
            }
        }
        has_an_integer
    }

    fn is_integer_operand(&self, node: Node) -> bool {
        node.is_any(&[Kind::Number, Kind::Length, Kind::Update])
            || self.role(node) == Some(Role::Integer)
            || node
                .element_access()
                .is_some_and(|(table, _)| self.role(table) == Some(Role::Table))
            || (node.is(Kind::Call)
                && [&INTEGER_FUNCTIONS[..], &INTEGER_METHODS]
                    .concat()
                    .contains(&node.name()))
    }

    /// The variable that this node names.
    pub fn named_by(&self, node: Node) -> Option<&Variable<'a>> {
        self.0.get(node.text()).filter(|_| node.is_name())
    }

    /// Whether this node names a variable that is declared where it stands.
    pub fn is_in_scope(&self, node: Node) -> bool {
        self.named_by(node)
            .is_some_and(|variable| variable.scope_at(node.start()).is_some())
    }

    pub fn role(&self, node: Node) -> Option<Role> {
        self.named_by(node).map(|variable| variable.role)
    }

    pub fn with_role(&self, role: Role) -> impl Iterator<Item = &Variable<'a>> {
        self.0
            .values()
            .filter(move |variable| variable.role == role)
    }

    /// Those with this role that `node` names.
    pub fn within(&self, node: Node, role: Role) -> Vec<&Variable<'a>> {
        self.with_role(role)
            .filter(|variable| variable.is_used_in(node))
            .collect()
    }

    /// Those with this role that code at this byte could name.
    pub fn visible(&self, at: usize, role: Role) -> Vec<&Variable<'a>> {
        self.with_role(role)
            .filter(|variable| variable.scope_at(at).is_some())
            .collect()
    }
}

impl<'a> Variable<'a> {
    pub fn is_used_in(&self, node: Node) -> bool {
        self.uses.iter().any(|&name| node.contains(name))
    }

    /// The innermost scope in which it is declared, for code at this byte.
    pub fn scope_at(&self, at: usize) -> Option<Node<'a>> {
        let holds = |&&(binding, scope): &&(Node, Node)| {
            let is_local = scope.outermost_function().is_some();
            // A loop's own variable exists from its body on.
            let from = binding.part(Part::Body).map_or(binding.end(), Node::start);
            (scope.start()..=scope.end()).contains(&at) && (from <= at || !is_local)
        };
        self.declarations
            .iter()
            .filter(holds)
            .map(|&(_, scope)| scope)
            .max_by_key(|scope| scope.start())
    }

    /// The assignments, steps and bindings inside `node` that give it, or an entry of it, a value.
    pub fn writes(&self, node: Node) -> Vec<Node<'a>> {
        let inside = self.uses.iter().filter(|&&name| node.contains(name));
        inside
            .filter_map(|&name| {
                write_to(
                    name.owner(Part::Object)
                        .filter(|owner| owner.is(Kind::Subscript))
                        .unwrap_or(name),
                )
            })
            .collect()
    }

    /// Whether, in this function, it is an integer that gets one value and keeps it: a length, say.
    pub fn is_fixed(&self, function: Node) -> bool {
        let starts_small = |name: &Node| {
            let first = value_given_to(*name).and_then(Node::small_integer);
            function.contains(*name)
                && first.is_some_and(|value| value.abs() <= LARGEST_FIRST_VALUE)
        };
        let writes = self.writes(function);
        let counts = |write: &Node| write.is_any(&[Kind::Loop, Kind::Update]);
        self.role == Role::Integer
            && writes.len() <= 1
            && !writes.iter().any(counts)
            && !self.uses.iter().any(starts_small)
    }
}

/// A field such as `self.table` can be named anywhere.
fn scope_of(name: Node) -> Node {
    let scope = name
        .enclosing(Kind::Scope)
        .filter(|_| !name.is(Kind::Member));
    scope.unwrap_or(name.file().root())
}

/// The assignment, step, binding or append of which `target` is a target.
pub(crate) fn write_to(target: Node) -> Option<Node> {
    let tuples = target.ancestors().take_while(|outer| outer.is(Kind::Tuple));
    tuples.last().unwrap_or(target).owner(Part::Target)
}

fn value_given_to(target: Node) -> Option<Node> {
    let write = write_to(target).filter(|write| !write.is(Kind::Append))?;
    write
        .assignments()
        .into_iter()
        .find(|&(own, _)| own == target)?
        .1
}

fn is_used_as_an_object(name: Node) -> bool {
    let is_object = name
        .owner(Part::Object)
        .is_some_and(|owner| !INTEGER_METHODS.contains(&owner.name()));
    is_object
        || name.owner(Part::Iterable).is_some()
        || value_given_to(name).is_some_and(|value| value.is_any(&[Kind::String, Kind::List]))
}
