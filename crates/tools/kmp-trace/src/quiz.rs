//! Turns steps into questions: each fallback and each entry of the table, and as many about the search.

use std::collections::BTreeMap;

use kmp_messages::message;

use crate::model::{Phase, Step, Trace};
use crate::symbol::quote;

pub struct Question {
    /// The step with its answer hidden, and the question as its reason.
    pub posed: Step,
    pub answer: isize,
}

impl Trace {
    /// What the reader should know before seeing a step, by that step's index.
    pub fn questions(&self) -> BTreeMap<usize, Question> {
        let ask = |ask: fn(&Self, &Step) -> Option<Question>| {
            let steps = self.steps.iter().enumerate();
            steps.filter_map(move |(index, step)| Some((index, ask(self, step)?)))
        };
        let mut questions =
            BTreeMap::from_iter(ask(Self::about_an_entry).chain(ask(Self::about_a_fallback)));
        let in_phase = |phase| {
            questions
                .keys()
                .filter(|&&index| self.steps[index].phase == phase)
                .count()
        };
        let wanted = in_phase(Phase::Table).saturating_sub(in_phase(Phase::Search));
        // Spread over the search, and ending on its last character.
        let mut others = Vec::from_iter(ask(Self::about_the_invariant));
        let stride = (others.len() / wanted.max(1)).max(1);
        others.reverse();
        questions.extend(others.into_iter().step_by(stride).take(wanted));
        questions
    }

    fn about_an_entry(&self, step: &Step) -> Option<Question> {
        let scene = &self.scenes[step.scene];
        let ((convention, table), text) = (scene.tables.last()?, &scene.text.symbols);
        let (entry, pair) = step.written.zip(step.compared)?;
        let name = convention.entry(entry);
        let question = match convention.unskipped() {
            Some(_) => message!(
                ask_entry_for_a_mismatch,
                name,
                character = quote(&text[entry..=entry])
            ),
            None => message!(ask_entry, name, prefix = quote(&text[..=pair.text])),
        };
        Some(Question {
            posed: Step {
                filled: entry,
                ..unanswered(step, question)
            },
            answer: table[entry],
        })
    }

    fn about_a_fallback(&self, step: &Step) -> Option<Question> {
        let scene = &self.scenes[step.scene];
        let falls_back = step.written.is_none()
            && step.consulted.is_some()
            && step.matched > 0
            && step.phase != Phase::Answer;
        let (kept, pattern) = (
            step.kept.filter(|_| falls_back)?,
            &scene.pattern.as_ref()?.symbols,
        );
        let matched = quote(&pattern[..step.matched]);
        let question = match step.compared {
            Some(pair) => message!(
                ask_fallback,
                comparison = pair.in_words(&scene.text.symbols, pattern),
                matched,
                character = quote(&[scene.text.symbols[pair.text]])
            ),
            None => message!(ask_fallback_after_a_match, matched),
        };
        Some(Question {
            posed: unanswered(step, question),
            answer: kept as isize,
        })
    }

    /// For a step that is the search's last on one character. The pattern's place would give the answer away.
    fn about_the_invariant(&self, step: &Step) -> Option<Question> {
        let scene = &self.scenes[step.scene];
        let is_done_with =
            step.phase == Phase::Search && step.kept.is_none() && !scene.tables.is_empty();
        let (pair, pattern) = (
            step.compared.filter(|_| is_done_with)?,
            scene.pattern.as_ref()?,
        );
        let question = message!(
            ask_invariant,
            read = quote(&scene.text.symbols[..=pair.text]),
            pattern = pattern.label
        );
        let blocks = Vec::from_iter(Some(0..pair.text + 1));
        Some(Question {
            posed: Step {
                shift: 0,
                matched: 0,
                compared: None,
                blocks,
                ..unanswered(step, question)
            },
            answer: if pair.equal {
                pair.pattern as isize + 1
            } else {
                0
            },
        })
    }
}

fn unanswered(step: &Step, question: String) -> Step {
    Step {
        consulted: None,
        kept: None,
        written: None,
        blocks: Vec::new(),
        reason: question,
        ..step.clone()
    }
}
