//! Where the learner is: what is passed, what is due, and what comes next.

use std::cmp::Reverse;

use chrono::NaiveDate;

use crate::course::{Card, Course, Kind, Step};
use crate::entry::Event;
use crate::history::{History, Review, SITTING, is_in_the_future};
use crate::interview::Interview;
use crate::record::Record;
use crate::{Now, Time, schedule};

pub struct Progress<'a> {
    pub(crate) course: &'a Course,
    pub(crate) now: Now,
    /// In the course's order.
    pub(crate) cards: Vec<CardState<'a>>,
    /// `None` once that day is over.
    pub interview: Option<NaiveDate>,
    /// That of the latest attempt.
    pub language: Option<&'a str>,
}

pub struct CardState<'a> {
    pub card: &'a Card,
    pub(crate) history: History,
    pub(crate) reviews: Vec<Review>,
    /// See [`History::passed`].
    passed: Option<Time>,
    /// `None` until it has been studied.
    pub(crate) due: Option<Time>,
}

/// The one thing to do.
#[derive(Debug, PartialEq)]
pub enum Next<'a> {
    /// A problem that has been tried, and is not solved.
    Finish(&'a Step),
    Review,
    Start(&'a Step),
    Nothing,
}

impl<'a> CardState<'a> {
    fn new(card: &'a Card, history: History, now: Now) -> Self {
        let (reviews, passed) = (history.reviews(card.kind), history.passed(card.kind));
        let is_studied = match card.kind {
            Kind::Problem => passed.is_some(),
            _ => !reviews.is_empty() || history.has_future_entries(),
        };
        let due = is_studied.then(|| schedule::due(&reviews, now).unwrap_or(now.to_utc()));
        Self {
            card,
            history,
            reviews,
            passed,
            due,
        }
    }

    /// How many solutions to the problem have been judged.
    pub fn attempts(&self) -> usize {
        self.history.attempts()
    }

    pub fn is_passed(&self) -> bool {
        self.passed.is_some()
    }

    /// A problem is studied only once it is solved.
    fn reviews_since_studied(&self) -> &[Review] {
        let solved = self.passed.filter(|_| self.card.kind == Kind::Problem);
        let is_earlier = |review: &Review| solved.is_some_and(|solved| review.end < solved);
        &self.reviews[self.reviews.partition_point(is_earlier)..]
    }

    /// For varying what it asks.
    pub fn times_reviewed(&self) -> usize {
        self.reviews.len()
    }
}

impl<'a> Progress<'a> {
    pub fn of(record: &'a Record, course: &'a Course, now: Now) -> Self {
        let mut histories = History::of_every_card(record, now);
        let state = |card: &'a Card| {
            CardState::new(card, histories.remove(&card.id).unwrap_or_default(), now)
        };
        let mut cards: Vec<_> = course.cards.iter().map(state).collect();
        let interview = Interview::of(record, now);
        if let Some(interview) = &interview {
            bring_forward(&mut cards, interview);
        }
        let entries = record.entries.iter().rev();
        let mut latest_first = entries.filter(|entry| !is_in_the_future(entry.time, now));
        Self {
            course,
            now,
            cards,
            interview: interview.map(|interview| interview.date),
            language: latest_first.find_map(|entry| match &entry.event {
                Event::Attempt(attempt) => Some(attempt.language.as_str()),
                _ => None,
            }),
        }
    }

    pub fn of_kind(&self, kind: Kind) -> impl Iterator<Item = &CardState<'a>> {
        self.cards
            .iter()
            .filter(move |state| state.card.kind == kind)
    }

    pub fn cards_of(&self, step: &Step) -> impl Iterator<Item = &CardState<'a>> {
        self.cards
            .iter()
            .filter(|state| step.cards.contains(&state.card.id))
    }

    /// The one in which the learner wrote this problem, or made this mistake; or else their latest.
    pub fn language_of(&self, state: &'a CardState) -> Option<&'a str> {
        state.history.language.as_deref().or(self.language)
    }

    pub fn is_done(&self, step: &Step) -> bool {
        self.cards_of(step).all(CardState::is_passed)
    }

    /// The longest overdue first.
    pub fn due(&self) -> Vec<&CardState<'a>> {
        let is_due = |state: &&CardState| state.due.is_some_and(|due| due <= self.now);
        let mut due: Vec<_> = self.cards.iter().filter(is_due).collect();
        due.sort_by_key(|state| state.due);
        due
    }

    /// The day on which a card is due first.
    pub fn next_review(&self) -> Option<NaiveDate> {
        let first = self.cards.iter().filter_map(|state| state.due).min()?;
        Some(schedule::local_date(first, self.now))
    }

    /// Those that the learner's code has had, the most frequent first.
    pub fn mistakes(&self) -> Vec<&CardState<'a>> {
        let made = self
            .of_kind(Kind::Mistake)
            .filter(|state| state.history.times_made() > 0);
        let mut made: Vec<_> = made.collect();
        made.sort_by_cached_key(|state| Reverse(state.history.times_made()));
        made
    }

    /// A review comes before all but a problem that the learner is in the middle of.
    pub fn next(&self) -> Next<'a> {
        match self.unfinished() {
            Some((step, tried)) if self.now < tried + SITTING => Next::Finish(step),
            _ if !self.due().is_empty() => Next::Review,
            Some((step, _)) => Next::Finish(step),
            None => self.next_step().map_or(Next::Nothing, Next::Start),
        }
    }

    /// The step of the latest attempt, with its time, unless that problem is solved.
    fn unfinished(&self) -> Option<(&'a Step, Time)> {
        let problems = self.of_kind(Kind::Problem);
        let latest = problems.max_by_key(|state| state.history.last_time())?;
        let tried = latest.history.last_time().filter(|_| !latest.is_passed())?;
        let mut steps = self.course.steps.iter();
        Some((
            steps.find(|step| step.cards.contains(&latest.card.id))?,
            tried,
        ))
    }

    /// It goes on from the problem that was last solved, and then round to what was skipped.
    fn next_step(&self) -> Option<&'a Step> {
        let steps = &self.course.steps;
        let solved = |step: &Step| {
            let mut cards = self.cards_of(step);
            cards.find(|state| state.card.kind == Kind::Problem)?.passed
        };
        let times = steps.iter().enumerate();
        let latest = times
            .filter_map(|(index, step)| Some((solved(step)?, index)))
            .max();
        let (before, from) = steps.split_at(latest.map_or(0, |(_, index)| index));
        let left = || from.iter().chain(before).filter(|step| !self.is_done(step));
        // Someone who has begun an optional day wants the rest of it.
        let day = from.first()?.day;
        let wanted = left().find(|step| !step.is_optional || step.day == day);
        wanted.or_else(|| left().next())
    }
}

/// Each kind is spread over the whole week, so that no day has all the problems.
fn bring_forward(cards: &mut [CardState], interview: &Interview) {
    let mut studied: Vec<_> = cards
        .iter_mut()
        .filter(|state| state.due.is_some())
        .collect();
    for alike in studied.chunk_by_mut(|one, next| one.card.kind == next.card.kind) {
        let count = alike.len();
        for (index, state) in alike.iter_mut().enumerate() {
            let for_the_interview = interview.due(state.reviews_since_studied(), index, count);
            state.due = [state.due, for_the_interview].into_iter().flatten().min();
        }
    }
}
