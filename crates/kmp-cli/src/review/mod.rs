//! Asks the exercises of a review, one after another.

mod bug;
mod question;
mod rewrite;

use anyhow::Result;
use kmp_messages::message;
use kmp_problems::quiz::{new_pattern, new_search};
use kmp_problems::{DEFAULT_APPROACH, Problem};
use kmp_progress::{Card, Event, Grade, Plan, Progress};
use kmp_review::Exercise;
use kmp_trace::style::{BLUE, paint};
use kmp_trace::{Convention, Trace};

use crate::answers::Answers;
use crate::terminal::say;
use crate::{overview, quiz, record_file};

/// Each answer is recorded as it is given, so stopping loses nothing. It tells whether the learner
/// has taken a blank file to fill in.
pub(crate) fn run(progress: &Progress, plan: &Plan) -> Result<bool> {
    let (mut answers, mut took_a_file) = (Answers::allowing_skips(), false);
    for (number, state) in (1..).zip(&plan.cards) {
        let title = kmp_review::heading(state.card);
        let heading = message!(review_heading, number, count = plan.cards.len(), title);
        say(&format!("\n{}", paint(BLUE, &heading)))?;
        answers.drop_what_was_typed_ahead();
        let language = overview::language(progress.language_of(state));
        let exercises = Exercise::all_of(state.card);
        match &exercises[state.times_reviewed() % exercises.len()] {
            // The quiz and the judge record their own results.
            Exercise::Quiz { problem } => quiz::run(&new_trace(*problem)?, &mut answers)?,
            Exercise::Rewrite { problem } => {
                took_a_file = rewrite::ask(find(*problem)?, language, &mut answers)?;
            }
            Exercise::Bug(bug) => record(state.card, bug::ask(bug, language, &mut answers)?),
            Exercise::Question { question, answer } => {
                record(state.card, question::ask(question, answer, &mut answers)?);
            }
        }
        if answers.has_stopped {
            break;
        }
    }
    Ok(took_a_file)
}

/// An exercise that was skipped has no grade.
fn record(card: &Card, grade: Option<Grade>) {
    if let Some(grade) = grade {
        let card = card.id.clone();
        record_file::add(Event::Answer { card, grade });
    }
}

fn new_trace(problem: Option<u32>) -> Result<Trace> {
    let Some(problem) = problem.map(find).transpose()? else {
        return kmp_problems::trace_table(&new_pattern(quiz::seed()), Convention::Prefix);
    };
    problem.trace(
        problem.approach(DEFAULT_APPROACH)?,
        &new_search(quiz::seed()),
    )
}

fn find(number: u32) -> Result<&'static Problem> {
    kmp_problems::find(&number.to_string())
}
