//! The first call of a helper that returns a wrong result.

use kmp_messages::message;

use crate::cause::evidence::Evidence;
use crate::cause::finding::Blame;
use crate::cause::roles::helper::Checked;
use crate::cause::words::{call_with_values, spelt};
use crate::record::sample::Run;

pub(super) fn detect<'a>(evidence: &Evidence<'a>, run: &'a Run<'a>) -> Option<Blame> {
    let mut helpers = evidence.roles.helpers.iter();
    let Checked { call, reason, .. } = helpers.find_map(|helper| helper.first_wrong_call(run))?;
    let (function, moment) = (call.function, call.moments.end - 1);
    let (result, call) = (&call.result, call_with_values(&run.execution, call));
    let (line, text) = match (result, run.execution.statement_at(moment)) {
        (Some(result), Some((_, statement))) => {
            let (result, line) = (spelt(result, function), statement.line());
            (
                line,
                message!(cause_wrong_result, call, result, line, reason),
            )
        }
        _ => (function.line(), message!(cause_no_result, call, reason)),
    };
    Some(Blame { moment, line, text })
}
