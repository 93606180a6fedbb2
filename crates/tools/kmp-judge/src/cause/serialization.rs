//! A way of writing trees down that makes different trees look alike, or equal ones different.

use kmp_code::Node;
use kmp_code::instrument::Probe;
use kmp_messages::{id, message, sentences};
use kmp_values::{Type, Value};

use super::call::helpers;
use super::evidence::Agreement;
use super::finding::{CauseKind, Findings};
use crate::record::datum::Datum;
use crate::record::execution::Call;
use crate::record::sample::{Run, Sample};

pub(super) fn examine<'a>(sample: &'a Sample<'a>, findings: &mut Findings<'a>) {
    if !sample.problem.signature.takes(Type::Tree) {
        return;
    }
    for function in helpers(sample) {
        if blame_a_collision(sample, function, findings).is_none() {
            blame_the_search(sample, function, findings);
        }
    }
}

/// A tree that a helper was given, and what it made of it.
struct Serialized<'a> {
    call: &'a Call<'a>,
    tree: &'a Datum,
    form: &'a Datum,
}

/// Whether a hypothesis foretells the solution's own answer in every run, of which some are true and some false.
fn decides_the_answer<'a>(
    sample: &'a Sample<'a>,
    foretell: impl Fn(&'a Run<'a>) -> Option<bool>,
) -> bool {
    [false, true].into_iter().all(|answer| {
        let runs = sample
            .all()
            .filter(|run| run.answer() == Some(&Value::Boolean(answer)));
        Agreement::of(runs.map(|run| foretell(run) == Some(answer))).is_perfect()
    })
}

fn calls<'a>(
    function: Node<'a>,
    run: &'a Run<'a>,
) -> impl Iterator<Item = (&'a Call<'a>, &'a Datum)> {
    let own = run
        .execution
        .calls
        .iter()
        .filter(move |call| call.function == function);
    own.filter_map(|call| {
        Some((
            call,
            run.execution
                .arguments(call)
                .into_iter()
                .find(|argument| matches!(argument, Datum::Tree(_)))?,
        ))
    })
}

/// For a solution that gives each subtree a key, and looks for that of the tree which is wanted.
fn blame_a_collision<'a>(
    sample: &'a Sample<'a>,
    function: Node<'a>,
    findings: &mut Findings<'a>,
) -> Option<()> {
    let alike = |run: &'a Run<'a>| {
        let serialized = calls(function, run).filter_map(|(call, tree)| {
            Some(Serialized {
                call,
                tree,
                form: call.result.as_deref()?,
            })
        });
        let mut all = Vec::from_iter(serialized.filter(|one| {
            matches!(
                one.form,
                Datum::Text(_) | Datum::List(_) | Datum::Integer(_)
            )
        }));
        let wanted = all
            .iter()
            .position(|one| one.tree.value().as_ref() == run.input.last())?;
        let wanted = all.remove(wanted);
        Some((
            all.into_iter()
                .find(|other| other.form == wanted.form && other.tree != wanted.tree)?,
            wanted,
        ))
    };
    let has_a_copy = |run: &Run| run.case.expected == Value::Boolean(true);
    decides_the_answer(sample, |run| Some(has_a_copy(run) || alike(run).is_some())).then_some(())?;
    let (run, (other, wanted)) = sample
        .suspects()
        .filter(|run| run.fails())
        .find_map(|run| Some((run, alike(run)?)))?;
    let moment = other.call.moments.end.max(wanted.call.moments.end) - 1;
    let line = run.execution.statement_at(moment)?.1.line();
    let text = message!(
        cause_serialised_alike,
        name = function.name(),
        form = wanted.form,
        one = other.tree,
        other = wanted.tree
    );
    findings.blame(run, moment, CauseKind::Call, line, text);
    Some(())
}

/// For a solution that writes down each of the two trees, and searches one for the other.
fn blame_the_search<'a>(
    sample: &'a Sample<'a>,
    function: Node<'a>,
    findings: &mut Findings<'a>,
) -> Option<()> {
    let both = |run: &'a Run<'a>| {
        let execution = &run.execution;
        let is_outermost = |call: &Call| {
            !execution
                .stack(call.caller)
                .any(|outer| execution.calls[outer].function == function)
        };
        let forms = Vec::from_iter(
            calls(function, run)
                .filter(|(call, _)| is_outermost(call))
                .filter_map(|(call, tree)| {
                    // It may return what it made, or add it to a variable that it is given.
                    let after = execution
                        .during(call.moments.end..execution.events.len())
                        .map(|(_, event)| event);
                    let changed = after
                        .take_while(|event| event.is(Probe::Read))
                        .filter_map(|event| event.datum());
                    let form = call
                        .result
                        .as_deref()
                        .into_iter()
                        .chain(changed)
                        .find(|form| form.length().is_some())?;
                    Some(Serialized { call, tree, form })
                }),
        );
        let [first, second] = <[_; 2]>::try_from(forms).ok()?;
        Some(if first.tree.value().as_ref() == run.input.first() {
            [first, second]
        } else {
            [second, first]
        })
    };
    decides_the_answer(sample, |run| {
        both(run).and_then(|[whole, part]| occurs(part.form, whole.form))
    })
    .then_some(())?;
    let run = sample
        .suspects()
        .find(|run| run.fails() && run.answer().is_some())?;
    let [whole, part] = both(run)?;
    let forms = message!(
        cause_serialises,
        name = function.name(),
        tree = whole.tree,
        form = whole.form,
        other_tree = part.tree,
        other_form = part.form
    );
    let outcome = if occurs(part.form, whole.form)? {
        id::serialisation_occurs
    } else {
        id::serialisation_does_not_occur
    };
    let text = sentences([forms, outcome.into()]);
    findings.blame(
        run,
        whole.call.moments.end.max(part.call.moments.end) - 1,
        CauseKind::Call,
        function.line(),
        text,
    );
    Some(())
}

fn occurs(part: &Datum, whole: &Datum) -> Option<bool> {
    let elements = |form: &Datum| match form {
        Datum::Text(text) => Some(Vec::from_iter(
            text.chars().map(|character| Datum::Text(character.into())),
        )),
        Datum::List(elements) => Some(elements.clone()),
        _ => None,
    };
    Some(!kmp_problems::matching::occurrences(&elements(whole)?, &elements(part)?).is_empty())
}
