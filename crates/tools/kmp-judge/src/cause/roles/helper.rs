//! The helpers that do a job which the problem's specification has a contract for.

use std::cell::RefCell;
use std::cmp::Reverse;
use std::collections::BTreeMap;

use kmp_code::Node;
use kmp_code::instrument::Probe;
use kmp_messages::message;
use kmp_problems::{Contract, Fact};
use kmp_values::Value;

use super::agreement::{Agreement, MIN_FIT, MIN_RARE_RESULT_FIT, best_fit, goes_with_failure};
use super::correct::Correct;
use crate::record::datum::Datum;
use crate::record::execution::Call;
use crate::record::sample::{Run, Sample};

/// A case's line, and a call's arguments.
type Question<'a> = (&'a str, Vec<Value>);

pub(crate) struct Helper<'a> {
    function: Node<'a>,
    contract: Contract,
    /// What the contract has answered, since a memoised helper is asked the same again and again.
    known: RefCell<BTreeMap<Question<'a>, Option<(Value, String)>>>,
}

pub(crate) struct Checked<'a> {
    pub(crate) call: &'a Call<'a>,
    right: Value,
    /// Why `right` is right.
    pub(crate) reason: String,
    is_right: bool,
}

/// Those whose wrong results go with failing.
pub(super) fn suspects<'a>(sample: &'a Sample<'a>, correct: &mut Correct<'a>) -> Vec<Helper<'a>> {
    let (contracts, mut suspects) = (sample.problem.specification.contracts.concat(), Vec::new());
    for function in functions(sample) {
        let guesses = contracts.iter().map(|&contract| Helper {
            function,
            contract,
            known: RefCell::default(),
        });
        let fitted = guesses.filter_map(|helper| Some((helper.fit(sample)?, helper)));
        let Some(helper) = best_fit(fitted) else {
            continue;
        };
        let is_always_right = |run: &'a Run<'a>| {
            let checked = helper.calls(run).into_iter();
            let right = checked.filter(|checked| checked.is_right);
            right.count() == run.execution.calls_of(function).count()
        };
        if sample.all().all(is_always_right) {
            correct.add(function, message!(helper_is_right, name = function.name()));
        } else if goes_with_failure(sample, |run| helper.first_wrong_call(run).is_some()) {
            suspects.push(helper);
        }
    }
    suspects
}

/// The functions other than the one that is judged, whose calls and results are all logged.
pub(super) fn functions<'a>(sample: &Sample<'a>) -> impl Iterator<Item = Node<'a>> {
    let recorder = sample.recorder;
    let functions = recorder.sites_of(Probe::Enter).map(|site| site.node);
    functions.filter(move |&function| {
        function != recorder.entry && recorder.sees_all_of(function) && !function.name().is_empty()
    })
}

/// The one that is given both trees whenever the solution finds them.
pub(super) fn tree_comparer<'a>(sample: &Sample<'a>) -> Option<Node<'a>> {
    let compares = |&function: &Node<'a>| {
        let runs = sample.passing_with_witnesses();
        let is_given = runs.map(|(run, witnesses)| is_given_both(function, run, &witnesses[0]));
        Agreement::of(is_given).is_perfect()
    };
    functions(sample).filter(compares).last()
}

pub(crate) fn is_given_both<'a>(function: Node<'a>, run: &Run<'a>, witness: &Fact) -> bool {
    let is_the_witness = |argument: &&Datum| {
        matches!(argument, Datum::Tree(_)) && argument.value().as_ref() == witness.values.first()
    };
    run.execution.calls_of(function).any(|call| {
        let arguments = run.execution.arguments(call).into_iter();
        arguments.filter(is_the_witness).count() == 2
    })
}

impl<'a> Helper<'a> {
    fn calls(&self, run: &'a Run<'a>) -> Vec<Checked<'a>> {
        let execution = &run.execution;
        let check = |call: &'a Call<'a>| {
            let result = execution.result(call)?;
            let arguments = Vec::from_iter(
                execution
                    .arguments(call)
                    .into_iter()
                    .filter_map(Datum::value),
            );
            let mut known = self.known.borrow_mut();
            let entry = known
                .entry((&run.case.line, arguments))
                .or_insert_with_key(|(_, arguments)| (self.contract)(&run.input, arguments));
            let (right, reason) = entry.clone()?;
            let is_right = match &right {
                Value::Boolean(flag) => truth_of(result) == Some(*flag),
                _ => result.value().as_ref() == Some(&right),
            };
            Some(Checked {
                call,
                right,
                reason,
                is_right,
            })
        };
        execution
            .calls_of(self.function)
            .filter_map(check)
            .collect()
    }

    /// How many calls the contract explains, or `None` if their share is too poor. A contract that
    /// speaks of few calls would have the best share.
    fn fit(&self, sample: &'a Sample<'a>) -> Option<f64> {
        let calls = Vec::from_iter(sample.passing.iter().flat_map(|run| self.calls(run)));
        let mut counts = BTreeMap::<_, usize>::new();
        calls
            .iter()
            .for_each(|checked| *counts.entry(&checked.right).or_default() += 1);
        let (commonest, _) = counts.into_iter().max_by_key(|&(_, count)| count)?;
        let fit = Agreement::of(calls.iter().map(|checked| checked.is_right));
        let rare_fit = Agreement::of(
            calls
                .iter()
                .filter(|checked| checked.right != *commonest)
                .map(|checked| checked.is_right),
        );
        (fit.reaches(MIN_FIT) && rare_fit.reaches(MIN_RARE_RESULT_FIT))
            .then(|| calls.iter().filter(|checked| checked.is_right).count() as f64)
    }

    /// A wrong result counts only if it comes out of the recursion. This is where it began.
    pub(crate) fn first_wrong_call(&self, run: &'a Run<'a>) -> Option<Checked<'a>> {
        let mut wrong = self.calls(run);
        wrong.retain(|checked| !checked.is_right);
        let mut calls = wrong.iter().map(|checked| checked.call);
        let outer = calls.find(|call| run.execution.is_outermost(call))?;
        wrong.retain(|checked| outer.moments.contains(&checked.call.moments.start));
        let ending = |call: &Call| (call.moments.end, Reverse(call.moments.start));
        wrong.into_iter().min_by_key(|checked| ending(checked.call))
    }
}

/// As a condition would take it.
fn truth_of(result: &Datum) -> Option<bool> {
    match result {
        Datum::Boolean(flag) => Some(*flag),
        Datum::Null | Datum::Integer(0) => Some(false),
        Datum::Tree(_) | Datum::Integer(1) => Some(true),
        _ => None,
    }
}
