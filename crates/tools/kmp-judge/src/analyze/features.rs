//! What a file can be seen to do. Two mistakes can give the same answers, but differ in these.

use kmp_code::analysis::{Constants, Role, Variables};
use kmp_code::{Kind, Node, Part, SourceFile};

/// No length in these problems is greater, so a greater divisor is a hash's modulus.
const LONGEST_INPUT: u128 = 3_000_000;
/// A shorter piece of a word turns up by chance.
const SHORTEST_WORD_PART: usize = 3;
/// Tokens that show a loop to start from the second element.
const FROM_ONE: [&str; 2] = ["1", "dropFirst"];
const JOINING_FUNCTIONS: [&str; 8] = [
    "format", "concat", "chain", "extend", "push_str", "append", "strcat", "sprintf",
];

pub(crate) struct Features<'a> {
    file: &'a SourceFile,
    variables: Variables<'a>,
}

/// `j = table[… j …]`.
struct Fallback<'a> {
    assignment: Node<'a>,
    variable: &'a str,
    table: &'a str,
    index: Node<'a>,
}

impl Fallback<'_> {
    fn is_at_the_same_index(&self) -> bool {
        !self.index.descendants().any(Node::is_sum)
    }
}

impl<'a> Features<'a> {
    pub(crate) fn of(file: &'a SourceFile) -> Self {
        Self {
            file,
            variables: Variables::of(file),
        }
    }

    pub(crate) fn has_table(&self) -> bool {
        self.variables.with_role(Role::Table).next().is_some()
    }

    /// It has no loop, no callback and no recursion, so whatever it does, a library does.
    pub(crate) fn repeats_nothing(&self) -> bool {
        let calls_again = |function: Node| {
            function.enclosing(Kind::Call).is_some()
                || function
                    .all(Kind::Call)
                    .any(|call| call.name() == function.name())
        };
        let mut nodes = self.file.root().descendants();
        !nodes.any(|node| {
            node.is_any(&[Kind::Loop, Kind::ForClause])
                || (node.is(Kind::Function) && calls_again(node))
        })
    }

    /// The file's names for the matched length and the table. A fallback at the same index is
    /// preferred, since advice may be about that one.
    pub(crate) fn fallback_names(&self) -> Option<[&'a str; 2]> {
        let fallbacks = self.fallbacks();
        let chosen = fallbacks
            .iter()
            .max_by_key(|fallback| fallback.is_at_the_same_index())?;
        Some([chosen.variable, chosen.table])
    }

