//! A loop that comes back to a state that it has been in.

use std::collections::HashMap;
use std::ops::Range;

use kmp_code::instrument::Probe;
use kmp_code::{Kind, Part};
use kmp_messages::{message, sentences};

use crate::cause::evidence::Evidence;
use crate::cause::finding::Blame;
use crate::cause::words::{listed, values_in};
use crate::record::evaluate::Scope;
use crate::record::sample::Run;
use crate::verdict::VerdictKind;

pub(super) fn detect<'a>(_: &Evidence<'a>, run: &'a Run<'a>) -> Option<Blame> {
    let (execution, cycle) = (&run.execution, first_cycle(run)?);
    let stuck = execution.events[cycle.start].node();
    let statements = execution.during(cycle.clone()).filter(|(_, event)| {
        event.is(Probe::Statement) && !event.node().core().is_any(&[Kind::If, Kind::Loop])
    });
    let mut lines = Vec::from_iter(statements.map(|(_, event)| event.line()));
    lines.sort_unstable();
    lines.dedup();
    let values = values_in(
        stuck.part(Part::Condition).unwrap_or(stuck),
        &Scope::at(execution, cycle.start),
    );
    let never_ends = match values.is_empty() {
        true => message!(cause_endless, line = stuck.line()),
        false => message!(cause_endless_once, line = stuck.line(), values),
    };
    let text = sentences([
        never_ends,
        message!(endless_runs, count = lines.len(), lines = listed(&lines)),
    ]);
    let line = if let [only] = lines[..] {
        only
    } else {
        stuck.line()
    };
    Some(Blame {
        moment: cycle.start,
        line,
        text,
    })
}

/// From the start of an iteration to the next with the same variables, in a loop that is still
/// running when the log ends, of a solution that met a limit.
pub(crate) fn first_cycle(run: &Run) -> Option<Range<usize>> {
    let execution = Some(&run.execution).filter(|_| {
        matches!(
            run.verdict.kind(),
            VerdictKind::TimeLimit | VerdictKind::MemoryLimit
        )
    })?;
    let mut iterations = execution.all(Probe::Iteration).rev();
    let (_, last) = iterations.next().filter(|_| !execution.is_complete)?;
    let loops = [last.node()]
        .into_iter()
        .chain(last.node().enclosing_loops());
    loops
        .filter(|node| node.part(Part::Iterable).is_none())
        .find_map(|node| {
            let running = execution.runs_of(node.statement()?).pop()?;
            let mut seen = HashMap::new();
            let own = execution
                .during(running)
                .filter(|(_, event)| event.is(Probe::Iteration) && event.node() == node);
            let mut states = own.filter_map(|(moment, _)| {
                // What the loop's header wrote is logged before its first statement.
                let (first, _) = execution.next_step(moment)?;
                Some((moment, format!("{:?}", execution.variables(first))))
            });
            states.find_map(|(moment, state)| {
                seen.insert(state, moment).map(|earlier| earlier..moment)
            })
        })
}
