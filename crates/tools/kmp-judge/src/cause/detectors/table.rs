//! The first wrong entry of a table, in a run that the right table cures.

use std::ptr;

use kmp_code::instrument::{Probe, sequence_name};
use kmp_messages::message;
use kmp_trace::quote;

use crate::cause::evidence::Evidence;
use crate::cause::finding::Blame;
use crate::cause::roles::table::Table;
use crate::record::datum::Datum;
use crate::record::execution::Execution;
use crate::record::sample::Run;

pub(super) fn detect<'a>(evidence: &Evidence<'a>, run: &'a Run<'a>) -> Option<Blame> {
    let cure = evidence.cures.iter().find(|cure| ptr::eq(cure.run, run))?;
    let (table, entry) = (cure.table, cure.entry);
    let written = last_write(table, &run.execution, cure.filled.moment, entry.index);
    let line = written.map_or(table.outer_loop.line(), |moment| {
        run.execution.events[moment].line()
    });
    let origin = match written {
        Some(_) => message!(entry_was_written, line),
        None => message!(entry_was_not_written, line),
    };
    let text = message!(
        cause_wrong_entry,
        pattern = quote(cure.form.unpadded(&cure.filled.pattern)),
        name = table.name(),
        index = entry.index,
        own = entry.actual,
        right = entry.right,
        origin
    );
    let moment = written.unwrap_or(cure.filled.moment);
    Some(Blame { moment, line, text })
}

/// When the loop last wrote this entry, before the moment at which it ended.
fn last_write<'a>(
    table: Table<'a>,
    execution: &Execution<'a>,
    end: usize,
    index: usize,
) -> Option<usize> {
    let began = execution
        .runs_of(table.outer_loop.statement()?)
        .into_iter()
        .find(|moments| moments.contains(&end))?
        .start;
    let history = Vec::from_iter(execution.history(table.name(), end));
    let entry = |moment: usize| {
        execution.events[moment]
            .datum()?
            .entries()?
            .get(index)
            .copied()?
    };
    let is_its_index = |moment: usize| {
        let target = execution.events[moment].node();
        let mut earlier = execution
            .during(began..moment)
            .rev()
            .filter(|(_, event)| event.is(Probe::Index));
        earlier
            .find(|(_, event)| sequence_name(event.node()) == Some(target))
            .is_some_and(|(_, event)| event.datum() == Some(&Datum::Integer(index as i64)))
    };
    let writes = history
        .windows(2)
        .filter(|pair| pair[1].0 > began && pair[1].1.is(Probe::Write));
    writes
        .rev()
        .find(|pair| entry(pair[0].0) != entry(pair[1].0) || is_its_index(pair[1].0))
        .map(|pair| pair[1].0)
}
