//! One of our solutions with a known mistake put into it, for the learner to find.

use kmp_messages::message;
use kmp_problems::{DEFAULT_APPROACH, Problem};
use kmp_trace::listing::{Language, RUST, TRANSLATED_INTO};
use kmp_values::Value;
use serde::Serialize;

use crate::edits::Edit;
use crate::mistakes;

/// LeetCode needs no line that begins so.
const IMPORTS: [&str; 3] = ["#include ", "using ", "import "];

#[derive(Serialize)]
pub struct Bug {
    #[serde(skip)]
    pub problem: &'static Problem,
    /// What the symptom is about.
    #[serde(skip)]
    pub input: Vec<Value>,
    pub title: String,
    pub statement: String,
    pub symptom: String,
    /// The first is Python's, which serves for any language that has none.
    pub listings: Vec<Listing>,
    pub explanation: String,
}

#[derive(Serialize)]
pub struct Listing {
    pub extension: &'static str,
    pub language: &'static str,
    pub lines: Vec<String>,
    /// Each wrong line's number, and what it should be. Naming any of them is right.
    pub fixes: Vec<(usize, String)>,
}

impl Bug {
    pub(crate) fn of(edit: &Edit) -> Self {
        let problem = kmp_problems::find(&edit.problem.to_string());
        let problem = problem.expect("a test makes every bug");
        let mut known = problem.known_mistakes().into_iter();
        let wrong = known
            .find(|wrong| (wrong.mistake.name, wrong.mistake.place) == (edit.mistake, edit.place));
        let wrong = wrong.expect("a test makes every bug");
        let case = mistakes::failing_case(problem, &wrong);
        let languages = TRANSLATED_INTO.iter().chain([&RUST]);
        Self {
            problem,
            input: case.input(&problem.signature),
            title: problem.numbered_title(),
            statement: problem.statement.into(),
            symptom: mistakes::symptom(problem, &wrong, case),
            listings: languages
                .filter_map(|language| Listing::of(problem, edit, language))
                .collect(),
            explanation: message!(
                review_bug_is,
                name = edit.place.in_words(edit.mistake),
                advice = wrong.mistake.advice
            ),
        }
    }
}

impl Listing {
    /// `None` if the edit is not written for this language.
    fn of(problem: &Problem, edit: &Edit, language: &'static Language) -> Option<Self> {
        let source =
            problem.export(problem.approach(DEFAULT_APPROACH).ok()?, language.extension)?;
        let right = bare_lines(&source, language);
        let mut lines = right.clone();
        for (from, to) in edit.replacements.concat() {
            if let Some(index) = right.iter().rposition(|line| line.contains(from)) {
                lines[index] = lines[index].replacen(from, to, 1);
            }
        }
        let numbered = (1..).zip(right);
        let fixes: Vec<_> = numbered
            .filter(|(number, line)| lines[number - 1] != *line)
            .collect();
        (!fixes.is_empty()).then_some(Self {
            extension: language.extension,
            language: language.name,
            lines,
            fixes,
        })
    }
}

/// Without comments, which would give the bug away.
fn bare_lines(source: &str, language: &Language) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for line in source.lines() {
        let code = language.without_comment(line);
        let is_a_first_blank_line =
            line.is_empty() && lines.last().is_some_and(|last| !last.is_empty());
        let is_an_import = IMPORTS.iter().any(|start| code.starts_with(start));
        if is_a_first_blank_line || !(code.is_empty() || is_an_import) {
            lines.push(code.into());
        }
    }
    lines
}
