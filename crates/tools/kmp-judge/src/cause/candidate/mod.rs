//! For a solution that tries candidates in turn: why it passes over the one that gives the answer.
//! That one is the witness, such as the start of a match, and the problem's specification names it.

mod guess;

use std::collections::BTreeSet;

use kmp_code::instrument::{Probe, Site, header};
use kmp_code::{Kind, Node, Part};
use kmp_messages::{message, sentences, with_leading_gap};
use kmp_problems::Fact;
use kmp_values::Value;

use self::guess::{Guess, writes};
use super::cursor::Cursor;
use super::finding::{CauseKind, Findings};
use super::words::{code, listed, values_in};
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
    let right_attempts = |guess: &Guess<'a>| {
        Vec::from_iter(
            guess
                .attempts(&run.execution)
                .into_iter()
                .filter(|attempt| guess.is_the_witness(attempt.candidate, witnesses)),
        )
    };
    if guesses.iter().all(|guess| right_attempts(guess).is_empty()) {
        let guess = guesses.first()?;
        let alike = guesses
            .iter()
            .filter(|other| other.site == guess.site && other.name == guess.name);
        let wanted = BTreeSet::from_iter(alike.filter_map(|guess| guess.wanted(witnesses).next()));
        return blame_untried(
            *guess,
            run,
            wanted.first().filter(|_| wanted.len() == 1),
            &witnesses[guess.form].meaning,
            findings,
        );
    }
    // Guesses that fit equally well must agree.
    let accepting = guesses.iter().filter(|guess| guess.accepts_by_branching);
    if accepting
        .clone()
        .any(|guess| right_attempts(guess).is_empty())
    {
        return None;
    }
    let attempts = Vec::from_iter(accepting.flat_map(|guess| {
        right_attempts(guess)
            .into_iter()
            .map(move |attempt| (guess, attempt))
    }));
    let (guess, attempt) = attempts
        .iter()
        .min_by_key(|(_, attempt)| attempt.moment)
        .filter(|_| !attempts.iter().any(|(_, attempt)| attempt.takes_the_branch))?;
    let condition = guess.site.node.core().part(Part::Condition)?;
    let values = values_in(condition, &run.execution, attempt.moment);
    let (name, meaning, line) = (guess.name, &witnesses[guess.form].meaning, condition.line());
    let rejected = message!(
        cause_rejected,
        name,
        candidate = attempt.candidate,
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
        attempt.moment,
        CauseKind::Rejected,
        condition.line(),
        text,
    );
    Some(())
}

/// `wanted` is the candidate that it misses, if the guesses agree on that.
fn blame_untried<'a>(
    guess: Guess<'a>,
    run: &'a Run<'a>,
    wanted: Option<&Value>,
    meaning: &str,
    findings: &mut Findings<'a>,
) -> Option<()> {
    let (execution, own_line) = (&run.execution, guess.site.node.line());
    let attempts = guess.attempts(execution);
    let mut tried = Vec::from_iter(attempts.iter().map(|attempt| attempt.candidate));
    tried.dedup();
    let name = guess.name;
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
    let last_attempt = attempts.last().map(|attempt| attempt.moment);
    let (moment, line) = match early_exit(guess, execution, last_attempt) {
        Some((moment, exit)) => {
            text += &with_leading_gap(&message!(
                cause_exit_comes_first,
                keyword = exit.first_token().text(),
                line = exit.line()
            ));
            (moment, exit.line())
        }
        None => {
            let write = last_attempt.and_then(|moment| execution.last_write(name, moment));
            let fallback = guess
                .site
                .node
                .enclosing_loops()
                .last()
                .unwrap_or(guess.site.node);
            (
                last_attempt.unwrap_or(execution.events.len() - 1),
                write.map_or(fallback.line(), |(_, write)| write.line()),
            )
        }
    };
    findings.blame(run, moment, CauseKind::Untried, line, text);
    Some(())
}

/// The `return` or the `break` that kept it from trying more.
fn early_exit<'a>(
    guess: Guess<'a>,
    execution: &Execution<'a>,
    last_attempt: Option<usize>,
) -> Option<(usize, Node<'a>)> {
    let candidate_loop = guess
        .site
        .node
        .enclosing_loops()
        .find(|&outer| outer.descendants().any(|node| writes(node, guess.name)));
    let is_an_exit = |statement: Node| match (statement.first_token().text(), candidate_loop) {
        ("return", Some(outer)) if outer.contains(statement) => true,
        ("return", _) => last_attempt.is_none() && statement.start() < guess.site.node.start(),
        ("break", Some(outer)) => statement.enclosing_loops().next() == Some(outer),
        _ => false,
    };
    let later = execution.all(Probe::Statement).filter(|&(moment, event)| {
        last_attempt.is_none_or(|attempt| attempt < moment)
            && event.site.function == guess.site.function
    });
    later
        .map(|(moment, event)| (moment, event.node()))
        .find(|&(_, statement)| is_an_exit(statement))
}
