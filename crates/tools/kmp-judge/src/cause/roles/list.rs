//! The variables that hold a list which is worked out from the input, such as where a pattern occurs.

use std::collections::BTreeSet;

use kmp_problems::{Fact, Problem};
use kmp_values::Value;

use super::agreement::{Agreement, MIN_FIT, best_fit, goes_with_failure};
use crate::record::sample::{Run, Sample};

#[derive(Clone, Copy)]
pub(crate) struct List<'a> {
    pub(crate) name: &'a str,
    /// Its place among the intermediate values of the problem's specification.
    index: usize,
}

/// Those whose wrong values go with failing.
pub(super) fn suspects<'a>(sample: &'a Sample<'a>) -> Vec<List<'a>> {
    let (problem, passing) = (sample.problem, &sample.passing);
    let at_the_end = |run: &'a Run<'a>| run.execution.variables(run.execution.last_moment());
    let names: BTreeSet<_> = passing
        .iter()
        .flat_map(at_the_end)
        .map(|(name, _)| name)
        .collect();
    let fitted = |list: List<'a>| {
        let agrees = |run: &'a Run<'a>| {
            let right = list.fact(problem, run).values.swap_remove(0);
            (right.size() > 0).then_some(list.final_value(run)? == right)
        };
        let fit = Agreement::of(passing.iter().filter_map(agrees));
        fit.reaches(MIN_FIT).then_some((fit.share(), list))
    };
    let facts = passing.first().map_or(0, |run| {
        (problem.specification.intermediates)(&run.input).len()
    });
    let holder = |index| {
        best_fit(
            names
                .iter()
                .rev()
                .filter_map(|name| fitted(List { name, index })),
        )
    };
    let is_suspect =
        |list: &List<'a>| goes_with_failure(sample, |run| list.wrong_value(problem, run).is_some());
    (0..facts).filter_map(holder).filter(is_suspect).collect()
}

impl<'a> List<'a> {
    /// What it should hold.
    pub(crate) fn fact(self, problem: &Problem, run: &Run) -> Fact {
        (problem.specification.intermediates)(&run.input).swap_remove(self.index)
    }

    pub(crate) fn wrong_value(self, problem: &Problem, run: &Run<'a>) -> Option<Value> {
        let value = self.final_value(run)?;
        (value != self.fact(problem, run).values[0]).then_some(value)
    }

    fn final_value(self, run: &Run<'a>) -> Option<Value> {
        let execution = Some(&run.execution).filter(|execution| execution.is_complete)?;
        let value = execution.value(self.name, execution.last_moment())?.value();
        value.filter(|value| matches!(value, Value::List(_)))
    }
}
