//! Progress in words, for the terminal and the page alike.

use chrono::NaiveDate;
use kmp_messages::{Message, id, message, sentences};
use serde::Serialize;

use crate::course::{Kind, PROBLEM_PREFIX};
use crate::plan::Plan;
use crate::progress::{Next, Progress};

/// A mistake recurs if it has been made this often.
const MIN_TIMES_MADE: usize = 2;
const MAX_MISTAKES_SHOWN: usize = 5;

/// Its lines may quote code between backticks.
#[derive(Debug, PartialEq, Serialize)]
pub struct Row {
    pub label: String,
    pub lines: Vec<String>,
}

impl Progress<'_> {
    /// A row with nothing to say is left out.
    pub fn summary(&self) -> Vec<Row> {
        let interview = self.interview.map(|date| self.interview_in_words(date));
        let rows = [
            (id::progress_label_solved, vec![self.solved_in_words()]),
            (id::progress_label_due, vec![self.due_in_words()]),
            (
                id::progress_label_interview,
                interview.into_iter().collect(),
            ),
            (id::progress_label_mistakes, self.recurring_mistakes()),
        ];
        let rows = rows.into_iter().filter(|(_, lines)| !lines.is_empty());
        let row = |(label, lines): (Message, _)| Row {
            label: label.into(),
            lines,
        };
        rows.map(row).collect()
    }

    pub fn due_in_words(&self) -> String {
        let due = self.due();
        let numbers = due
            .iter()
            .filter_map(|state| state.card.id.strip_prefix(PROBLEM_PREFIX));
        let (numbers, separator): (Vec<_>, _) = (numbers.collect(), message!(list_separator));
        let of_kind = |kind| {
            let count = due.iter().filter(|state| state.card.kind == kind).count();
            (count > 0).then(|| match kind {
                Kind::Quiz => message!(due_quizzes, count),
                Kind::Mistake => message!(due_mistakes, count),
                Kind::Question => message!(due_questions, count),
                Kind::Problem => message!(due_problems, count, numbers = numbers.join(&separator)),
            })
        };
        let kinds = [Kind::Quiz, Kind::Mistake, Kind::Question, Kind::Problem];
        let parts: Vec<_> = kinds.into_iter().filter_map(of_kind).collect();
        match self.next_review() {
            None => message!(due_nothing_yet),
            Some(_) if !due.is_empty() => {
                message!(due_now, cards = parts.join(&separator))
            }
            Some(date) if date == self.now.date_naive() => message!(due_later_today),
            Some(date) => message!(due_nothing_until, date),
        }
    }

    pub fn interview_in_words(&self, date: NaiveDate) -> String {
        let days = (date - self.now.date_naive()).num_days();
        sentences([
            message!(interview_in_days, date, days),
            message!(interview_effect),
        ])
    }

    fn solved_in_words(&self) -> String {
        let problems = || self.of_kind(Kind::Problem);
        let solved = problems().filter(|state| state.is_passed()).count();
        message!(progress_solved, solved, all = problems().count())
    }

    fn recurring_mistakes(&self) -> Vec<String> {
        let made = self.mistakes().into_iter().take(MAX_MISTAKES_SHOWN);
        made.map(|state| (&state.card.title, state.history.times_made()))
            .filter(|&(_, times)| times >= MIN_TIMES_MADE)
            .map(|(name, times)| message!(progress_mistake, name, times))
            .collect()
    }
}

impl Next<'_> {
    pub fn in_words(&self) -> String {
        match self {
            Self::Finish(step) => message!(next_finish, day = step.day, title = step.title),
            Self::Start(step) => message!(next_start, day = step.day, title = step.title),
            Self::Review => message!(next_review),
            Self::Nothing => message!(next_nothing),
        }
    }
}

impl Plan<'_> {
    /// What is said before it starts.
    pub fn in_words(&self) -> String {
        let (count, due, minutes) = (self.cards.len(), self.due, self.minutes());
        let length = message!(review_length, count, minutes);
        let origin = match due {
            0 => message!(review_all_new),
            _ if due == count => String::new(),
            _ => message!(review_some_new, new = count - due),
        };
        sentences([length, origin])
    }
}
