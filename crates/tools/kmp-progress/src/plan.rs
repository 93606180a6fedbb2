//! Chooses the cards of one review.

use std::collections::BTreeMap;

use chrono::Datelike;

use crate::course::Kind;
use crate::progress::{CardState, Progress};

const REVIEW_SECONDS: u32 = 600;

pub struct Plan<'a> {
    /// In the order to ask them.
    pub cards: Vec<&'a CardState<'a>>,
    /// How many of them are due. The others are new.
    pub due: usize,
}

impl Plan<'_> {
    pub fn minutes(&self) -> u32 {
        let all: u32 = self
            .cards
            .iter()
            .map(|state| seconds(state.card.kind))
            .sum();
        all.div_ceil(60)
    }
}

/// An estimate, which has not been timed with learners.
fn seconds(kind: Kind) -> u32 {
    match kind {
        Kind::Quiz => 120,
        Kind::Mistake => 90,
        Kind::Question => 60,
        Kind::Problem => 300,
    }
}

impl Progress<'_> {
    /// What is due, and then, as far as there is time, what is new.
    pub fn plan(&self) -> Plan<'_> {
        let mut chosen = Vec::new();
        add_what_fits(&mut chosen, self.due_for_today());
        let due = chosen.len();
        add_what_fits(&mut chosen, self.new_cards());
        chosen.sort_by_key(|state| state.card.kind);
        Plan { cards: chosen, due }
    }

    /// A review ends in the editor, so it has room for one problem. That is another each day, so that
    /// one which is always skipped does not hold up the rest.
    fn due_for_today(&self) -> Vec<&CardState<'_>> {
        let is_a_problem = |state: &&CardState| state.card.kind == Kind::Problem;
        let (problems, others): (Vec<_>, Vec<_>) = self.due().into_iter().partition(is_a_problem);
        let today = (self.now.ordinal() as usize).checked_rem(problems.len());
        today
            .map(|index| problems[index])
            .into_iter()
            .chain(others)
            .collect()
    }

    /// A problem is never new, since the course teaches it. Nor is a mistake that the learner has not
    /// made, but for the commonest, while they have made none.
    fn new_cards(&self) -> Vec<&CardState<'_>> {
        let is_unseen = |state: &&CardState| state.due.is_none();
        let mut new = self.mistakes();
        if new.is_empty() {
            new.extend(self.of_kind(Kind::Mistake).next().filter(is_unseen));
        } else {
            new.retain(|state| state.history.ends_with_the_mistake());
        }
        let others = self.of_kind(Kind::Quiz).chain(self.of_kind(Kind::Question));
        new.extend(others.filter(is_unseen));
        new
    }
}

/// The first of each kind, then the second of each, and so on, so that no kind fills a review alone.
fn kinds_in_turn<'a>(cards: Vec<&'a CardState<'a>>) -> Vec<&'a CardState<'a>> {
    let mut counts = BTreeMap::new();
    let with_its_turn = |state: &'a CardState<'a>| {
        let count = counts.entry(state.card.kind).or_insert(0);
        *count += 1;
        (*count, state)
    };
    let mut turns: Vec<_> = cards.into_iter().map(with_its_turn).collect();
    turns.sort_by_key(|&(turn, _)| turn);
    turns.into_iter().map(|(_, state)| state).collect()
}

fn add_what_fits<'a>(chosen: &mut Vec<&'a CardState<'a>>, wanted: Vec<&'a CardState<'a>>) {
    for state in kinds_in_turn(wanted) {
        let taken: u32 = chosen.iter().map(|other| seconds(other.card.kind)).sum();
        let is_chosen = chosen.iter().any(|other| other.card.id == state.card.id);
        if taken + seconds(state.card.kind) <= REVIEW_SECONDS && !is_chosen {
            chosen.push(state);
        }
    }
}
