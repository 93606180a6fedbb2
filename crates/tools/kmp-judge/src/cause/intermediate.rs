//! A list that is worked out from the input, such as where a pattern occurs, and is wrong.

use kmp_messages::message;
use kmp_values::{Value, compact};

use super::evidence::{Agreement, goes_with_failure};
use super::finding::{CauseKind, Findings};
use crate::record::sample::{Run, Sample};

/// On passing runs, the variable holds that list at least this often, where it is not empty.
const MIN_FIT: f64 = 0.8;

pub(super) fn examine<'a>(sample: &'a Sample<'a>, findings: &mut Findings<'a>) {
    let facts = sample.problem.specification.intermediates;
    let Some(first) = sample.passing.first() else {
        return;
    };
    let mut names = Vec::from_iter(
        sample
            .passing
            .iter()
            .flat_map(|run| run.execution.variables(last_moment(run)))
            .map(|(name, _)| name),
    );
    names.sort_unstable();
    names.dedup();
    for index in 0..facts(&first.input).len() {
        let right = |run: &Run| facts(&run.input).swap_remove(index).values.swap_remove(0);
        let departs = |name: &'a str, run: &Run<'a>| {
            final_value(run, name).is_some_and(|value| value != right(run))
        };
        let fit = |name: &'a str| {
            let runs = sample.passing.iter().filter(|run| right(run).size() > 0);
            Agreement::of(runs.filter_map(|run| Some(final_value(run, name)? == right(run))))
        };
        let fitting = names
            .iter()
            .copied()
            .filter(|name| fit(name).reaches(MIN_FIT));
        let Some(name) = fitting.max_by(|a, b| fit(a).share().total_cmp(&fit(b).share())) else {
            continue;
        };
        let Some(run) = sample
            .suspects()
            .find(|run| departs(name, run))
            .filter(|_| goes_with_failure(sample, |run| departs(name, run)))
        else {
            continue;
        };
        let (Some(value), Some((moment, write))) = (
            final_value(run, name),
            run.execution.last_write(name, last_moment(run)),
        ) else {
            continue;
        };
        let meaning = &facts(&run.input)[index].meaning;
        let text = message!(
            cause_wrong_list,
            name,
            value = compact::value(&value),
            meaning,
            right = compact::value(&right(run)),
            line = write.line()
        );
        findings.blame(run, moment, CauseKind::Value, write.line(), text);
    }
}

fn last_moment(run: &Run) -> usize {
    run.execution.events.len().saturating_sub(1)
}

fn final_value<'a>(run: &Run<'a>, name: &'a str) -> Option<Value> {
    let value = run
        .execution
        .is_complete
        .then(|| run.execution.value(name, last_moment(run)))??;
    value
        .value()
        .filter(|value| matches!(value, Value::List(_)))
}
