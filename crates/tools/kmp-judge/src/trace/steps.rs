//! A step for each statement that ran, with a sentence on what it did.

use std::ops::Range;

use kmp_code::instrument::Probe;
use kmp_code::{Kind, Node, Part};
use kmp_messages::{message, sentences};
use kmp_trace::{Code, Scene, Step, Trace};
use kmp_values::{compact, text};

use super::stage::Stage;
use crate::cause::detectors::endless_loop;
use crate::cause::finding::Finding;
use crate::cause::roles::cursor::Cursor;
use crate::cause::words::{code, spelt};
use crate::record::datum::Datum;
use crate::record::execution::{Event, Execution};
use crate::record::sample::Run;
use crate::verdict::Verdict;

/// Enough for KMP on the longest input that is traced.
const MAX_STEPS: usize = 5000;

pub(super) fn narrate<'a>(
    trace: &mut Trace,
    file: Code,
    run: &'a Run<'a>,
    cursors: &'a [Cursor<'a>],
    finding: Option<&Finding>,
) {
    let (execution, stage) = (&run.execution, Stage::new(run, file, cursors));
    let cycle = endless_loop::first_cycle(run);
    let mut spans = spans(
        execution,
        cycle
            .as_ref()
            .map_or(execution.events.len(), |cycle| cycle.end + 1),
    );
    let is_cut = spans.len() > MAX_STEPS
        || (!execution.is_complete && !matches!(run.verdict, Verdict::RuntimeError { .. }));
    spans.truncate(MAX_STEPS);
    for (node, moments) in spans {
        let (scene, step, shown) = stage.show(&moments);
        let variables = execution
            .variables(moments.end - 1)
            .into_iter()
            .filter(|(name, _)| !shown.contains(name));
        if !trace
            .scenes
            .last()
            .is_some_and(|last| looks_the_same(last, &scene))
        {
            trace.scenes.push(scene);
        }
        trace.steps.push(Step {
            scene: trace.scenes.len() - 1,
            own_line: Some(
                tested(node, &execution.events[moments.start])
                    .unwrap_or(node)
                    .line(),
            ),
            reason: what_happened(execution, node, &moments),
            own_variables: variables
                .map(|(name, value)| (text::visible(name), spelt(value, node)))
                .collect(),
            correction: finding
                .filter(|finding| moments.contains(&finding.blame.moment))
                .map(|finding| finding.blame.text.clone()),
            ..step
        });
    }
    let reason = match (&cycle, is_cut) {
        (Some(cycle), _) => message!(step_repeats, line = execution.events[cycle.start].line()),
        (None, true) => message!(
            steps_are_cut,
            steps = trace.steps.len(),
            ending = ending(run)
        ),
        (None, false) => ending(run),
    };
    trace.steps.push(Step {
        reason,
        compared: None,
        consulted: None,
        written: None,
        correction: None,
        ..trace.last_step()
    });
}

fn ending(run: &Run) -> String {
    let expected = compact::value(&run.case.expected);
    match &run.verdict {
        Verdict::Accepted => message!(own_answer_is_right, expected),
        Verdict::WrongAnswer(actual) => message!(
            own_answer_is_wrong,
            actual = compact::value(actual),
            expected
        ),
        Verdict::RuntimeError { message, .. } => message!(
            own_code_crashes,
            error = text::visible(message.lines().next().unwrap_or_default())
        ),
        Verdict::MemoryLimit => message!(own_code_out_of_memory),
        _ => message!(own_code_out_of_time),
    }
}

fn looks_the_same(one: &Scene, other: &Scene) -> bool {
    (&one.text, &one.pattern, &one.rows, one.tables_follow_text)
        == (
            &other.text,
            &other.pattern,
            &other.rows,
            other.tables_follow_text,
        )
}

