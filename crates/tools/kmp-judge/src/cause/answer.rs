//! Where a wrong answer came from: its `return`, and the conditions that led there. This is told when
//! no detector speaks. It is all fact, and does not say which step is the wrong one.

use kmp_code::instrument::Probe;
use kmp_code::{Kind, Node, Part};
use kmp_messages::{message, sentences};

use super::finding::Blame;
use super::steps;
use super::words::{call_with_values, code, spelt, values_there};
use crate::record::datum::Datum;
use crate::record::evaluate::{AND, Scope};
use crate::record::execution::{Call, Execution};
use crate::record::sample::{Run, Sample};

/// With fewer, a branch could be missing from them by chance.
const MIN_PASSING_RUNS: usize = 12;

pub(super) fn origin<'a>(sample: &Sample<'a>, run: &Run<'a>) -> Option<Blame> {
    let (execution, recorder) = (&run.execution, sample.recorder);
    run.verdict.wrong_answer()?;
    let outermost = execution
        .calls
        .iter()
        .position(|call| call.function == recorder.entry)?;
    let index = deciding_call(execution, outermost);
    let call = Some(&execution.calls[index]).filter(|call| recorder.sees_all_of(call.function))?;
    let (began, exit) = exit_of(execution, call)?;
    let (mut line, mut said) = (exit.line(), Vec::new());
    if index != outermost {
        said.push(message!(
            answer_comes_from,
            call = call_with_values(execution, call)
        ));
    }
    let around_the_exit = steps::conditions(execution, began, exit);
    let is_guarded = !around_the_exit.is_empty();
    match (returned(exit), execution.result(call)) {
        (None, _) => {
            said.push(message!(
                ends_with_no_return,
                name = call.function.name(),
                line
            ));
            said.extend(around_the_exit);
        }
        (_, None | Some(Datum::Unknown)) => return None,
        (Some(expression), Some(result)) => {
            said.push(message!(line_returns, line, value = spelt(result, exit)));
            said.extend(how_it_came_out(
                expression,
                result,
                &Scope::at(execution, began),
            ));
            said.extend(around_the_exit);
            // Only a constant's reason lies in the test before it. A formula's lies in its values.
            let is_a_constant = !expression.descendants().any(Node::is_name);
            if let Some(write) = steps::last_write(execution, began, expression) {
                said.push(write.text);
                if !is_guarded {
                    line = write.node.line();
                    said.extend(steps::conditions(execution, write.moment, write.node));
                }
            } else if let Some((test_line, test)) =
                steps::last_test(execution, began).filter(|_| is_a_constant && !is_guarded)
            {
                line = test_line;
                said.push(test);
            }
        }
    }
    if let Some((branch, failing)) = only_failing_branch(sample, run) {
        line = branch.line();
        said.push(message!(
            only_failing_runs,
            line,
            statement = code(branch),
            failing,
            passing = sample.passing.len()
        ));
    }
    let (moment, text) = (call.moments.end - 1, sentences(said));
    Some(Blame { moment, line, text })
}

/// The last statement that a call ran, and when that began.
fn exit_of<'a>(execution: &Execution<'a>, call: &Call) -> Option<(usize, Node<'a>)> {
    let last = call.moments.end - 1;
    let (began, statement) = execution.statement_at(last)?;
    let logged = Some(execution.events[last].node()).filter(|node| node.is(Kind::Return));
    Some((began, logged.unwrap_or(statement.node())))
}

fn returned(exit: Node) -> Option<Node> {
    let value = exit
        .core()
        .part(Part::Value)
        .filter(|_| exit.core().is(Kind::Return));
    value
        .or(exit.is(Kind::Tail).then_some(exit))
        .map(Node::unwrapped)
}

/// Follows a result down, for as long as a call only hands on that of the last one that it made.
fn deciding_call(execution: &Execution, index: usize) -> usize {
    let handed_on = || {
        let call = &execution.calls[index];
        let ((began, exit), result) = (exit_of(execution, call)?, call.result.as_ref()?);
        let last = execution
            .calls
            .iter()
            .rposition(|inner| inner.caller == Some(index))?;
        let (inner, expression) = (&execution.calls[last], returned(exit)?);
        let is_a_call = expression.is(Kind::Call) && expression.name() == inner.function.name();
        let one_side_decides = expression.is_connective()
            && result.truth() == Some(!AND.contains(&expression.operator()))
            && !expression
                .all(Kind::Unary)
                .any(|negation| negation.all(Kind::Call).count() > 0);
        let is_the_same = inner.moments.start > began && inner.result.as_ref() == Some(result);
        (is_the_same && (is_a_call || one_side_decides)).then_some(last)
    };
    handed_on().map_or(index, |inner| deciding_call(execution, inner))
}

fn how_it_came_out<'a>(expression: Node<'a>, result: &Datum, scope: &Scope<'a, '_>) -> Vec<String> {
    let part = match result {
        _ if expression.is_name() => return Vec::new(),
        &Datum::Boolean(truth) => scope.deciding_part(expression, truth),
        _ => expression,
    };
    let decided = message!(
        because_of,
        condition = code(part),
        truth = spelt(result, part)
    );
    let decided = (part != expression).then_some(decided);
    decided
        .into_iter()
        .chain(values_there(part, scope))
        .collect()
}

/// The first statement of a branch that this run and most failing ones take, and no passing one.
/// With it comes the number of failing runs that take it.
fn only_failing_branch<'a>(sample: &Sample<'a>, run: &Run<'a>) -> Option<(Node<'a>, usize)> {
    if sample.passing.len() < MIN_PASSING_RUNS {
        return None;
    }
    let opens_a_branch = |statement: &Node| {
        let body = statement
            .parent()
            .filter(|block| block.is(Kind::Block))
            .unwrap_or(*statement);
        let is_of_an_if = body.owner(Part::Alternative).is_some()
            || body
                .owner(Part::Body)
                .is_some_and(|owner| owner.is(Kind::If));
        is_of_an_if && body.statements().first() == Some(statement)
    };
    let takes = |run: &Run, branch: Node| {
        run.execution
            .all(Probe::Statement)
            .any(|(_, event)| event.node() == branch)
    };
    let statements = sample
        .recorder
        .sites_of(Probe::Statement)
        .map(|site| site.node);
    let mut branches = statements
        .filter(opens_a_branch)
        .filter(|&branch| takes(run, branch));
    let failing = Vec::from_iter(sample.all().filter(|other| other.fails()));
    branches.find_map(|branch| {
        let taking = failing.iter().filter(|other| takes(other, branch)).count();
        let is_telling = 2 * taking > failing.len().max(2)
            && !sample.passing.iter().any(|other| takes(other, branch));
        is_telling.then_some((branch, taking))
    })
}
