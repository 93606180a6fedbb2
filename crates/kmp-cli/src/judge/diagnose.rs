//! Names the known mistakes that answer exactly as a solution does on all the short cases.

use std::time::Duration;

use anyhow::Result;

use super::cases::Case;
use super::examine::Exam;
use super::mistakes::{Mistake, WrongSolution};
use super::runner::{Fault, Limits, Subject};
use crate::answer::Answer;

/// The most letters in a short case.
const SHORT: usize = 40;
const BUDGET: Duration = Duration::from_secs(20);
/// No short case takes this long, unless it never ends.
const ENDLESS: Duration = Duration::from_millis(100);

/// The solution passed the cases before `failed`, then met `fault`.
pub fn diagnose(
    exam: &Exam,
    subject: &dyn Subject,
    failed: usize,
    fault: &Fault,
) -> Result<Vec<Mistake>> {
    let &Exam {
        problem,
        cases,
        time_limit,
        ..
    } = exam;
    let short = &cases[..cases.partition_point(|case| case.input.len() <= SHORT)];
    if failed >= short.len() || matches!(fault, Fault::OutOfBudget(_)) {
        return Ok(Vec::new());
    }
    let seen = match fault {
        Fault::Wrong(answer) => Some(answer.clone()),
        _ => None,
    };
    let agrees_so_far = |wrong: &WrongSolution| {
        wrong.answer(&short[failed].strings()) == seen
            && short[..failed]
                .iter()
                .all(|case| wrong.answer(&case.strings()).as_ref() == Some(&case.expected))
    };

    let rest = &short[failed + 1..];
    let mut tried: Vec<(Vec<Option<Answer>>, bool)> = Vec::new();
    let mut matches = Vec::new();
    for wrong in (problem.wrong_solutions)()
        .into_iter()
        .filter(agrees_so_far)
    {
        let predicted = Vec::from_iter(rest.iter().map(|case| wrong.answer(&case.strings())));
        // Mistakes that answer alike need only one run between them.
        let is_match = match tried.iter().find(|(earlier, _)| *earlier == predicted) {
            Some(&(_, is_match)) => is_match,
            None => behaves_as(subject, rest, &predicted, time_limit)?,
        };
        tried.push((predicted, is_match));
        if is_match && !matches.contains(&wrong.mistake) {
            matches.push(wrong.mistake);
        }
    }
    Ok(matches)
}

/// Each predicted crash or endless loop costs a process, so only the first and last are tried.
fn behaves_as(
    subject: &dyn Subject,
    cases: &[Case],
    predicted: &[Option<Answer>],
    time_limit: Duration,
) -> Result<bool> {
    let inputs = cases.iter().map(|case| case.input.as_str());
    let (answered, mut unanswered): (Vec<_>, Vec<_>) = inputs
        .zip(predicted)
        .partition(|(_, answer)| answer.is_some());
    let inputs = Vec::from_iter(answered.iter().map(|&(input, _)| input));
    let ending = subject.run(
        &inputs,
        Limits::quiet(time_limit, BUDGET),
        &mut |index, answer, _| answered[index].1.as_ref() == Some(answer),
    )?;
    if ending.fault.is_some() {
        return Ok(false);
    }
    for (input, _) in unanswered.pop().iter().chain(unanswered.first()) {
        let ending = subject.run(&[input], Limits::quiet(ENDLESS, BUDGET), &mut |_, _, _| {
            true
        })?;
        if ending.fault.is_none() {
            return Ok(false);
        }
    }
    Ok(true)
}
