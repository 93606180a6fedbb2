//! A list that is worked out from the input, such as where a pattern occurs, and is wrong.

use kmp_messages::message;
use kmp_values::compact;

use crate::cause::evidence::Evidence;
use crate::cause::finding::Blame;
use crate::record::sample::Run;

pub(super) fn detect<'a>(evidence: &Evidence<'a>, run: &'a Run<'a>) -> Option<Blame> {
    let (problem, execution) = (evidence.sample.problem, &run.execution);
    evidence.roles.lists.iter().find_map(|list| {
        let value = compact::value(&list.wrong_value(problem, run)?);
        let (moment, write) = execution.last_write(list.name, execution.last_moment())?;
        let (name, line, fact) = (list.name, write.line(), list.fact(problem, run));
        let (meaning, right) = (fact.meaning, compact::value(&fact.values[0]));
        let text = message!(cause_wrong_list, name, value, meaning, right, line);
        Some(Blame { moment, line, text })
    })
}
