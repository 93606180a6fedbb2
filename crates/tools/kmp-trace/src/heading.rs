//! The line above a step, in every view.

use kmp_messages::message;

use crate::model::{Counts, Phase, Trace};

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
        let doing = match step.phase {
            Phase::Rewrite => message!(phase_rewrite),
            Phase::Table => message!(phase_table),
            Phase::Search => message!(phase_search),
            Phase::Answer => message!(phase_answer),
        };
        message!(
            step_heading,
            number = index + 1,
            steps = self.steps.len(),
            doing,
            tally
        )
    }
}
