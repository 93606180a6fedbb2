//! For a solution that tries candidates in turn: why it passes over the one that gives the answer.

use std::collections::BTreeSet;

use kmp_code::instrument::{Probe, Site, header};
use kmp_code::{Kind, Node, Part};
use kmp_messages::{message, sentences, with_leading_gap};
use kmp_problems::Fact;
use kmp_values::Value;

use super::cursor::Cursor;
use super::evidence::Agreement;
use super::finding::{CauseKind, Findings};
use super::words::{code, listed, values_in};
use crate::record::datum::Datum;
use crate::record::execution::Execution;
use crate::record::sample::{Run, Sample};

/// On passing runs, the candidate that the solution accepts is the witness at least this often.
/// A wrong one may give the right answer by luck.
const LEAST_FIT: f64 = 0.8;
/// With fewer values than this, a constant would fit.
const LEAST_DISTINCT_VALUES: usize = 3;
/// Library functions that give the first place where something occurs, and so only one candidate.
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
struct Guess<'a> {
    /// An `if` that accepts the candidate or drops it; or the write that picks the only one.
    site: Site<'a>,
    name: &'a str,
    /// Whether the solution accepts a candidate by taking the branch, and not by stopping.
    accepts_by_branching: bool,
    /// The variable is the witness with this index, such as a start or an end, plus `offset`.
    form: usize,
    offset: i64,
}

struct Trial<'a> {
    moment: usize,
    candidate: &'a Datum,
    takes_the_branch: bool,
}

