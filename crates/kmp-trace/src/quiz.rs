//! Turns each fallback and each entry of the table into a question.

use crate::model::{Phase, Step, Trace};
use crate::symbol::quote;

pub struct Question {
    /// The step with its answer hidden, and the question as its reason.
    pub posed: Step,
    pub answer: isize,
}

impl Trace {
    /// What the reader should know before seeing the step with this index.
    pub fn question(&self, index: usize) -> Option<Question> {
        let step = &self.steps[index];
        let scene = &self.scenes[step.scene];
        let mut posed = Step {
            consulted: None,
            kept: None,
            written: None,
            blocks: Vec::new(),
            ..step.clone()
        };
        let (convention, table) = scene.tables.last()?;
        let (letters, pattern) = (&scene.text.letters, &scene.pattern.as_ref()?.letters);
        let answer = match (step.written, step.consulted, step.compared) {
            (Some(entry), _, Some(pair)) => {
                posed.filled = entry;
                let about = match convention.unskipped() {
                    Some(_) => format!("a mismatch on {}", quote(&letters[entry..=entry])),
                    None => quote(&letters[..=pair.text]),
                };
                posed.reason = format!(
                    "What is {}, the entry for {about}?",
                    convention.entry(entry)
                );
                table[entry]
            }
            (None, Some(_), _)
                if step.matched > 0 && step.kept.is_some() && step.phase != Phase::Answer =>
            {
                let matched = quote(&pattern[..step.matched]);
                let event = match step.compared {
                    Some(pair) => format!(
                        "{}, after the matched {matched}",
                        pair.in_words(letters, pattern)
                    ),
                    None => format!("All of {matched} is matched"),
                };
                posed.reason = format!("{event}. How many letters stay matched?");
                step.kept? as isize
            }
            _ => return None,
        };
        Some(Question { posed, answer })
    }
}
