//! What to leave out of a file that does not build or load as it is written.
//!
//! Each workaround answers an error, and leaves in all that the solution uses or that sets it up.

use kmp_code::analysis::reachability::{names_that_reach, reachable_from};
use kmp_code::transform::{TextEdit, apply};
use kmp_code::{Kind, Node, Part, SourceFile};

use super::entry_point::EntryPoint;
use super::fences::unfenced;
use super::supertypes::without_supertypes;

/// What stopped a build, or the loading of a file.
pub(crate) struct LoadError {
    /// Empty if the tools named none, as for a loop that never ends.
    pub(crate) lines: Vec<usize>,
    pub(crate) is_missing_module: bool,
    pub(crate) is_undefined_name: bool,
    pub(crate) is_redefinition: bool,
    /// Whether it came while the file's top-level statements ran.
    pub(crate) is_at_run_time: bool,
    /// Whether an import has been left out already, so that whatever used it may fail.
    pub(crate) follows_a_missing_module: bool,
}

pub(crate) struct Workaround {
    pub(crate) source: String,
    pub(crate) removed: Removed,
}

#[derive(PartialEq)]
pub(crate) enum Removed {
    Fences,
    /// The earlier definitions of this name.
    Duplicates(String),
    Imports {
        /// The first line of each.
        lines: Vec<usize>,
        /// Their identifiers, or `None` if a wildcard may bring in any name.
        names: Option<Vec<String>>,
    },
    /// What the solution's class, which is on this line, inherits from.
    Supertypes(usize),
    /// Tests, and other code that the solution does not use.
    Unused(Vec<usize>),
}

pub(crate) fn find(
    file: &SourceFile,
    entry: Option<EntryPoint>,
    error: &LoadError,
) -> Option<Workaround> {
    if let Some(source) = unfenced(file) {
        return Some(Workaround {
            source,
            removed: Removed::Fences,
        });
    }
    let lines = |nodes: &[Node]| nodes.iter().map(|node| node.line()).collect();
    let without = |nodes: Vec<Node>, removed: &dyn Fn(&[Node]) -> Removed| {
        (!nodes.is_empty()).then(|| Workaround {
            source: blank_all(file, &nodes),
            removed: removed(&nodes),
        })
    };
    without(missing_imports(file, error), &|nodes| Removed::Imports {
        lines: lines(nodes),
        names: imported_names(nodes),
    })
    .or_else(|| {
        without(duplicates(file, error), &|nodes| {
            Removed::Duplicates(definition_in(nodes[0]).map_or("", Node::name).into())
        })
    })
    .or_else(|| {
        let class = entry?.function.enclosing(Kind::Class)?;
        let heading = class.name_token()?.line()..=class.part(Part::Body)?.line();
        let is_blamed = error.lines.iter().any(|line| heading.contains(line));
        Some(Workaround {
            source: without_supertypes(class).filter(|_| is_blamed && error.is_undefined_name)?,
            removed: Removed::Supertypes(*heading.start()),
        })
    })
    .or_else(|| {
        without(failing_unused(entry?, error), &|nodes| {
            Removed::Unused(lines(nodes))
        })
    })
}

/// The source without the top-level statements that try the solution out.
pub(crate) fn without_tests(entry: EntryPoint) -> String {
    blank_all(
        entry.function.file(),
        &UsedCode::of(entry).test_statements(),
    )
}

fn blank_all(file: &SourceFile, nodes: &[Node]) -> String {
    let filler = file.config().templates.empty_statement;
    let blank = |&node: &Node| {
        let mut edit = TextEdit::blank(node);
        // An indented block may not be left empty.
        if file.config().templates.is_indented && edit.text.starts_with(&" ".repeat(filler.len())) {
            edit.text.replace_range(..filler.len(), filler);
        }
        edit
    };
    apply(file.text(), &Vec::from_iter(nodes.iter().map(blank)))
}

impl LoadError {
    fn is_in(&self, node: Node) -> bool {
        self.lines
            .iter()
            .any(|line| (node.line()..=node.last_line()).contains(line))
    }
}

fn missing_imports<'a>(file: &'a SourceFile, error: &LoadError) -> Vec<Node<'a>> {
    let imports = file
        .all(Kind::Import)
        .filter(|&import| error.is_missing_module && error.is_in(import));
    // `require(…)` is only part of its statement.
    imports
        .filter_map(|import| {
            if import.is(Kind::Call) {
                import.statement()
            } else {
                Some(import)
            }
        })
        .collect()
}

fn imported_names(imports: &[Node]) -> Option<Vec<String>> {
    let tokens = imports.iter().flat_map(|import| import.tokens());
    let names = tokens.filter(|token| token.is(Kind::Identifier));
    let has_wildcard = imports.iter().any(|import| import.mentions("*"));
    (!has_wildcard).then(|| names.map(|name| name.text().into()).collect())
}

/// The class or the function that an item defines.
fn definition_in(item: Node) -> Option<Node> {
    item.descendants()
        .find(|node| node.is_any(&[Kind::Class, Kind::Function]))
}

