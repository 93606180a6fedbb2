//! The subtree that gives the answer, and that is never compared with the tree which is wanted.

use kmp_code::instrument::{Probe, header};
use kmp_code::{Kind, Node};
use kmp_messages::message;
use kmp_problems::Fact;

use super::call::helpers;
use super::evidence::Agreement;
use super::finding::{CauseKind, Findings};
use crate::record::datum::Datum;
use crate::record::sample::{Run, Sample};

/// The helper that compares is the one which is given both trees whenever the solution finds them.
pub(super) fn examine<'a>(sample: &'a Sample<'a>, findings: &mut Findings<'a>) -> Option<()> {
    let compares = |&function: &Node| {
        Agreement::of(
            sample
                .passing_with_witnesses()
                .map(|(run, witnesses)| is_given_both(function, run, &witnesses[0])),
        )
        .is_perfect()
    };
    let function = helpers(sample).filter(compares).last()?;
    let (run, witnesses) = sample
        .misses()
        .find(|(run, witnesses)| !is_given_both(function, run, &witnesses[0]))?;
    let calls_it = |statement: Node| {
        !function.contains(statement)
            && header(statement).any(|node| node.is(Kind::Call) && node.name() == function.name())
    };
    let last_call = run
        .execution
        .all(Probe::Statement)
        .rfind(|(_, event)| calls_it(event.node()));
    let (moment, event) = last_call.or(run.execution.all(Probe::Statement).next_back())?;
    let text = message!(
        cause_never_called,
        name = function.name(),
        meaning = witnesses[0].meaning
    );
    findings.blame(run, moment, CauseKind::Untried, event.line(), text);
    Some(())
}

fn is_given_both(function: Node, run: &Run, witness: &Fact) -> bool {
    let is_the_witness = |argument: &&Datum| {
        matches!(argument, Datum::Tree(_)) && argument.value().as_ref() == witness.values.first()
    };
    let mut calls = run
        .execution
        .calls
        .iter()
        .filter(|call| call.function == function);
    calls.any(|call| {
        run.execution
            .arguments(call)
            .into_iter()
            .filter(is_the_witness)
            .count()
            == 2
    })
}
