//! A character that the answer depends on, and that the solution never reads.

use std::collections::BTreeMap;

use kmp_code::instrument::{Probe, sequence_name};
use kmp_code::{Kind, Node, Part};
use kmp_messages::message;
use kmp_values::{Value, compact};

use crate::cause::evidence::Evidence;
use crate::cause::finding::Blame;
use crate::record::datum::Datum;
use crate::record::sample::{Run, Sample};

/// Methods that give the same string in another type.
const CONVERSIONS: [&str; 6] = [
    "as_bytes",
    "toCharArray",
    "into_bytes",
    "chars",
    "collect",
    "list",
];

pub(super) fn detect<'a>(evidence: &Evidence<'a>, run: &'a Run<'a>) -> Option<Blame> {
    // A run that depends on earlier cases could read everything, and still be wrong.
    if run.verdict.wrong_answer().is_none() || evidence.depends_on_earlier_cases {
        return None;
    }
    (0..run.input.len()).find_map(|parameter| blame(evidence.sample, run, parameter))
}

fn blame<'a>(sample: &Sample<'a>, run: &Run<'a>, parameter: usize) -> Option<Blame> {
    let Value::Text(text) = &run.input[parameter] else {
        return None;
    };
    let names = holders(run, text);
    let reads = reads(sample, run, text.len(), &names)?;
    let unread = (0..text.len())
        .rev()
        .filter(|index| !reads.contains_key(index));
    let (index, other) = unread
        .into_iter()
        .find_map(|index| Some((index, with_another_answer(sample, run, parameter, index)?)))?;
    let nearest = reads
        .iter()
        .min_by_key(|(read, _)| read.abs_diff(index))
        .map(|(_, &moment)| moment);
    let own_name = *sample
        .recorder
        .entry
        .parameters()
        .nth(parameter)?
        .bound_names()
        .first()?;
    let first_loop = || {
        run.execution
            .all(Probe::Statement)
            .find(|(_, event)| {
                event.node().core().is(Kind::Loop) && event.node().mentions(own_name.text())
            })
            .map(|(moment, _)| moment)
    };
    let moment = nearest.or_else(first_loop)?;
    let place = run.execution.events[moment].node();
    let line = place.enclosing_loops().next().unwrap_or(place).line();
    let text = message!(
        cause_unread,
        name = sample.problem.signature.parameters[parameter].name,
        index,
        input = compact::input(&sample.problem.signature, &other),
        answer = compact::value(&sample.problem.solve(&other))
    );
    Some(Blame { moment, line, text })
}

/// The variables that hold this string at some time.
fn holders<'a>(run: &Run<'a>, text: &str) -> Vec<&'a str> {
    let whole = Datum::Text(text.into());
    let events = run
        .execution
        .events
        .iter()
        .filter(|event| event.datum() == Some(&whole) && event.node().is_name());
    events.map(|event| event.node().text()).collect()
}

/// The last moment at which each index of a string was read. `None` if it may be read in some other way.
fn reads<'a>(
    sample: &Sample<'a>,
    run: &Run<'a>,
    length: usize,
    names: &[&str],
) -> Option<BTreeMap<usize, usize>> {
    let execution = &run.execution;
    let file = sample.recorder.entry.file();
    let is_logged = |name: Node| {
        let outer = Vec::from_iter(name.ancestors().take_while(|outer| !outer.is_statement()));
        outer
            .iter()
            .any(|&outer| sequence_name(outer) == Some(name) || outer.is(Kind::Parameter))
            || name.is(Kind::Parameter)
            || name.ancestors().take(2).any(|outer| outer.is(Kind::Length))
            || name
                .owner(Part::Target)
                .is_some_and(|write| write.is(Kind::Binding))
            || name
                .with_wrappers()
                .owner(Part::Argument)
                .is_some_and(Node::calls_own_function)
            || is_converted(name, names)
    };
    let mut uses = file.all(Kind::Identifier).filter(|name| {
        name.is_name() && names.contains(&name.text()) && name.enclosing(Kind::Function).is_some()
    });
    (sample.recorder.sees_all_of(file.root()) && uses.all(is_logged)).then_some(())?;
    let mut reads = BTreeMap::new();
    for (moment, event) in execution.all(Probe::Index) {
        if sequence_name(event.node()).is_some_and(|name| names.contains(&name.text())) {
            reads.insert(
                event.datum()?.integer()?.rem_euclid(length.max(1) as i64) as usize,
                moment,
            );
        }
    }
    Some(reads)
}

/// Whether it is only copied, whole, into another of these variables.
fn is_converted(name: Node, names: &[&str]) -> bool {
    let Some(binding) = name
        .enclosing(Kind::Binding)
        .filter(|binding| !binding.is(Kind::Loop))
    else {
        return false;
    };
    let is_plain = binding
        .all(Kind::Call)
        .all(|call| CONVERSIONS.contains(&call.name()))
        && binding.all(Kind::Binary).next().is_none();
    is_plain
        && binding
            .bound_names()
            .iter()
            .all(|target| names.contains(&target.text()))
}

/// The input with another character at this index, if that changes the right answer.
fn with_another_answer(
    sample: &Sample,
    run: &Run,
    parameter: usize,
    index: usize,
) -> Option<Vec<Value>> {
    let letters = sample.problem.signature.parameters[parameter]
        .letters
        .clone();
    let changed = letters.map(char::from).map(|character| {
        let (mut input, mut text) = (run.input.clone(), run.input[parameter].text().to_string());
        text.replace_range(index..=index, character.encode_utf8(&mut [0; 4]));
        input[parameter] = Value::Text(text);
        input
    });
    // The solution gives both the same answer, and this is the one for which that is right.
    changed.into_iter().find(|input| {
        sample.problem.allows(input) && Some(&sample.problem.solve(input)) == run.answer()
    })
}
