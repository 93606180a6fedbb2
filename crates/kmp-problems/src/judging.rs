//! A problem, as the judge sees it.

use anyhow::Result;
use kmp_code::Code;
use kmp_judge::{Case, Diagnosis, Evidence, Task};
use kmp_values::{Signature, Value};

use crate::cases::{Suite, WORST};
use crate::hashes::{self, Hashes};
use crate::mistakes;
use crate::problem::Problem;

impl Task for Problem {
    fn signature(&self) -> &Signature {
        &self.signature
    }

    fn allows(&self, input: &[Value]) -> bool {
        self.cases.allows(&self.signature, input)
    }

    fn answer(&self, input: &[Value]) -> Value {
        self.solve(input)
    }

    fn cases(&self, code: &Code, own: &[Vec<Value>]) -> Vec<Case> {
        let mut suite = Suite::new(&self.signature, &self.cases, Hashes::in_code(code));
        suite.group = "your own cases";
        own.iter().for_each(|input| suite.add_values(input));
        suite.group = "the examples";
        self.examples().for_each(|input| suite.add_values(&input));
        (self.cases.add)(&mut suite);
        suite.group = WORST;
        let worst = (self.cases.worst)(suite.longest())
            .into_iter()
            .take(self.cases.worst_at_the_limit);
        worst.for_each(|input| suite.add_values(&input));
        suite.finish(|input| self.solve(input))
    }

    fn worst_cases(&self, size: usize) -> Vec<Vec<Value>> {
        (self.cases.worst)(size)
    }

    fn timed_size(&self) -> usize {
        self.cases.timed_size
    }

    fn time_limit_multiplier(&self) -> u32 {
        self.cases.time_limit_multiplier
    }

    fn refit(&self, input: &mut [Value]) {
        (self.cases.refit)(input);
    }

    fn diagnose(&self, evidence: &Evidence) -> Result<Option<Diagnosis>> {
        if let Some(text) = hashes::blame(&self.signature, self.mistakes.claims, evidence)? {
            return Ok(Some(Diagnosis {
                text,
                is_in_the_method: true,
            }));
        }
        let found = mistakes::diagnose(&self.signature, (self.mistakes.known)(), evidence)?;
        Ok(mistakes::describe(&found).map(|text| Diagnosis {
            text,
            is_in_the_method: false,
        }))
    }
}