pub(super) fn examine<'a>(
    sample: &'a Sample<'a>,
    cursors: &[Cursor<'a>],
    findings: &mut Findings<'a>,
) {
    let positive = Vec::from_iter(sample.passing_with_witnesses());
    let is_unchecked = |site: &Site| {
        !findings.is_correct(site.node)
            && !cursors
                .iter()
                .any(|cursor| cursor.outer_loop.contains(site.node) && cursor.falls_back(sample))
    };
    let sites = sample
        .recorder
        .sites
        .iter()
        .copied()
        .filter(may_try_candidates)
        .filter(is_unchecked);
    let guesses = Vec::from_iter(sites.flat_map(|site| Guess::fitting(site, &positive)));

    sample
        .misses()
        .find_map(|(run, witnesses)| blame(&guesses, run, &witnesses, findings));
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

fn blame<'a>(
    guesses: &[Guess<'a>],
    run: &'a Run<'a>,
    witnesses: &[Fact],
    findings: &mut Findings<'a>,
) -> Option<()> {
    let right_trials = |guess: &Guess<'a>| {
        Vec::from_iter(
            guess
                .trials(&run.execution)
                .into_iter()
                .filter(|trial| guess.is_the_witness(trial.candidate, witnesses)),
        )
    };
    if guesses.iter().all(|guess| right_trials(guess).is_empty()) {
        let guess = guesses.first()?;
        let alike = guesses
            .iter()
            .filter(|other| other.site == guess.site && other.name == guess.name);
        let wanted = BTreeSet::from_iter(alike.filter_map(|guess| guess.wanted(witnesses).next()));
        return guess.blame_untried(
            run,
            wanted.first().filter(|_| wanted.len() == 1),
            &witnesses[guess.form].meaning,
            findings,
        );
    }
    // Guesses that fit equally well must agree.
    let accepting = guesses.iter().filter(|guess| guess.accepts_by_branching);
    accepting
        .clone()
        .all(|guess| !right_trials(guess).is_empty())
        .then_some(())?;
    let trials = Vec::from_iter(accepting.flat_map(|guess| {
        right_trials(guess)
            .into_iter()
            .map(move |trial| (guess, trial))
    }));
    let (guess, trial) = trials
        .iter()
        .min_by_key(|(_, trial)| trial.moment)
        .filter(|_| !trials.iter().any(|(_, trial)| trial.takes_the_branch))?;
    let condition = guess.site.node.core().part(Part::Condition)?;
    let values = values_in(condition, &run.execution, trial.moment);
    let (name, meaning, line) = (guess.name, &witnesses[guess.form].meaning, condition.line());
    let rejected = message!(
        cause_rejected,
        name,
        candidate = trial.candidate,
        meaning,
        condition = code(condition),
        line
    );
    let text = sentences(
        [rejected]
            .into_iter()
            .chain((!values.is_empty()).then(|| message!(values_there, values))),
    );
    findings.blame(
        run,
        trial.moment,
        CauseKind::Rejected,
        condition.line(),
        text,
    );
    Some(())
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

    fn trials(self, execution: &'a Execution<'a>) -> Vec<Trial<'a>> {
        let trial = |moment: usize| {
            let takes_the_branch = self.site.probe == Probe::Statement
                && execution.enters_body(self.site.node.core(), moment)?;
            Some(Trial {
                moment,
                candidate: execution.value(self.name, moment)?,
                takes_the_branch,
            })
        };
        execution
            .all(self.site.probe)
            .filter(|(_, event)| event.site == self.site)
            .filter_map(|(moment, _)| trial(moment))
            .collect()
    }

    fn wanted(self, witnesses: &[Fact]) -> impl Iterator<Item = Value> {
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
            let trial = self
                .trials(&run.execution)
                .into_iter()
                .rfind(|trial| trial.takes_the_branch || !self.accepts_by_branching)?;
            Some((trial.candidate, witnesses))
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
        (candidates.len().min(first_witnesses.len()) >= LEAST_DISTINCT_VALUES
            && fit.reaches(LEAST_FIT))
        .then_some(fit.share())
    }

    /// `wanted` is the candidate that it misses, if the guesses agree on that.
    fn blame_untried(
        self,
        run: &'a Run<'a>,
        wanted: Option<&Value>,
        meaning: &str,
        findings: &mut Findings<'a>,
    ) -> Option<()> {
        let (execution, own_line) = (&run.execution, self.site.node.line());
        let trials = self.trials(execution);
        let mut tried = Vec::from_iter(trials.iter().map(|trial| trial.candidate));
        tried.dedup();
        let name = self.name;
        let mut text = match (&tried[..], wanted) {
            ([], _) => message!(cause_never_reached, own_line, meaning),
            (_, Some(wanted)) => message!(
                cause_untried,
                own_line,
                name,
                tried = listed(&tried),
                wanted,
                meaning
            ),
            (_, None) => message!(
                cause_tries_no_other,
                own_line,
                name,
                tried = listed(&tried),
                meaning
            ),
        };
        let last_trial = trials.last().map(|trial| trial.moment);
        let (moment, line) = match self.early_exit(execution, last_trial) {
            Some((moment, exit)) => {
                text += &with_leading_gap(&message!(
                    cause_exit_comes_first,
                    keyword = exit.first_token().text(),
                    line = exit.line()
                ));
                (moment, exit.line())
            }
            None => {
                let write = last_trial.and_then(|moment| execution.last_write(name, moment));
                let fallback = self
                    .site
                    .node
                    .enclosing_loops()
                    .last()
                    .unwrap_or(self.site.node);
                (
                    last_trial.unwrap_or(execution.events.len() - 1),
                    write.map_or(fallback.line(), |(_, write)| write.line()),
                )
            }
        };
        findings.blame(run, moment, CauseKind::Untried, line, text);
        Some(())
    }

    /// The `return` or the `break` that kept it from trying more.
    fn early_exit(
        self,
        execution: &Execution<'a>,
        last_trial: Option<usize>,
    ) -> Option<(usize, Node<'a>)> {
        let candidates = self
            .site
            .node
            .enclosing_loops()
            .find(|&outer| outer.descendants().any(|node| writes(node, self.name)));
        let is_an_exit = |statement: Node| match (statement.first_token().text(), candidates) {
            ("return", Some(outer)) if outer.contains(statement) => true,
            ("return", _) => last_trial.is_none() && statement.start() < self.site.node.start(),
            ("break", Some(outer)) => statement.enclosing_loops().next() == Some(outer),
            _ => false,
        };
        let later = execution.all(Probe::Statement).filter(|&(moment, event)| {
            last_trial.is_none_or(|trial| trial < moment)
                && event.site.function == self.site.function
        });
        later
            .map(|(moment, event)| (moment, event.node()))
            .find(|&(_, statement)| is_an_exit(statement))
    }
}

fn writes(node: Node, name: &str) -> bool {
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
