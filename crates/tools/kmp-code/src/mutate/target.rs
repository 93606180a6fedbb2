//! The code to mutate, and what several operators ask about it.

use crate::analysis::reachability::reachable_from;
use crate::analysis::variables::{Role, Variable, Variables};
use crate::syntax::{Kind, Node, Part, Templates};
use crate::transform::edit::fill;
use crate::transform::statements::bodies;

pub(super) struct Target<'a> {
    /// All that the entry point may run, less what only prints, in the order of the text.
    pub(super) nodes: Vec<Node<'a>>,
    pub(super) variables: Variables<'a>,
    pub(super) templates: &'static Templates,
}

impl<'a> Target<'a> {
    pub(super) fn new(entry: Node<'a>) -> Self {
        let reached = reachable_from(entry)
            .into_iter()
            .flat_map(Node::descendants);
        let prints = |node: &Node| node.is(Kind::Print) || node.enclosing(Kind::Print).is_some();
        Self {
            nodes: reached.filter(|node| !prints(node)).collect(),
            variables: Variables::of(entry.file()),
            templates: &entry.file().config().templates,
        }
    }

    pub(super) fn all(&self, kind: Kind) -> impl Iterator<Item = Node<'a>> {
        self.nodes.iter().copied().filter(move |node| node.is(kind))
    }

    /// Whether this call is of a function that the entry point may run.
    pub(super) fn defines(&self, call: Node) -> bool {
        let mut functions = self.all(Kind::Function);
        functions.any(|function| function.name() == call.name())
    }

    /// The body of each function, loop and branch.
    pub(super) fn bodies(&self) -> impl Iterator<Item = Node<'a>> {
        self.nodes.iter().copied().flat_map(bodies)
    }

    pub(super) fn statements(&self) -> impl Iterator<Item = Node<'a>> {
        self.bodies()
            .flat_map(Node::statements)
            .filter(|statement| !statement.core().is_any(&[Kind::Print, Kind::Function]))
    }

    /// Whether a statement is the first to give some variable a value.
    pub(super) fn declares(&self, statement: Node) -> bool {
        let own = statement.all(Kind::Binding).filter(|binding| {
            binding.statement() == Some(statement) && !statement.core().is(Kind::Loop)
        });
        own.flat_map(Node::bound_names).any(|name| {
            self.variables
                .named_by(name)
                .is_some_and(|variable| variable.scope_at(name.start()).is_none())
        })
    }

    /// Whether a variable gets one value and keeps it, in the function around `node`.
    pub(super) fn is_fixed(&self, variable: &Variable, node: Node) -> bool {
        variable.is_fixed(node.outermost_function().unwrap_or(node))
    }

    /// Each whole integer expression that is read, such as `i - m + 1` and not its `i - m`.
    pub(super) fn integer_expressions(&self) -> Vec<Node<'a>> {
        self.nodes
            .iter()
            .copied()
            .filter(|&node| self.is_whole_integer(node))
            .collect()
    }

    fn is_whole_integer(&self, node: Node) -> bool {
        let Some(parent) = node
            .parent()
            .filter(|_| node.is_named() && !node.is_any(&[Kind::Tuple, Kind::Range, Kind::Block]))
        else {
            return false;
        };
        let is_integer = |node: Node| self.variables.is_integer(node);
        let tuple = if parent.is(Kind::Tuple) { parent } else { node };
        if node.owner(Part::Index).is_some() || parent.is(Kind::Range) {
            true
        } else if parent.is_comparison() {
            parent.named_children().any(is_integer)
        } else if let Some(owner) = tuple.owner(Part::Value) {
            let is_read_whole =
                !owner.is(Kind::Unary) && (!owner.is(Kind::Wrapper) || node.is(Kind::Binary));
            let is_given_to_one = owner
                .assignments()
                .iter()
                .any(|&(target, value)| value == Some(node) && is_integer(target));
            is_read_whole && (is_integer(node) || (is_given_to_one && !node.is(Kind::List)))
        } else {
            let is_free = node.is(Kind::Tail) || parent.is_any(&[Kind::Conditional, Kind::List]);
            (is_free || node.owner(Part::Argument).is_some()) && is_integer(node)
        }
    }

    /// How a sequence's length can be written: as the file does, or else as the language does.
    pub(super) fn lengths_of(&self, name: &str) -> Vec<String> {
        let measures_it = |length: &Node| {
            length
                .part(Part::Object)
                .is_some_and(|object| object.text() == name)
        };
        match self.all(Kind::Length).find(measures_it) {
            Some(length) => vec![length.text().into()],
            None => self
                .templates
                .lengths
                .iter()
                .map(|length| fill(length, &[name]))
                .collect(),
        }
    }

    /// The parameters of the function around `node` that are neither integers nor tables.
    pub(super) fn object_parameters(&self, node: Node<'a>) -> Vec<&'a str> {
        let function = Some(node)
            .filter(|node| node.is(Kind::Function))
            .or(node.enclosing(Kind::Function));
        let names = function
            .into_iter()
            .flat_map(Node::parameters)
            .flat_map(Node::bound_names);
        names
            .filter(|&name| {
                self.variables.role(name) != Some(Role::Table) && !self.is_counted(name)
            })
            .map(Node::text)
            .collect()
    }

    /// `s + s` is no proof of an integer, but a comparison or an index is.
    fn is_counted(&self, name: Node) -> bool {
        let uses = self
            .variables
            .named_by(name)
            .filter(|variable| variable.role == Role::Integer);
        uses.is_some_and(|variable| {
            variable.uses.iter().any(|name| {
                name.parent().is_some_and(|parent| {
                    !matches!(parent.operator(), "+" | "*" | "" | "==" | "!=")
                })
            })
        })
    }

    /// The lengths of two different parameters of the function around `node`, in either order.
    pub(super) fn pairs_of_lengths(&self, node: Node<'a>) -> Vec<(String, String)> {
        let lengths = Vec::from_iter(
            self.object_parameters(node)
                .into_iter()
                .flat_map(|name| self.lengths_of(name)),
        );
        let pairs = lengths.iter().flat_map(|first| {
            lengths
                .iter()
                .map(move |second| (first.clone(), second.clone()))
        });
        pairs.filter(|(first, second)| first != second).collect()
    }

    /// The entries of the tables in sight at this byte that `variable` might fall back to.
    pub(super) fn fallback_entries(&self, variable: &Variable, at: usize) -> Vec<String> {
        let index = self.as_index(variable);
        let mut entries = Vec::new();
        for table in self.variables.visible(at, Role::Table) {
            let reads = table
                .uses
                .iter()
                .filter_map(|name| name.owner(Part::Object));
            let cast = reads.filter_map(cast_after).next().unwrap_or("");
            entries.extend([" - 1", ""].map(|less| format!("{}[{index}{less}]{cast}", table.name)));
        }
        entries
    }

    /// The variable, with the cast that it has wherever else it is an index.
    pub(super) fn as_index(&self, variable: &Variable<'a>) -> &'a str {
        let mut wrapped = variable.uses.iter().map(|name| name.with_wrappers());
        wrapped
            .find(|whole| whole.owner(Part::Index).is_some())
            .map_or(variable.name, Node::text)
    }
}

/// Such as ` as usize`.
fn cast_after(value: Node<'_>) -> Option<&str> {
    let cast = value
        .owner(Part::Value)
        .filter(|cast| cast.is(Kind::Wrapper) && cast.start() == value.start())?;
    Some(&cast.text()[value.text().len()..])
}

/// The text of an expression, in parentheses unless it binds more tightly than any operator.
pub(super) fn as_operand(expression: Node) -> String {
    match expression.is_any(&[Kind::Binary, Kind::Conditional, Kind::Assignment]) {
        true => format!("({})", expression.text()),
        false => expression.text().into(),
    }
}

pub(super) fn walks_a_tree(function: Node) -> bool {
    let mut members = function.all(Kind::Member);
    members.any(|member| member.name().eq_ignore_ascii_case("left"))
}
