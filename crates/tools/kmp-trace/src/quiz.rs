//! Turns steps into questions: one for each entry of a table, and one for each character that a search
//! reads. A question comes before the first comparison that it needs, so that nothing hints at a fallback.

use std::ops::Range;

use kmp_messages::message;

use crate::model::{Comparison, Phase, Scene, Step, Trace};
use crate::symbol::{Symbol, quote};

/// A question's pattern stays at the left until this many characters are read, and then moves along.
const CHARACTERS_IN_VIEW: usize = 12;

pub struct Question {
    /// The steps that work the answer out.
    pub steps: Range<usize>,
    /// The letters and the entries so far, with the question as its reason.
    pub posed: Step,
    pub answer: isize,
    /// The answers that known mistakes would give, each with a sentence that names its mistake.
    pub mistakes: Vec<(isize, String)>,
}

/// One turn of either of KMP's loops.
pub struct Turn<'a> {
    pub pattern: &'a [Symbol],
    /// The text, up to and with the new character.
    pub read: &'a [Symbol],
    /// Whether the text is the pattern itself.
    pub builds_the_table: bool,
}

/// Gives the lengths that known mistakes would end a turn on, each with a sentence that names it.
pub type KnownMistakes = fn(&Turn) -> Vec<(usize, String)>;

impl Trace {
    pub fn questions(&self) -> Vec<Question> {
        let position = |step: &Step| step.compared.map(|pair| (step.scene, pair.text));
        let turns = self
            .steps
            .chunk_by(|one, next| position(one) == position(next));
        let (mut questions, mut start) = (Vec::new(), 0);
        for turn in turns {
            questions.extend(self.about(start..start + turn.len()));
            start += turn.len();
        }
        questions
    }

    fn about(&self, steps: Range<usize>) -> Option<Question> {
        let last = &self.steps[steps.end - 1];
        let (scene, pair) = (&self.scenes[last.scene], last.compared?);
        match last.phase {
            _ if self.is_of_own_code || scene.tables.is_empty() => None,
            Phase::Table => self.about_an_entry(steps, scene, pair),
            Phase::Search => self.about_the_match(steps, scene, pair),
            Phase::Rewrite | Phase::Answer => None,
        }
    }

    fn about_an_entry(
        &self,
        steps: Range<usize>,
        scene: &Scene,
        pair: Comparison,
    ) -> Option<Question> {
        let last = &self.steps[steps.end - 1];
        let ((convention, table), entry) = (scene.tables.last()?, last.written?);
        let (name, pattern) = (convention.entry(entry), &scene.text.symbols);
        let read = &pattern[..=pair.text];
        let (question, mistakes) = if convention.unskipped().is_some() {
            let character = quote(&pattern[entry..=entry]);
            (message!(ask_entry_for_a_mismatch, name, character), vec![])
        } else {
            let turn = Turn {
                pattern,
                read,
                builds_the_table: true,
            };
            let prefix = quote(read);
            let question = if self.builds_a_nextval() {
                message!(ask_entry_before_nextval, name, prefix)
            } else {
                message!(ask_entry, name, prefix)
            };
            (question, self.wrong_answers(&turn, convention.offset()))
        };
        Some(Question {
            steps,
            posed: Step {
                filled: entry,
                ..posed(last, read.len(), question)
            },
            answer: table[entry],
            mistakes,
        })
    }

    fn about_the_match(
        &self,
        steps: Range<usize>,
        scene: &Scene,
        pair: Comparison,
    ) -> Option<Question> {
        let pattern = scene.pattern.as_ref()?;
        let turn = Turn {
            pattern: &pattern.symbols,
            read: &scene.text.symbols[..=pair.text],
            builds_the_table: false,
        };
        let (last, read) = (&self.steps[steps.end - 1], turn.read.len());
        let question = message!(
            ask_invariant,
            read = quote(turn.read),
            pattern = pattern.label
        );
        Some(Question {
            steps,
            posed: Step {
                shift: read.saturating_sub(CHARACTERS_IN_VIEW.max(pattern.symbols.len())),
                ..posed(last, read, question)
            },
            answer: if pair.equal {
                pair.pattern as isize + 1
            } else {
                0
            },
            mistakes: self.wrong_answers(&turn, 0),
        })
    }

    /// Then each entry is asked for twice: in the plain table, and in the nextval that is made from it.
    fn builds_a_nextval(&self) -> bool {
        let mut tables = self.scenes.iter().flat_map(|scene| &scene.tables);
        tables.any(|(convention, _)| convention.unskipped().is_some())
    }

    /// `offset` is what the answer adds to a length.
    fn wrong_answers(&self, turn: &Turn, offset: isize) -> Vec<(isize, String)> {
        let lengths = self.known_mistakes.map_or(Vec::new(), |known| known(turn));
        lengths
            .into_iter()
            .map(|(length, mistake)| (length as isize + offset, mistake))
            .collect()
    }
}

impl Question {
    /// Which known mistake gives this answer, if one does.
    pub fn mistake(&self, given: isize) -> Option<&str> {
        let found = self.mistakes.iter().find(|(answer, _)| *answer == given);
        found.map(|(_, mistake)| mistake.as_str())
    }
}

/// A step in the same scene that marks nothing but how many characters are read.
fn posed(step: &Step, read: usize, question: String) -> Step {
    Step {
        phase: step.phase,
        scene: step.scene,
        filled: step.filled,
        blocks: std::iter::once(0..read).collect(),
        is_a_question: true,
        ..Step::saying(question)
    }
}
