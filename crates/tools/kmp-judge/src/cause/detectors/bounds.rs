//! The index that a solution crashed on, and where it came from.

use kmp_code::Part;
use kmp_code::instrument::{Probe, sequence_name};
use kmp_messages::{message, with_leading_gap};

use crate::cause::evidence::Evidence;
use crate::cause::finding::Blame;
use crate::cause::words::code;
use crate::record::sample::Run;
use crate::verdict::VerdictKind;

pub(super) fn detect<'a>(_: &Evidence<'a>, run: &'a Run<'a>) -> Option<Blame> {
    if run.verdict.kind() != VerdictKind::RuntimeError || run.execution.is_complete {
        return None;
    }
    let execution = &run.execution;
    let moment = execution.last_moment();
    let event = execution
        .events
        .last()
        .filter(|last| last.is(Probe::Index))?;
    let (sequence, index) = (sequence_name(event.node())?, event.datum()?.integer()?);
    let length = execution.value(sequence.text(), moment)?.length()? as i64;
    let least = if sequence.file().config().templates.has_negative_indices {
        -length
    } else {
        0
    };
    if (least..length).contains(&index) {
        return None;
    }
    let names = event
        .node()
        .part(Part::Index)?
        .descendants()
        .filter(|node| node.is_name());
    let latest = names
        .filter_map(|name| execution.last_write(name.text(), moment))
        .max_by_key(|&(written, _)| written);
    let origin = latest.and_then(|(_, write)| {
        Some(with_leading_gap(&message!(
            cause_index_origin,
            name = code(write.node()),
            value = write.datum()?,
            line = write.line()
        )))
    });
    let text = message!(
        cause_bounds,
        line = event.line(),
        subscript = code(event.node()),
        index,
        sequence = code(sequence),
        length,
        origin = origin.unwrap_or_default()
    );
    Some(Blame {
        moment,
        line: event.line(),
        text,
    })
}
