//! Sentences on the steps that led to a statement. Each is a fact of the run, and blames nothing.

use kmp_code::instrument::{Probe, header};
use kmp_code::{Kind, Node, Part};
use kmp_messages::{message, sentences};

use super::roles::candidate::writes;
use super::words::{code, spelt, values_there};
use crate::record::datum::Datum;
use crate::record::evaluate::Scope;
use crate::record::execution::{Event, Execution};

/// How many of the tests that led to a statement are told. The nearest come first.
const MAX_CONDITIONS: usize = 2;

/// The statements that the same call ran before this moment, the latest first.
fn earlier<'a, 'b>(
    execution: &'b Execution<'a>,
    moment: usize,
) -> impl Iterator<Item = (usize, &'b Event<'a>)> {
    let call = execution.events[moment].call;
    let events = execution.during(execution.calls[call].moments.start..moment);
    events
        .rev()
        .filter(move |(_, event)| event.call == call && event.is(Probe::Statement))
}

/// An `if`, and then each `elif` that is a clause of the same statement.
fn with_its_elifs(test: Node) -> Vec<Node> {
    let is_an_elif = |clause: &Node| clause.is(Kind::If) && clause.statement() == test.statement();
    let elifs = test.parts(Part::Alternative).filter(is_an_elif);
    [test].into_iter().chain(elifs).collect()
}

/// Why the run got to `node`: the conditions of the `if`s around it.
pub(super) fn conditions<'a>(
    execution: &Execution<'a>,
    moment: usize,
    node: Node<'a>,
) -> Vec<String> {
    let around = |test: Node<'a>| {
        let (began, _) =
            earlier(execution, moment).find(|(_, event)| Some(event.node()) == test.statement())?;
        if test.part(Part::Condition)?.contains(node) {
            return None;
        }
        let truth = test.part(Part::Body)?.contains(node);
        let tested = Tested::at(execution, began, test, truth)?;
        let Tested {
            condition,
            line,
            truth,
            values,
        } = tested;
        let outcome = message!(gets_there_because, condition, line, truth);
        Some(sentences([outcome].into_iter().chain(values)))
    };
    node.ancestors()
        .take_while(|outer| !outer.is(Kind::Function))
        .filter(|outer| outer.is(Kind::If))
        .flat_map(|outer| {
            let tests = with_its_elifs(outer).into_iter().rev();
            tests.filter(move |&test| test == outer || test.end() <= node.start())
        })
        .filter_map(around)
        .take(MAX_CONDITIONS)
        .collect()
}

/// What the last `if` or loop before this moment did, with its line. A loop is told only if its body
/// never ran.
pub(super) fn last_test(execution: &Execution, moment: usize) -> Option<(usize, String)> {
    earlier(execution, moment).find_map(|(began, event)| {
        let test = event.node().core();
        if test.is(Kind::Loop) {
            let runs = execution
                .during(began..moment)
                .any(|(_, later)| later.is(Probe::Iteration) && later.node() == test);
            return (!runs).then(|| idle_loop(execution, began, test))?;
        }
        let tests = with_its_elifs(Some(test).filter(|test| test.is(Kind::If))?);
        let is_taken = |test: &&Node| execution.enters_body(**test, began) == Some(true);
        let test = *tests.iter().find(is_taken).or(tests.last())?;
        let truth = execution.enters_body(test, began)?;
        let Tested {
            condition,
            line,
            truth,
            values,
        } = Tested::at(execution, began, test, truth)?;
        let outcome = message!(last_test_was, condition, line, truth);
        Some((line, sentences([outcome].into_iter().chain(values))))
    })
}

fn idle_loop<'a>(
    execution: &Execution<'a>,
    began: usize,
    idle: Node<'a>,
) -> Option<(usize, String)> {
    let line = idle.line();
    let (outcome, bound) = match idle.part(Part::Iterable) {
        Some(iterable) => (
            message!(loop_has_nothing, line, iterable = code(iterable)),
            iterable,
        ),
        None => {
            let condition = idle.part(Part::Condition)?;
            let bound = condition.operands().map_or(condition, |(_, right)| right);
            (
                message!(loop_ends_at_once, line, condition = code(condition)),
                bound,
            )
        }
    };
    // What the header itself sets was never logged.
    let is_known = !bound
        .words()
        .any(|name| header(idle).any(|node| writes(node, name)));
    let values = values_there(bound, &Scope::at(execution, began)).filter(|_| is_known);
    Some((line, sentences([outcome].into_iter().chain(values))))
}

/// A write, and the sentence that tells of it.
pub(super) struct LastWrite<'a> {
    pub(super) moment: usize,
    pub(super) node: Node<'a>,
    pub(super) text: String,
}

/// If the expression is a variable, its last write. Otherwise, the last write that a loop made to
/// any variable in it.
pub(super) fn last_write<'a>(
    execution: &Execution<'a>,
    moment: usize,
    expression: Node<'a>,
) -> Option<LastWrite<'a>> {
    let written = |name: Node<'a>| {
        let (moment, event) = execution.last_write(name.text(), moment)?;
        let is_a_write = |node: &Node| {
            node.is_any(&[Kind::Assignment, Kind::Update, Kind::Append, Kind::Binding])
        };
        let statement = event
            .node()
            .statement()
            .filter(|statement| !statement.core().is(Kind::Loop))?;
        let write = event
            .node()
            .ancestors()
            .find(is_a_write)
            .filter(|&write| statement.contains(write))?;
        (name == expression || write.is_in_a_loop()).then_some((moment, name, write))
    };
    let names = [expression]
        .into_iter()
        .chain(header(expression))
        .filter(|node| node.is_name());
    let (moment, name, node) = names
        .filter_map(written)
        .max_by_key(|&(moment, ..)| moment)?;
    let text = message!(
        was_set_last,
        name = code(name),
        line = node.line(),
        statement = code(node)
    );
    Some(LastWrite { moment, node, text })
}

/// The part of an `if`'s condition that decided it, in words.
struct Tested {
    condition: String,
    line: usize,
    truth: String,
    values: Option<String>,
}

impl Tested {
    fn at<'a>(
        execution: &Execution<'a>,
        began: usize,
        test: Node<'a>,
        truth: bool,
    ) -> Option<Self> {
        let (scope, whole) = (Scope::at(execution, began), test.part(Part::Condition)?);
        // Then the values from before the test are not those that it saw.
        let has_a_write = header(test).any(|node| {
            node.is_any(&[Kind::Assignment, Kind::Update]) && node.start() < whole.end()
        });
        let part = if has_a_write {
            whole
        } else {
            scope.deciding_part(whole, truth)
        };
        Some(Self {
            condition: code(part),
            line: part.line(),
            truth: spelt(&Datum::Boolean(truth), part),
            values: values_there(part, &scope).filter(|_| !has_a_write),
        })
    }
}
