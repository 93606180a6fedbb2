//! The helpers that write a tree down, where what they write decides the solution's answer.

use kmp_code::Node;
use kmp_code::instrument::Probe;
use kmp_values::{Type, Value};

use super::agreement::Agreement;
use super::helper;
use crate::record::datum::Datum;
use crate::record::execution::Call;
use crate::record::sample::{Run, Sample};

#[derive(Clone, Copy)]
pub(crate) enum Serializer<'a> {
    /// It gives each subtree a key, and the solution looks for that of the tree which is wanted.
    Keys(Node<'a>),
    /// It writes down each of the two trees, and the solution searches one for the other.
    Texts(Node<'a>),
}

/// A tree that a helper was given, and what it made of it.
pub(crate) struct Serialized<'a> {
    pub(crate) call: &'a Call<'a>,
    pub(crate) tree: &'a Datum,
    pub(crate) form: &'a Datum,
}

pub(super) fn all<'a>(sample: &'a Sample<'a>) -> Vec<Serializer<'a>> {
    let mut all = Vec::new();
    let takes_trees = sample.problem.signature.takes(Type::Tree);
    for function in helper::functions(sample).filter(|_| takes_trees) {
        let has_a_copy = |run: &Run| run.case.expected == Value::Boolean(true);
        let by_keys = |run| Some(has_a_copy(run) || collision(function, run).is_some());
        let by_texts =
            |run| both_texts(function, run).and_then(|[whole, part]| occurs(part.form, whole.form));
        all.extend(decides_the_answer(sample, by_keys).then_some(Serializer::Keys(function)));
        all.extend(decides_the_answer(sample, by_texts).then_some(Serializer::Texts(function)));
    }
    all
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

/// Each with the tree that it was given.
fn calls<'a>(
    function: Node<'a>,
    run: &'a Run<'a>,
) -> impl Iterator<Item = (&'a Call<'a>, &'a Datum)> {
    run.execution.calls_of(function).filter_map(|call| {
        let mut arguments = run.execution.arguments(call).into_iter();
        Some((
            call,
            arguments.find(|argument| matches!(argument, Datum::Tree(_)))?,
        ))
    })
}

/// Another tree that gets the key of the one which is wanted, and then that one.
pub(crate) fn collision<'a>(function: Node<'a>, run: &'a Run<'a>) -> Option<[Serialized<'a>; 2]> {
    let keyed = calls(function, run).filter_map(|(call, tree)| {
        let form = call.result.as_deref()?;
        let is_a_key = matches!(form, Datum::Text(_) | Datum::List(_) | Datum::Integer(_));
        is_a_key.then_some(Serialized { call, tree, form })
    });
    let mut all: Vec<_> = keyed.collect();
    let is_wanted = |one: &Serialized| one.tree.value().as_ref() == run.input.last();
    let wanted = all.remove(all.iter().position(is_wanted)?);
    let collides = |other: &Serialized| other.form == wanted.form && other.tree != wanted.tree;
    Some([all.into_iter().find(collides)?, wanted])
}

/// Of the whole tree, and then of the one that is wanted.
pub(crate) fn both_texts<'a>(function: Node<'a>, run: &'a Run<'a>) -> Option<[Serialized<'a>; 2]> {
    let execution = &run.execution;
    let outermost = calls(function, run).filter(|(call, _)| execution.is_outermost(call));
    let texts = outermost.filter_map(|(call, tree)| {
        // It may return what it made, or add it to a variable that it is given.
        let after = execution.events[call.moments.end..].iter();
        let reads = after.take_while(|event| event.is(Probe::Read));
        let changed = reads.filter_map(|event| event.datum());
        let mut made = call.result.as_deref().into_iter().chain(changed);
        let form = made.find(|form| form.length().is_some())?;
        Some(Serialized { call, tree, form })
    });
    let mut both: [_; 2] = texts.collect::<Vec<_>>().try_into().ok()?;
    if both[0].tree.value().as_ref() != run.input.first() {
        both.reverse();
    }
    Some(both)
}

pub(crate) fn occurs(part: &Datum, whole: &Datum) -> Option<bool> {
    let elements = |form: &Datum| match form {
        Datum::Text(text) => Some(Vec::from_iter(
            text.chars().map(|character| Datum::Text(character.into())),
        )),
        Datum::List(elements) => Some(elements.clone()),
        _ => None,
    };
    Some(!kmp_problems::matching::occurrences(&elements(whole)?, &elements(part)?).is_empty())
}
