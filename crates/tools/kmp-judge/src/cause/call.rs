//! The first call of a helper that returns a wrong result.

use std::cell::RefCell;
use std::collections::BTreeMap;

use kmp_code::Node;
use kmp_code::instrument::Probe;
use kmp_messages::message;
use kmp_problems::Contract;
use kmp_values::{Value, text};

use super::evidence::{Agreement, goes_with_failure};
use super::finding::{CauseKind, Findings};
use super::words::spelt;
use crate::record::datum::Datum;
use crate::record::execution::Call;
use crate::record::sample::{Run, Sample};

/// On passing runs, a helper keeps its contract at least this often.
const MIN_FIT: f64 = 0.8;
/// And this often where the result is not the commonest, which a constant would match.
const MIN_RARE_FIT: f64 = 0.5;

/// A case's line, and a call's arguments.
type Question<'a> = (&'a str, Vec<Value>);

struct Helper<'a> {
    function: Node<'a>,
    contract: Contract,
    /// What the contract has answered, since a memoised helper is asked the same again and again.
    known: RefCell<BTreeMap<Question<'a>, Option<(Value, String)>>>,
}

struct Checked<'a> {
    call: &'a Call<'a>,
    is_outermost: bool,
    right: Value,
    reason: String,
    is_right: bool,
}

pub(super) fn examine<'a>(sample: &'a Sample<'a>, findings: &mut Findings<'a>) {
    let contracts = sample.problem.specification.contracts.concat();
    for function in helpers(sample) {
        let guesses = contracts.iter().map(|&contract| Helper {
            function,
            contract,
            known: RefCell::default(),
        });
        let fitted = guesses.filter_map(|helper| Some((helper.fit(sample)?, helper)));
        let Some((_, helper)) = fitted.rev().max_by(|(a, _), (b, _)| a.total_cmp(b)) else {
            continue;
        };
        let is_always_right = |run: &'a Run<'a>| {
            let calls = run
                .execution
                .calls
                .iter()
                .filter(|call| call.function == function);
            helper
                .calls(run)
                .iter()
                .filter(|checked| checked.is_right)
                .count()
                == calls.count()
        };
        if sample.all().all(is_always_right) {
            findings.mark_correct(function, message!(helper_is_right, name = function.name()));
        } else if goes_with_failure(sample, |run| helper.first_wrong_call(run).is_some()) {
            helper.blame(sample, findings);
        }
    }
}

/// The functions other than the one that is judged, whose calls and results are all logged.
pub(super) fn helpers<'a>(sample: &Sample<'a>) -> impl Iterator<Item = Node<'a>> {
    let recorder = sample.recorder;
    let functions = recorder
        .sites
        .iter()
        .filter(|site| site.probe == Probe::Enter)
        .map(|site| site.node);
    functions.filter(move |&function| {
        function != recorder.entry && recorder.sees_all_of(function) && !function.name().is_empty()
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
            let is_outermost = !execution
                .stack(call.caller)
                .any(|outer| execution.calls[outer].function == self.function);
            Some(Checked {
                call,
                is_outermost,
                right,
                reason,
                is_right,
            })
        };
        execution
            .calls
            .iter()
            .filter(|call| call.function == self.function)
            .filter_map(check)
            .collect()
    }

    /// `None` if it is too poor.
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
        (fit.reaches(MIN_FIT) && rare_fit.reaches(MIN_RARE_FIT))
            .then_some(fit.share() + rare_fit.share())
    }

    /// A wrong result counts only if it comes out of the recursion. This is where it began.
    fn first_wrong_call(&self, run: &'a Run<'a>) -> Option<Checked<'a>> {
        let wrong = Vec::from_iter(
            self.calls(run)
                .into_iter()
                .filter(|checked| !checked.is_right),
        );
        let outer = wrong
            .iter()
            .find(|checked| checked.is_outermost)?
            .call
            .moments
            .clone();
        wrong
            .into_iter()
            .filter(|checked| outer.contains(&checked.call.moments.start))
            .min_by_key(|checked| {
                (
                    checked.call.moments.end,
                    usize::MAX - checked.call.moments.start,
                )
            })
    }

    fn blame(&self, sample: &'a Sample<'a>, findings: &mut Findings<'a>) -> Option<()> {
        let (run, Checked { call, reason, .. }) = sample
            .suspects()
            .find_map(|run| Some((run, self.first_wrong_call(run)?)))?;
        let moment = call.moments.end - 1;
        let arguments = text::join(
            run.execution
                .arguments(call)
                .into_iter()
                .map(|argument| spelt(argument, self.function)),
            ", ",
        );
        let call_text = format!("`{}({arguments})`", self.function.name());
        let (line, text) = match (&call.result, run.execution.statement_at(moment)) {
            (Some(result), Some((_, statement))) => (
                statement.line(),
                message!(
                    cause_wrong_result,
                    call = call_text,
                    result = spelt(result, self.function),
                    line = statement.line(),
                    reason
                ),
            ),
            _ => (
                self.function.line(),
                message!(cause_no_result, call = call_text, reason),
            ),
        };
        findings.blame(run, moment, CauseKind::Call, line, text);
        Some(())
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
