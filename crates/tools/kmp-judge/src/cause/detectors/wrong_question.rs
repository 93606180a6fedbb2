//! A search of a tree that calls itself where it should compare two trees.

use kmp_code::{Kind, Node, Part};
use kmp_messages::{message, sentences};
use kmp_values::Value;

use crate::cause::evidence::Evidence;
use crate::cause::finding::Blame;
use crate::cause::words::{call_with_values, code, spelt};
use crate::record::datum::Datum;
use crate::record::execution::{Call, Execution};
use crate::record::sample::Run;

pub(super) fn detect<'a>(evidence: &Evidence<'a>, run: &'a Run<'a>) -> Option<Blame> {
    let (problem, execution) = (evidence.sample.problem, &run.execution);
    let finds_one = run.verdict.wrong_answer()? == &Value::Boolean(true);
    let entry = evidence.sample.recorder.entry;
    // From the inside out.
    (0..execution.calls.len()).rev().find_map(|index| {
        let call = &execution.calls[index];
        let (trees, truth) = (trees_of(execution, call)?, execution.result(call)?.truth()?);
        let is_wrong = truth == finds_one && problem.solve(&trees) != truth.into();
        let comparing = comparing_call(call.function)
            .filter(|_| is_wrong && is_the_search(call.function, entry))?;
        let inner = execution
            .calls
            .iter()
            .filter(|inner| inner.caller == Some(index));
        let inner = Vec::from_iter(inner.filter(|inner| inner.function == call.function));
        let searches =
            |inner: &&Call| execution.arguments(inner).get(1) == execution.arguments(call).get(1);
        let moment = call.moments.end - 1;
        let (line, symptom) =
            if finds_one {
                let lenient = inner.iter().filter(|inner| !searches(inner)).find(|inner| {
                execution.result(inner).and_then(Datum::truth) == Some(true)
                    && matches!(execution.arguments(inner)[..], [one, other] if one != other)
            })?;
                let (call, result) = (
                    call_with_values(execution, lenient),
                    spelt(&Datum::Boolean(true), comparing),
                );
                (
                    comparing.line(),
                    message!(cause_finds_unequal, call, result),
                )
            } else {
                let exit = execution.statement_at(moment)?.1.node();
                if !exit.contains(comparing) || inner.iter().any(searches) || trees[0] == trees[1] {
                    return None;
                }
                let (line, call) = (exit.line(), call_with_values(execution, call));
                let result = spelt(&Datum::Boolean(false), exit);
                (line, message!(cause_children_untried, line, call, result))
            };
        let text = sentences([
            symptom,
            message!(asks_the_wrong_question, call = code(comparing)),
        ]);
        Some(Blame { moment, line, text })
    })
}

/// It is the function that is judged, or that one only hands its trees on to it.
fn is_the_search(function: Node, entry: Node) -> bool {
    let calls = |name: &str| {
        entry
            .all(Kind::Call)
            .filter(|call| call.name() == name && !function.contains(*call))
            .count()
    };
    let has_a_loop = entry.all(Kind::Loop).next().is_some();
    function == entry || (calls(function.name()) == 1 && calls(entry.name()) == 0 && !has_a_loop)
}

fn trees_of(execution: &Execution, call: &Call) -> Option<[Value; 2]> {
    match execution.arguments(call)[..] {
        [Datum::Tree(one), Datum::Tree(other)] => {
            Some([one, other].map(|tree| Value::Tree(tree.clone())))
        }
        _ => None,
    }
}

/// Its first call of itself on a child of the second tree, if it also searches with that tree whole.
fn comparing_call(function: Node) -> Option<Node> {
    let second = *function.parameters().nth(1)?.bound_names().first()?;
    let calls = function
        .all(Kind::Call)
        .filter(|call| call.name() == function.name());
    let passes_it_whole = |call: &Node| {
        call.parts(Part::Argument)
            .nth(1)
            .is_some_and(|own| own.text() == second.text())
    };
    let (searching, comparing): (Vec<_>, Vec<_>) = calls.partition(passes_it_whole);
    let goes_into_it = |call: &Node| {
        call.parts(Part::Argument)
            .nth(1)
            .is_some_and(|own| own.mentions(second.text()))
    };
    comparing
        .into_iter()
        .find(goes_into_it)
        .filter(|_| !searching.is_empty())
}