/// The moments up to `end`, in spans that each belong to one statement, condition or call.
fn spans<'a>(execution: &Execution<'a>, end: usize) -> Vec<(Node<'a>, Range<usize>)> {
    let mut spans = Vec::<(Node, Range<usize>)>::new();
    let mut call = usize::MAX;
    for (moment, event) in execution.during(0..end) {
        let current = spans.last().map(|&(node, _)| node);
        let place = match event.site.probe {
            Probe::Statement => event.node().core(),
            Probe::Enter | Probe::Iteration => event.node(),
            Probe::Index | Probe::Write | Probe::Slice => place_of(event.node()),
            _ if event.call == call => current.unwrap_or(event.node()),
            _ => execution
                .statement_at(moment)
                .map_or(event.node(), |(_, statement)| statement.node().core()),
        };
        // A loop's statement, its condition and the start of an iteration are one step.
        let has_begun = |moments: &Range<usize>| {
            execution
                .during(moments.clone())
                .any(|(_, earlier)| earlier.is(Probe::Iteration))
        };
        let is_anew = event.is(Probe::Statement)
            || event.is(Probe::Enter)
            || takes_the_next_element(event)
            || (event.is(Probe::Iteration)
                && spans.last().is_some_and(|(_, moments)| has_begun(moments)));
        match spans.last_mut() {
            Some((node, moments)) if *node == place && event.call == call && !is_anew => {
                moments.end = moment + 1
            }
            _ => spans.push((place, moment..moment + 1)),
        }
        call = event.call;
    }
    spans
}

/// In a comprehension, whose first variable this event logs.
fn takes_the_next_element(event: &Event) -> bool {
    let clause = event.node().enclosing(Kind::ForClause);
    let first = clause.and_then(|clause| clause.bound_names().first().copied());
    event.is(Probe::Write) && first == Some(event.node())
}

/// The condition of an `if` or a loop, unless this step is the `do` of a `do … while`.
fn tested<'a>(node: Node<'a>, first: &Event) -> Option<Node<'a>> {
    let (condition, body) = node.part(Part::Condition).zip(node.part(Part::Body))?;
    (condition.start() < body.start() || !first.is(Probe::Statement)).then_some(condition)
}

/// The statement, the `else if` or the function whose header holds this node.
fn place_of(node: Node) -> Node {
    let is_a_place = |outer: &Node| {
        outer.is_statement()
            || outer.is(Kind::If)
            || (outer.is(Kind::Function)
                && outer
                    .part(Part::Body)
                    .is_some_and(|body| body.is(Kind::Block)))
    };
    node.ancestors().find(is_a_place).map_or(node, Node::core)
}

fn what_happened<'a>(execution: &Execution<'a>, node: Node<'a>, moments: &Range<usize>) -> String {
    let (first, last) = (&execution.events[moments.start], moments.end - 1);
    let has = |probe| {
        execution
            .during(moments.clone())
            .find(|(_, event)| event.is(probe))
    };
    if first.is(Probe::Enter) {
        return message!(step_calls, name = text::visible(node.name()));
    }
    if let Some(result) = has(Probe::Return).and_then(|(_, event)| event.datum()) {
        return message!(step_returns, value = spelt(result, node));
    }
    let is_over = execution.events.get(moments.end).is_some_and(|next| {
        let goes_on = takes_the_next_element(next) && place_of(next.node()) == node;
        !goes_on && !next.is(Probe::Enter)
    });
    let mut said = Vec::new();
    let is_entered = has(Probe::Iteration)
        .map(|_| true)
        .or_else(|| execution.enters_body(node, last));
    if let Some(is_entered) = is_entered.filter(|_| node.is_any(&[Kind::If, Kind::Loop]) && is_over)
    {
        said.push(match (tested(node, first), is_entered) {
            (Some(condition), true) => message!(step_is_true, condition = code(condition)),
            (Some(condition), false) => message!(step_is_false, condition = code(condition)),
            (None, true) => message!(step_iterates),
            (None, false) => message!(step_loop_ends),
        });
    }
    let writes = execution
        .during(moments.clone())
        .filter(|(_, event)| event.is(Probe::Write));
    let is_news = |&(moment, event): &(usize, &Event<'a>)| {
        execution
            .last_write(event.node().text(), moment)
            .is_some_and(|(written, _)| written == moment)
    };
    let known = writes.filter(is_news).filter_map(|(_, event)| {
        Some((
            event.node(),
            event.datum().filter(|value| **value != Datum::Unknown)?,
        ))
    });
    said.extend(
        known.map(|(name, value)| {
            message!(step_writes, name = code(name), value = spelt(value, node))
        }),
    );
    sentences(said)
}