/// All but the last of the definitions that share a name and a place, where an error is on one.
fn duplicates<'a>(file: &'a SourceFile, error: &LoadError) -> Vec<Node<'a>> {
    let is_definition = |node: &Node| {
        node.is_any(&[Kind::Class, Kind::Function])
            && node.is_live()
            && node.enclosing(Kind::Function).is_none()
    };
    let definitions = Vec::from_iter(file.root().descendants().filter(is_definition));
    let identity = |node: Node<'a>| {
        let owners = node
            .ancestors()
            .filter(|outer| outer.is_any(&[Kind::Class, Kind::Module]));
        let arity = node.is(Kind::Function).then(|| node.parameters().count());
        (
            node.name(),
            node.grammar_kind(),
            arity,
            Vec::from_iter(owners.map(Node::name)),
        )
    };
    let is_blamed = |node: &&Node| {
        error.is_redefinition
            && node.name_token().is_some_and(|name| {
                error
                    .lines
                    .iter()
                    .any(|line| (node.line()..=name.line()).contains(line))
            })
    };
    // Functions first: a language may allow two blocks for one class, but not two of one method.
    let mut blamed = Vec::from_iter(definitions.iter().filter(is_blamed));
    blamed.sort_by_key(|node| node.is(Kind::Class) && file.config().templates.reopens_classes);
    let mut groups = blamed.into_iter().map(|&node| {
        Vec::from_iter(
            definitions
                .iter()
                .filter(|&&other| other.name() == node.name() && identity(other) == identity(node)),
        )
    });
    let earlier =
        groups.find_map(|mut group| (group.pop().is_some() && !group.is_empty()).then_some(group));
    earlier
        .into_iter()
        .flatten()
        .filter_map(|node| node.statement())
        .collect()
}

fn failing_unused<'a>(entry: EntryPoint<'a>, error: &LoadError) -> Vec<Node<'a>> {
    let usage = UsedCode::of(entry);
    let may_go = |&item: &Node| {
        if usage.is_a_test(item) {
            true
        } else if is_a_definition(item) {
            error.follows_a_missing_module
        } else {
            let may_be_the_cause = error.is_at_run_time || error.follows_a_missing_module;
            may_be_the_cause && !usage.sets_up_the_solution(item)
        }
    };
    let blamed = usage
        .unused
        .iter()
        .copied()
        .filter(|&item| error.is_in(item));
    let failing = Vec::from_iter(blamed.filter(may_go));
    let may_be_in_a_test =
        error.lines.is_empty() || failing.iter().any(|&item| usage.is_a_test(item));
    if !(error.is_at_run_time && may_be_in_a_test) {
        return failing;
    }
    // Where one test fails, so may the next. A run for each would be slow, so they all go.
    let definitions = failing.into_iter().filter(|&item| is_a_definition(item));
    definitions.chain(usage.test_statements()).collect()
}

/// `f(lambda: 1)` only passes a function, so it is not a definition.
fn is_a_definition(item: Node) -> bool {
    definition_in(item).is_some_and(|definition| {
        !definition.name().is_empty() && definition.statement() == Some(item)
    })
}

/// What the solution uses of its file, and what uses the solution.
struct UsedCode<'a> {
    used: Vec<Node<'a>>,
    /// The largest items that hold nothing of `used`.
    unused: Vec<Node<'a>>,
    /// The solution's own name, and those of the definitions and classes of tests that lead to it.
    callers: Vec<&'a str>,
}

impl<'a> UsedCode<'a> {
    fn of(entry: EntryPoint<'a>) -> Self {
        let (file, used) = (entry.function.file(), reachable_from(entry.function));
        let is_unused = |node: Node| {
            !used
                .iter()
                .any(|&part| node.contains(part) || part.contains(node))
        };
        let is_largest = |node: Node| node.parent().is_some_and(|parent| !is_unused(parent));
        let unused = file
            .root()
            .descendants()
            .filter(|&node| node.is_statement() && is_unused(node) && is_largest(node));
        let unused = Vec::from_iter(unused.filter(|item| !item.is(Kind::Import)));
        let mut callers = Vec::from_iter(names_that_reach(file, &[entry.function.name()]));
        let holds_tests =
            |class: &Node| class.is(Kind::Class) && callers.iter().any(|name| class.mentions(name));
        let classes = unused
            .iter()
            .copied()
            .filter_map(definition_in)
            .filter(holds_tests);
        callers.extend(Vec::from_iter(classes.map(Node::name)));
        Self {
            unused,
            callers,
            used,
        }
    }

    fn is_a_test(&self, item: Node) -> bool {
        let is_main = definition_in(item)
            .is_some_and(|definition| definition.name().eq_ignore_ascii_case("main"));
        is_main || self.callers.iter().any(|name| item.mentions(name))
    }

    fn test_statements(&self) -> Vec<Node<'a>> {
        let runs_on_loading =
            |item: &&Node| !is_a_definition(**item) && item.enclosing(Kind::Class).is_none();
        self.unused
            .iter()
            .filter(runs_on_loading)
            .copied()
            .filter(|&item| self.is_a_test(item))
            .collect()
    }

    /// Whether it touches a variable that the solution uses, itself or through a call.
    fn sets_up_the_solution(&self, item: Node) -> bool {
        let variables = self.used.iter().flat_map(|part| part.bound_names());
        names_that_reach(item.file(), &Vec::from_iter(variables.map(Node::text)))
            .iter()
            .any(|name| item.mentions(name))
    }
}
