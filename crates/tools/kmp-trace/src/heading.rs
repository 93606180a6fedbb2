//! The line above a step, in every view.

use kmp_messages::message;

use crate::model::{Counts, Phase, Trace};
use crate::quiz::Question;

impl Trace {
    /// Such as `Step 14 of 21: searching (comparisons: table 7, search 6)`.
    pub fn heading(&self, index: usize) -> String {
        let step = &self.steps[index];
        if let Some(line) = step.own_line {
            let (number, steps) = (index + 1, self.steps.len());
            return match step.correction {
                Some(_) => message!(own_wrong_step_heading, number, steps, line),
                None => message!(own_step_heading, number, steps, line),
            };
        }
        let Counts { table, search } = step.counts;
        let total = self.counts();
        let tally = match (total.table, total.search) {
            (0, _) => search.to_string(),
            (_, 0) => table.to_string(),
            _ => message!(tally, table, search),
        };
        message!(
            step_heading,
            number = index + 1,
            steps = self.steps.len(),
            doing = step.phase.in_words(),
            tally
        )
    }
}

impl Question {
    /// Such as `Question 3 of 8: searching`. A count of comparisons would hint at the answer.
    pub fn heading(&self, index: usize, questions: usize) -> String {
        let (number, doing) = (index + 1, self.posed.phase.in_words());
        message!(question_heading, number, questions, doing)
    }
}

impl Phase {
    fn in_words(self) -> String {
        match self {
            Self::Rewrite => message!(phase_rewrite),
            Self::Table => message!(phase_table),
            Self::Search => message!(phase_search),
            Self::Answer => message!(phase_answer),
        }
    }
}
