//! The candidate that gives the answer is never tried.

use std::collections::BTreeSet;

use kmp_code::Node;
use kmp_code::instrument::Probe;
use kmp_messages::{message, with_leading_gap};

use crate::cause::evidence::Evidence;
use crate::cause::finding::Blame;
use crate::cause::roles::candidate::{Guess, writes};
use crate::cause::words::listed;
use crate::record::execution::Execution;
use crate::record::sample::Run;

pub(super) fn detect<'a>(evidence: &Evidence<'a>, run: &'a Run<'a>) -> Option<Blame> {
    let (witnesses, guesses) = (evidence.sample.missed(run)?, &evidence.roles.candidates);
    let is_tried = |guess: &Guess<'a>| !guess.attempts_at_the_witness(run, &witnesses).is_empty();
    let guess = *guesses.first().filter(|_| !guesses.iter().any(is_tried))?;
    // The candidate that it misses is named only if the guesses agree on it.
    let alike = guesses
        .iter()
        .filter(|other| other.site == guess.site && other.name == guess.name);
    let wanted: BTreeSet<_> = alike
        .filter_map(|guess| guess.wanted(&witnesses).next())
        .collect();
    let wanted = wanted.first().filter(|_| wanted.len() == 1);
    let meaning = &witnesses[guess.form].meaning;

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
                last_attempt.unwrap_or(execution.last_moment()),
                write.map_or(fallback.line(), |(_, write)| write.line()),
            )
        }
    };
    Some(Blame { moment, line, text })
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
