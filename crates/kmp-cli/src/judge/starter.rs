//! The file that a learner starts from.

use super::Language;
use crate::problems::Problem;

pub fn render(problem: &Problem, language: &Language) -> String {
    let mut text = format!(
        "{}. {}\n\n{}\n\nLimits: {}.\n\nExamples:\n",
        problem.number,
        problem.title,
        textwrap::fill(problem.statement, 76),
        problem.limits(),
    );
    for example in problem.examples {
        text += &format!(
            "  {} gives {}\n",
            problem.describe(example),
            problem.answer(example)
        );
    }
    let comment = text.lines().map(|line| {
        format!("{} {line}", language.comment)
            .trim_end()
            .to_string()
            + "\n"
    });
    String::from_iter(comment) + "\n" + &(language.skeleton)(problem)
}
