//! The cases: generated, the same on every run, and all within the problem's limits.

pub mod collisions;
pub mod pairs;
pub mod singles;
pub mod strings;

use crate::answer::Answer;
use crate::problems::Problem;

pub const SHORT: &str = "every short input over two and three letters";
pub const BORDERS: &str = "inputs built around borders and periods";
pub const ALPHABET: &str = "inputs with each letter of the alphabet";
pub const REPEATS: &str = "inputs with each number of repeats";
pub const LENGTHS: &str = "lengths around the powers of two and at the limits";
pub const COLLISIONS: &str = "different strings with equal polynomial hashes";
const WORST: &str = "the worst cases for time";

#[derive(Clone)]
pub struct Case {
    /// The strings, with a space between them.
    pub input: String,
    pub expected: Answer,
    pub family: &'static str,
}

impl Case {
    pub fn new(problem: &Problem, input: String, family: &'static str) -> Self {
        let expected = problem.answer(&Vec::from_iter(input.split(' ')));
        Self {
            input,
            expected,
            family,
        }
    }

    pub fn strings(&self) -> Vec<&str> {
        self.input.split(' ').collect()
    }
}

/// Collects inputs, and drops those outside the problem's limits, so generators need not care.
pub struct Suite<'a> {
    problem: &'a Problem,
    /// What is being added now.
    pub family: &'static str,
    inputs: Vec<(String, &'static str)>,
}

impl Suite<'_> {
    pub fn add(&mut self, strings: &[&str]) {
        if self.problem.allows(strings) {
            self.inputs.push((strings.join(" "), self.family));
        }
    }

    pub fn longest(&self) -> usize {
        *self.problem.lengths.end()
    }
}

/// Shortest first, and each input once.
pub fn generate(problem: &Problem, own_cases: &[String]) -> Vec<Case> {
    let inputs = own_cases
        .iter()
        .map(|input| (input.clone(), "your own cases"))
        .collect();
    let mut suite = Suite {
        problem,
        family: "the examples",
        inputs,
    };
    for example in problem.examples {
        suite.add(example);
    }
    (problem.add_cases)(&mut suite);
    suite.family = WORST;
    for strings in (problem.worst_cases)(suite.longest()) {
        suite.add(&Vec::from_iter(strings.iter().map(String::as_str)));
    }

    let mut inputs = suite.inputs;
    inputs.sort_by(|(a, _), (b, _)| (a.len(), a).cmp(&(b.len(), b)));
    inputs.dedup_by(|(a, _), (b, _)| a == b);
    inputs
        .into_iter()
        .map(|(input, family)| Case::new(problem, input, family))
        .collect()
}
