//! For a solution that tries candidates in turn, the variable that holds the candidate. The one that
//! gives the answer is the witness, such as the start of a match. The specification names it.

use std::collections::BTreeSet;

use kmp_code::instrument::{Probe, Site, header};
use kmp_code::{Kind, Node, Part};
use kmp_problems::Fact;
use kmp_values::Value;

use super::agreement::{Agreement, MIN_DISTINCT_VALUES, MIN_FIT};
use super::correct::Correct;
use super::cursor::Cursor;
use crate::record::datum::Datum;
use crate::record::execution::Execution;
use crate::record::sample::{Run, Sample};

/// Library functions that give the first or last place where something occurs, and so only one candidate.
const FIRST_OCCURRENCE: [&str; 8] = [
    "find",
    "rfind",
    "index",
    "rindex",
    "indexOf",
    "lastIndexOf",
    "Index",
    "IndexByte",
];

/// A hypothesis: at this site, this variable holds the candidate that is being tried.
#[derive(Clone, Copy)]
pub(crate) struct Guess<'a> {
    /// An `if` that accepts the candidate or drops it; or the write that picks the only one.
    pub(crate) site: Site<'a>,
    pub(crate) name: &'a str,
    /// Whether the solution accepts a candidate by taking the branch, and not by stopping.
    pub(crate) accepts_by_branching: bool,
    /// The variable is the witness with this index, such as a start or an end, plus `offset`.
    pub(crate) form: usize,
    offset: i64,
}

pub(crate) struct Attempt<'a> {
    pub(crate) moment: usize,
    pub(crate) candidate: &'a Datum,
    pub(crate) takes_the_branch: bool,
}

pub(super) fn guesses<'a>(
    sample: &'a Sample<'a>,
    cursors: &[Cursor<'a>],
    correct: &Correct,
) -> Vec<Guess<'a>> {
    let positive: Vec<_> = sample.passing_with_witnesses().collect();
    let is_unchecked = |site: &Site| {
        let is_kmp = |cursor: &Cursor<'a>| {
            cursor.outer_loop.contains(site.node) && cursor.falls_back(sample)
        };
        !correct.contains(site.node) && !cursors.iter().any(is_kmp)
    };
    let sites = sample.recorder.sites.iter().copied();
    let sites = sites.filter(may_try_candidates).filter(is_unchecked);
    sites
        .flat_map(|site| Guess::fitting(site, &positive))
        .collect()
}

fn may_try_candidates(site: &Site) -> bool {
    let picks_the_first =
        |node: Node| node.is(Kind::Call) && FIRST_OCCURRENCE.contains(&node.name());
    match site.probe {
        Probe::Statement => site.node.core().is(Kind::If),
        Probe::Write => site
            .node
            .statement()
            .is_some_and(|statement| header(statement).any(picks_the_first)),
        _ => false,
    }
}

impl<'a> Guess<'a> {
    fn fitting(site: Site<'a>, positive: &[(&'a Run<'a>, Vec<Fact>)]) -> Vec<Self> {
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
            // A branch that only skips to the next candidate accepts none.
            let branch = site
                .node
                .core()
                .part(Part::Body)
                .map_or(Vec::new(), Node::statements);
            let only_skips =
                matches!(branch[..], [only] if only.first_token().text() == "continue");
            for accepts_by_branching in [true, false].into_iter().skip(only_skips.into()) {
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

    pub(crate) fn attempts(self, execution: &'a Execution<'a>) -> Vec<Attempt<'a>> {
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

    pub(crate) fn attempts_at_the_witness(
        self,
        run: &'a Run<'a>,
        witnesses: &[Fact],
    ) -> Vec<Attempt<'a>> {
        let mut attempts = self.attempts(&run.execution);
        attempts.retain(|attempt| self.is_the_witness(attempt.candidate, witnesses));
        attempts
    }

    pub(crate) fn wanted(self, witnesses: &[Fact]) -> impl Iterator<Item = Value> {
        witnesses[self.form]
            .values
            .iter()
            .map(move |value| match value {
                Value::Integer(number) => Value::Integer(number + self.offset),
                other => other.clone(),
            })
    }

    fn is_the_witness(self, candidate: &Datum, witnesses: &[Fact]) -> bool {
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

pub(crate) fn writes(node: Node, name: &str) -> bool {
    node.parts(Part::Target).any(|target| target.mentions(name))
}

/// An accepted candidate is stored for use after the loops. A variable that only they read is their own.
fn is_read_afterwards(target: Node, test: Node) -> bool {
    let (Some(outermost), Some(function)) = (
        test.enclosing_loops().last(),
        test.enclosing(Kind::Function),
    ) else {
        return false;
    };
    let mut later = function
        .descendants()
        .filter(|node| node.start() >= outermost.end());
    later.any(|node| node.text() == target.text())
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
        let holds_it = |value: Node| match target.element_access() {
            // An entry that is worked out from it belongs to a table, and is no choice.
            Some(_) => value.text() == name,
            None => value.mentions(name) && !value.mentions(target.text()),
        };
        value.is_some_and(holds_it) && is_read_afterwards(target, site.node)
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
