//! Finds the variable that holds the candidate, by how it behaves on passing runs.

use std::collections::BTreeSet;

use kmp_code::instrument::{Probe, Site};
use kmp_code::{Kind, Node, Part};
use kmp_problems::Fact;
use kmp_values::Value;

use crate::cause::evidence::Agreement;
use crate::record::datum::Datum;
use crate::record::execution::Execution;
use crate::record::sample::Run;

/// On passing runs, the candidate that the solution accepts is the witness at least this often.
/// A wrong one may give the right answer by luck.
const MIN_FIT: f64 = 0.8;
/// With fewer values than this, a constant would fit.
const MIN_DISTINCT_VALUES: usize = 3;

/// A hypothesis: at this site, this variable holds the candidate that is being tried.
#[derive(Clone, Copy)]
pub(super) struct Guess<'a> {
    /// An `if` that accepts the candidate or drops it; or the write that picks the only one.
    pub(super) site: Site<'a>,
    pub(super) name: &'a str,
    /// Whether the solution accepts a candidate by taking the branch, and not by stopping.
    pub(super) accepts_by_branching: bool,
    /// The variable is the witness with this index, such as a start or an end, plus `offset`.
    pub(super) form: usize,
    offset: i64,
}

pub(super) struct Attempt<'a> {
    pub(super) moment: usize,
    pub(super) candidate: &'a Datum,
    pub(super) takes_the_branch: bool,
}

impl<'a> Guess<'a> {
    pub(super) fn fitting(site: Site<'a>, positive: &[(&'a Run<'a>, Vec<Fact>)]) -> Vec<Self> {
        let mut names = BTreeSet::new();
        for (run, _) in positive {
            let last = run
                .execution
                .all(site.probe)
                .rfind(|(_, event)| event.site == site);
            names.extend(
                last.into_iter()
                    .flat_map(|(moment, _)| run.execution.variables(moment))
                    .map(|(name, _)| name),
            );
        }
        let forms = positive.first().map_or(0, |(_, witnesses)| witnesses.len());
        let mut fitting = Vec::new();
        for name in names.into_iter().filter(|name| decides_on(site, name)) {
            for accepts_by_branching in [true, false] {
                let guesses = [0, -1, 1].into_iter().flat_map(|offset| {
                    (0..forms).map(move |form| Self {
                        site,
                        name,
                        accepts_by_branching,
                        form,
                        offset,
                    })
                });
                let fits =
                    Vec::from_iter(guesses.filter_map(|guess| Some((guess, guess.fit(positive)?))));
                let best = fits.iter().map(|&(_, fit)| fit).fold(0.0, f64::max);
                fitting.extend(
                    fits.into_iter()
                        .filter(|&(_, fit)| fit == best)
                        .map(|(guess, _)| guess),
                );
            }
        }
        fitting
    }

    pub(super) fn attempts(self, execution: &'a Execution<'a>) -> Vec<Attempt<'a>> {
        let attempt = |moment: usize| {
            let takes_the_branch = self.site.probe == Probe::Statement
                && execution.enters_body(self.site.node.core(), moment)?;
            Some(Attempt {
                moment,
                candidate: execution.value(self.name, moment)?,
                takes_the_branch,
            })
        };
        execution
            .all(self.site.probe)
            .filter(|(_, event)| event.site == self.site)
            .filter_map(|(moment, _)| attempt(moment))
            .collect()
    }

    pub(super) fn wanted(self, witnesses: &[Fact]) -> impl Iterator<Item = Value> {
        witnesses[self.form]
            .values
            .iter()
            .map(move |value| match value {
                Value::Integer(number) => Value::Integer(number + self.offset),
                other => other.clone(),
            })
    }

    pub(super) fn is_the_witness(self, candidate: &Datum, witnesses: &[Fact]) -> bool {
        candidate
            .value()
            .is_some_and(|candidate| self.wanted(witnesses).any(|wanted| wanted == candidate))
    }

    /// `None` if it is too poor.
    fn fit(self, positive: &[(&'a Run<'a>, Vec<Fact>)]) -> Option<f64> {
        let accepted = Vec::from_iter(positive.iter().filter_map(|(run, witnesses)| {
            let attempt = self
                .attempts(&run.execution)
                .into_iter()
                .rfind(|attempt| attempt.takes_the_branch || !self.accepts_by_branching)?;
            Some((attempt.candidate, witnesses))
        }));
        let candidates = BTreeSet::from_iter(
            accepted
                .iter()
                .filter_map(|(candidate, _)| candidate.value()),
        );
        let first_witnesses = BTreeSet::from_iter(
            accepted
                .iter()
                .map(|(_, witnesses)| &witnesses[0].values[0]),
        );
        let fit = Agreement::of(
            accepted
                .iter()
                .map(|(candidate, witnesses)| self.is_the_witness(candidate, witnesses)),
        );
        (candidates.len().min(first_witnesses.len()) >= MIN_DISTINCT_VALUES && fit.reaches(MIN_FIT))
            .then_some(fit.share())
    }
}

pub(super) fn writes(node: Node, name: &str) -> bool {
    node.parts(Part::Target).any(|target| target.mentions(name))
}

/// Whether the site could accept or reject a value of this variable. That is an `if` in a loop that
/// changes it, which leaves or stores it; an `if` that tests and returns it; or the write that picks it.
fn decides_on(site: Site, name: &str) -> bool {
    let Some(branch) = site.node.core().part(Part::Body) else {
        return site.node.text() == name;
    };
    let is_varied = site
        .node
        .enclosing_loops()
        .any(|outer| outer.descendants().any(|node| writes(node, name)));
    let leaves = branch
        .descendants()
        .any(|node| node.is_any(&[Kind::Return, Kind::Jump]));
    let is_kept = |(target, value): (Node, Option<Node>)| {
        value.is_some_and(|value| value.mentions(name) && !value.mentions(target.text()))
    };
    let keeps_it = branch
        .all(Kind::Assignment)
        .filter(|assignment| assignment.operator() == "=")
        .flat_map(Node::assignments)
        .any(is_kept);
    let is_in_the_condition = site
        .node
        .core()
        .part(Part::Condition)
        .is_some_and(|condition| condition.mentions(name));
    (is_varied && (leaves || keeps_it))
        || (is_in_the_condition && branch.all(Kind::Return).any(|exit| exit.mentions(name)))
}