    fn fallbacks(&self) -> Vec<Fallback<'a>> {
        let mut fallbacks = Vec::new();
        for assignment in self.file.all(Kind::Assignment) {
            for (target, value) in assignment.assignments() {
                let accesses = value
                    .into_iter()
                    .flat_map(Node::descendants)
                    .filter_map(Node::element_access);
                let mut reads = accesses.filter(|&(table, index)| {
                    self.variables.role(table) == Some(Role::Table) && index.mentions(target.text())
                });
                fallbacks.extend(reads.next().map(|(table, index)| Fallback {
                    table: table.text(),
                    assignment,
                    variable: target.text(),
                    index,
                }));
            }
        }
        fallbacks
    }

    fn fills_a_table(&self, node: Node) -> bool {
        let mut tables = self.variables.with_role(Role::Table);
        tables.any(|table| {
            table
                .writes(node)
                .iter()
                .any(|write| !write.is(Kind::Append) || self.is_read_back(table.name))
        })
    }

    /// A fallback reads it, so it is not just a list that collects the matches.
    fn is_read_back(&self, table: &str) -> bool {
        self.fallbacks()
            .iter()
            .any(|fallback| fallback.assignment.mentions(table))
    }

    /// The outermost loops that compare two characters.
    fn matching_loops(&self) -> impl Iterator<Item = Node<'a>> {
        let compares = |node: Node| {
            let is_element = |side: Node| side.unwrapped().element_access().is_some();
            node.is_comparison()
                && node
                    .operands()
                    .is_some_and(|(left, right)| is_element(left) || is_element(right))
        };
        let falls_back = |node: Node| {
            self.fallbacks()
                .iter()
                .any(|fallback| node.contains(fallback.assignment))
        };
        let outermost = self
            .file
            .all(Kind::Loop)
            .filter(|node| !node.is_in_a_loop());
        outermost.filter(move |&node| {
            node.descendants().any(compares) && (falls_back(node) || assigns_on_a_condition(node))
        })
    }

    pub(crate) fn has_table_loop(&self) -> bool {
        self.matching_loops().any(|node| self.fills_a_table(node))
    }

    pub(crate) fn has_search_loop(&self) -> bool {
        self.matching_loops().any(|node| !self.fills_a_table(node))
    }

    pub(crate) fn fallbacks_under_if(&self) -> usize {
        let fallbacks = self.fallbacks().into_iter();
        fallbacks
            .filter(|fallback| is_directly_under(fallback.assignment, Kind::If))
            .count()
    }

    /// `j = table[j]`.
    pub(crate) fn fallbacks_at_same_index(&self) -> usize {
        self.fallbacks()
            .into_iter()
            .filter(Fallback::is_at_the_same_index)
            .count()
    }

    /// `j = 0` or `j = -1` in a loop, or a choice there with 0 as one side.
    pub(crate) fn resets_in_a_loop(&self) -> bool {
        let is_reset = |value: Node| matches!(value.unwrapped().small_integer(), Some(0 | -1));
        let in_loops = self
            .file
            .root()
            .descendants()
            .filter(|node| node.is_any(&[Kind::Assignment, Kind::Conditional, Kind::Tail]));
        let mut in_loops = in_loops.filter(|node| node.is_in_a_loop());
        in_loops.any(|node| {
            let mut assigned = node
                .assignments()
                .into_iter()
                .filter_map(|(_, value)| value);
            (node.is(Kind::Conditional) && node.named_children().any(is_reset))
                || (node.is(Kind::Tail) && is_reset(node))
                || assigned.any(is_reset)
        })
    }

    /// `j -= 1` in a loop, however it is spelt.
    pub(crate) fn steps_back(&self) -> bool {
        let subtracts = |(target, value): (Node, Option<Node>)| {
            value.is_some_and(|value| {
                value.operator() == "-"
                    && value
                        .part(Part::Left)
                        .is_some_and(|left| left.text() == target.text())
            })
        };
        let writes = self
            .file
            .root()
            .descendants()
            .filter(|node| node.is_any(&[Kind::Assignment, Kind::Update]));
        writes.filter(|write| write.is_in_a_loop()).any(|write| {
            matches!(write.operator(), "--" | "-=")
                || write.assignments().into_iter().any(subtracts)
        })
    }

    /// A counting loop that fills a table shows no 1 to start from.
    pub(crate) fn fills_table_from_zero(&self) -> bool {
        let mut loops = self
            .matching_loops()
            .filter(|node| !node.is(Kind::While) && self.fills_a_table(*node));
        loops.any(|node| {
            let body_start = node.part(Part::Body).map_or(node.end(), Node::start);
            !node
                .tokens()
                .any(|token| token.start() < body_start && FROM_ONE.contains(&token.text()))
        })
    }

    /// One variable falls back in two loops of a function, and is not set between them.
    pub(crate) fn shares_matched_length(&self) -> bool {
        let in_loop = |fallback: Fallback<'a>| {
            Some((
                fallback.variable,
                fallback.assignment.enclosing_loops().last()?,
            ))
        };
        let all = Vec::from_iter(self.fallbacks().into_iter().filter_map(in_loop));
        all.windows(2).any(|pair| {
            let [(name, first), (other, second)] = [pair[0], pair[1]];
            let between = first.end()..second.part(Part::Body).map_or(second.start(), Node::start);
            let sets_it = |write: Node| {
                between.contains(&write.start())
                    && write
                        .assignments()
                        .iter()
                        .any(|(target, _)| target.text() == name)
            };
            name == other
                && first != second
                && first.outermost_function() == second.outermost_function()
                && !self.file.root().descendants().any(sets_it)
        })
    }

    /// Two strings are put end to end.
    pub(crate) fn joins_strings(&self) -> bool {
        let is_string = |node: Node| {
            let sliced = node
                .part(Part::Object)
                .filter(|_| node.is(Kind::Subscript) && node.element_access().is_none());
            self.variables.role(sliced.unwrap_or(node).unwrapped()) == Some(Role::Object)
        };
        let has_two_strings = |node: Node| {
            node.statement()
                .is_some_and(|statement| self.variables.within(statement, Role::Object).len() > 1)
        };
        self.file
            .root()
            .descendants()
            .any(|node| match node.operator() {
                "+" | "+=" => node.named_children().any(is_string),
                _ if node.is(Kind::String) => node.text().contains("}{"),
                _ => {
                    node.is_token()
                        && JOINING_FUNCTIONS.contains(&node.text())
                        && has_two_strings(node)
                }
            })
    }

    /// A running value is multiplied in a loop, a product meets a large modulus, or something is
    /// called a hash.
    pub(crate) fn has_hash(&self) -> bool {
        let is_product = |node: Node| {
            let repeats_a_list = node.operands().is_some_and(|(left, _)| left.is(Kind::List));
            (node.is(Kind::Binary) && matches!(node.operator(), "*" | "<<") && !repeats_a_list)
                || node.name() == "wrapping_mul"
        };
        let is_running_product = |write: Node| {
            let is_a_power = |node: Node| node.operator() == "**" || node.name() == "pow";
            let adds_a_term = write.operator() == "+="
                && write.descendants().any(is_product)
                && write.descendants().any(is_a_power);
            write.operator() == "*="
                || adds_a_term
                || write.assignments().into_iter().any(|(target, value)| {
                    let name = target.part(Part::Object).unwrap_or(target).text();
                    value.is_some_and(|value| {
                        value.descendants().any(is_product)
                            && (value.mentions(name) || value.mentions("%"))
                    })
                })
        };
        let has_a_modulus = || {
            self.file.mentions("*")
                && self.file.mentions("%")
                && Constants::of(self.file).divisors.last() > Some(&LONGEST_INPUT)
        };
        self.file
            .all(Kind::Assignment)
            .filter(|write| write.is_in_a_loop())
            .any(is_running_product)
            || has_a_modulus()
            || self.has_any(&["hash", "fold", "reduce"])
    }

    /// One of these operators, or a word that holds one of these in any case.
    pub(crate) fn has_any(&self, parts: &[&str]) -> bool {
        self.file.root().words().map(str::to_lowercase).any(|word| {
            let is_container = ["hashmap", "hashset"].contains(&word.as_str());
            let holds = |part: &&str| {
                word == *part || (part.len() >= SHORTEST_WORD_PART && word.contains(part))
            };
            !is_container && parts.iter().any(holds)
        })
    }
}

/// Whether the nearest `if` or loop around it has this kind.
fn is_directly_under(node: Node, kind: Kind) -> bool {
    let control = node
        .ancestors()
        .find(|outer| outer.is_any(&[Kind::If, Kind::Loop, Kind::Function]));
    control.is_some_and(|control| control.is(kind))
}

fn assigns_on_a_condition(node: Node) -> bool {
    node.descendants().any(|write| {
        write.is_any(&[Kind::Assignment, Kind::Update]) && is_directly_under(write, Kind::If)
    })
}
