//! The subtree that gives the answer, and that is never compared with the tree which is wanted.

use kmp_code::instrument::{Probe, header};
use kmp_code::{Kind, Node};
use kmp_messages::message;

use crate::cause::evidence::Evidence;
use crate::cause::finding::Blame;
use crate::cause::roles::helper::is_given_both;
use crate::record::sample::Run;

pub(super) fn detect<'a>(evidence: &Evidence<'a>, run: &'a Run<'a>) -> Option<Blame> {
    let function = evidence.roles.tree_comparer?;
    let witnesses = evidence.sample.missed(run)?;
    if is_given_both(function, run, &witnesses[0]) {
        return None;
    }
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
    Some(Blame {
        moment,
        line: event.line(),
        text,
    })
}
