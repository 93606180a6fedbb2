//! The candidate that gives the answer is tried, and a condition turns it down.

use kmp_code::Part;
use kmp_messages::{message, sentences};

use crate::cause::evidence::Evidence;
use crate::cause::finding::Blame;
use crate::cause::steps;
use crate::cause::words::{code, values_there};
use crate::record::evaluate::Scope;
use crate::record::sample::Run;

pub(super) fn detect<'a>(evidence: &Evidence<'a>, run: &'a Run<'a>) -> Option<Blame> {
    let (witnesses, mut rejections) = (evidence.sample.missed(run)?, Vec::new());
    let guesses = evidence.roles.candidates.iter();
    // Guesses that fit equally well must agree.
    for guess in guesses.filter(|guess| guess.accepts_by_branching) {
        let attempts = guess.attempts_at_the_witness(run, &witnesses);
        if attempts.iter().any(|attempt| attempt.takes_the_branch) {
            return None;
        }
        rejections.push((guess, attempts.into_iter().next()?));
    }
    let (guess, attempt) = rejections
        .iter()
        .min_by_key(|(_, attempt)| attempt.moment)?;
    let condition = guess.site.node.core().part(Part::Condition)?;
    let (moment, scope) = (attempt.moment, Scope::at(&run.execution, attempt.moment));
    let condition = scope.deciding_part(condition, false);
    let line = condition.line();
    let rejected = message!(
        cause_rejected,
        name = guess.name,
        candidate = attempt.candidate,
        meaning = witnesses[guess.form].meaning,
        condition = code(condition),
        line
    );
    let write = steps::last_write(&run.execution, moment, condition);
    let text = sentences(
        [rejected]
            .into_iter()
            .chain(values_there(condition, &scope))
            .chain(write.map(|write| write.text)),
    );
    Some(Blame { moment, line, text })
}
