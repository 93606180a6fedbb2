//! Turns the entries about one card into its reviews, which are what FSRS takes.

use std::collections::HashMap;

use chrono::TimeDelta;

use crate::course::{Kind, mistake_card, problem_card};
use crate::entry::{Attempt, Event, Grade};
use crate::record::Record;
use crate::{Now, Time};

/// All that happens to a card within this time of a first entry is one review. FSRS counts in days,
/// and a calendar day would depend on the time zone.
pub(crate) const SITTING: TimeDelta = TimeDelta::hours(12);
/// The shorter quiz has this many questions. A few right answers show nothing.
const MIN_QUIZ_ANSWERS: usize = 8;

#[derive(Clone, Copy, PartialEq)]
enum Outcome {
    Answered(Grade),
    Accepted,
    Failed {
        with_a_hint: bool,
    },
    /// It says nothing of what is remembered.
    NotCompiled,
    MistakeMade {
        problem: u32,
    },
}

/// One sitting with one card, as FSRS uses the word. A whole `kmp review` is a [`Plan`](crate::Plan).
pub(crate) struct Review {
    pub(crate) start: Time,
    pub(crate) end: Time,
    pub(crate) grade: Grade,
}

#[derive(Default)]
pub(crate) struct History {
    /// Oldest first.
    outcomes: Vec<(Time, Outcome)>,
    /// How many of the last are dated in the future. They count as attempts, but schedule nothing.
    in_the_future: usize,
    /// That of the latest attempt at the problem, or with the mistake, that is not in the future.
    pub(crate) language: Option<String>,
}

/// A clock was wrong, then or now. A few hours do no harm.
pub(crate) fn is_in_the_future(time: Time, now: Now) -> bool {
    time > now + SITTING
}

impl History {
    /// By the cards' ids.
    pub(crate) fn of_every_card(record: &Record, now: Now) -> HashMap<String, Self> {
        let mut histories = HashMap::<String, Self>::new();
        for entry in &record.entries {
            let mut add = |card, outcome| {
                let history = histories.entry(card).or_default();
                history.outcomes.push((entry.time, outcome));
                if is_in_the_future(entry.time, now) {
                    history.in_the_future += 1;
                } else if let Event::Attempt(attempt) = &entry.event {
                    history.language = Some(attempt.language.clone());
                }
            };
            match &entry.event {
                Event::Attempt(attempt) => {
                    let problem = attempt.problem;
                    add(problem_card(problem), Outcome::of(attempt));
                    for id in &attempt.mistakes {
                        add(mistake_card(id), Outcome::MistakeMade { problem });
                    }
                }
                Event::Answer { card, grade } => add(card.clone(), Outcome::Answered(*grade)),
                Event::Interview { .. } => {}
            }
        }
        histories
    }

    /// How many solutions to the problem have been judged.
    pub(crate) fn attempts(&self) -> usize {
        let all = self.outcomes.iter();
        all.filter(|(_, outcome)| {
            !matches!(outcome, Outcome::Answered(_) | Outcome::MistakeMade { .. })
        })
        .count()
    }

    /// A mistake counts once for each problem in a sitting, however often the file is judged.
    pub(crate) fn times_made(&self) -> usize {
        let (mut count, mut last_counted) = (0, HashMap::new());
        for &(time, outcome) in &self.outcomes {
            if let Outcome::MistakeMade { problem } = outcome
                && last_counted
                    .get(&problem)
                    .is_none_or(|&last| time >= last + SITTING)
            {
                last_counted.insert(problem, time);
                count += 1;
            }
        }
        count
    }

    pub(crate) fn last_time(&self) -> Option<Time> {
        self.past().last().map(|&(time, _)| time)
    }

    /// Whether it is a mistake that has not been asked for since it was last made.
    pub(crate) fn ends_with_the_mistake(&self) -> bool {
        matches!(self.past().last(), Some((_, Outcome::MistakeMade { .. })))
    }

    pub(crate) fn has_future_entries(&self) -> bool {
        self.in_the_future > 0
    }

    /// When a problem was first accepted, a quiz first got right, or anything else first met.
    pub(crate) fn passed(&self, kind: Kind) -> Option<Time> {
        let (needed, wanted) = match kind {
            Kind::Problem => (1, Outcome::Accepted),
            Kind::Quiz => (MIN_QUIZ_ANSWERS, Outcome::Answered(Grade::Good)),
            Kind::Question | Kind::Mistake => return self.outcomes.first().map(|&(time, _)| time),
        };
        let mut runs = self.outcomes.windows(needed);
        let run = runs.find(|run| run.iter().all(|&(_, outcome)| outcome == wanted))?;
        Some(run[needed - 1].0)
    }

    pub(crate) fn reviews(&self, kind: Kind) -> Vec<Review> {
        let (mut reviews, mut rest) = (Vec::new(), self.past());
        while let Some(&(start, _)) = rest.first() {
            let length = rest.partition_point(|&(time, _)| time < start + SITTING);
            let (sitting, later) = rest.split_at(length);
            let outcomes: Vec<_> = sitting.iter().map(|&(_, outcome)| outcome).collect();
            let grade = match kind {
                Kind::Problem => grade_of_attempts(&outcomes),
                Kind::Quiz => grade_of_answers(&outcomes, MIN_QUIZ_ANSWERS),
                Kind::Question | Kind::Mistake => grade_of_answers(&outcomes, 1),
            };
            let end = sitting[length - 1].0;
            reviews.extend(grade.map(|grade| Review { start, end, grade }));
            rest = later;
        }
        reviews
    }

    fn past(&self) -> &[(Time, Outcome)] {
        &self.outcomes[..self.outcomes.len() - self.in_the_future]
    }
}

impl Outcome {
    fn of(attempt: &Attempt) -> Self {
        match attempt.verdict.as_str() {
            "accepted" => Self::Accepted,
            "compile-error" => Self::NotCompiled,
            _ => Self::Failed {
                with_a_hint: attempt.hint,
            },
        }
    }
}

/// Good if it is accepted at once, and hard if after failures with no hint. Later attempts do not count.
fn grade_of_attempts(outcomes: &[Outcome]) -> Option<Grade> {
    let mut has_failed = false;
    for outcome in outcomes {
        match outcome {
            Outcome::Accepted if has_failed => return Some(Grade::Hard),
            Outcome::Accepted => return Some(Grade::Good),
            Outcome::Failed { with_a_hint: true } => return Some(Grade::Again),
            Outcome::Failed { with_a_hint: false } => has_failed = true,
            _ => {}
        }
    }
    has_failed.then_some(Grade::Again)
}

/// The worst of them. Making a mistake counts as having forgotten it.
fn grade_of_answers(outcomes: &[Outcome], needed: usize) -> Option<Grade> {
    let grades = outcomes.iter().map(|outcome| match outcome {
        Outcome::Answered(grade) => *grade,
        _ => Grade::Again,
    });
    let is_enough = outcomes.len() >= needed;
    grades
        .min()
        .filter(|&worst| is_enough || worst == Grade::Again)
}
